package io.multiqueue.sssp.machine.memory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes locks exclude each other in modelled time. A lock is a word that a core takes, by an
 * exchange, a compare-and-set from 0 or as a monitor, and writes again within the same step. {@link
 * Publications} covers a guest's other locks.
 */
public final class Locks {
  private static final int MOST_HELD = 8;

  private final Memory memory;

  /** The histories of the locks by their addresses, and of the last one used in each line. */
  private final Map<Long, LockHistory> histories = new HashMap<>();

  private @Nullable LockHistory[] inLine = {};

  /** What the current core may hold, and since when. */
  private final long[] held = new long[MOST_HELD];

  private final double[] since = new double[MOST_HELD];
  private int heldCount;
  private long lastRefused;
  private double headStart;

  Locks(Memory memory) {
    this.memory = memory;
  }

  void forgetHeld() {
    heldCount = 0;
    lastRefused = 0;
    headStart = 0;
  }

  /**
   * Returns how long the current core may go on before a rival can answer, if it has just won a
   * lock from one; else 0. Locks are unfair: a waiter learns of a release one transfer late.
   */
  public double headStart() {
    return headStart;
  }

  /**
   * Takes a lock if it is free now. A core that is refused the same lock twice in a row is
   * spinning, and its clock goes straight to the release.
   */
  public boolean tryAcquire(long address, int site) {
    LockHistory lock = historyOf(address);
    if (address != lastRefused
        && lock != null
        && lock.obstacleAt(memory.core().now()) != LockHistory.NONE) {
      lastRefused = address;
      Access.READ.apply(memory, address, site);
      return false;
    }
    acquire(address, site);
    return true;
  }

  /**
   * Waits for a lock and takes it. A waiter's reads take the line from the holder, who needs it
   * back to release it.
   */
  public void acquire(long address, int site) {
    Core core = memory.core();
    LockHistory lock = historyOf(address);
    while (lock != null && lock.obstacleAt(core.now()) != LockHistory.NONE) {
      int hold = lock.obstacleAt(core.now());
      headStart = memory.latencyTo(lock.holder(hold));
      core.waitUntil(Math.nextUp(lock.end(hold)));
    }

    lastRefused = 0;
    if (heldCount < MOST_HELD) {
      held[heldCount] = address;
      since[heldCount++] = core.now();
    }
    memory.writeAtomically(address, site);
  }

  private @Nullable LockHistory historyOf(long address) {
    LockHistory last = lastIn(Memory.line(address));
    return last == null || last.address == address ? last : histories.get(address);
  }

  private @Nullable LockHistory lastIn(int line) {
    return line < inLine.length ? inLine[line] : null;
  }

  /**
   * Hears that the current core has fetched a line from another. If that one holds a lock in it
   * now, it must fetch the line back to release the lock, and holds it that much longer.
   *
   * @return the holder, or {@link LockHistory#NONE}
   */
  int disturb(int line, double time) {
    LockHistory lock = lastIn(line);
    int hold = lock == null ? LockHistory.NONE : lock.holdAt(time);
    if (lock == null || hold == LockHistory.NONE) {
      return LockHistory.NONE;
    }
    lock.prolong(hold, memory.latencyTo(lock.holder(hold)));
    return lock.holder(hold);
  }

  /** Hears of a write that may release a lock. */
  public void release(long address) {
    for (int i = heldCount - 1; i >= 0; i--) {
      if (held[i] == address) {
        record(address).add(memory.core().number, since[i], memory.core().whenVisible());
        held[i] = held[--heldCount];
        since[i] = since[heldCount];
        return;
      }
    }
  }

  private LockHistory record(long address) {
    int line = Memory.line(address);
    if (line >= inLine.length) {
      inLine = Arrays.copyOf(inLine, Math.max(line + 1, 2 * inLine.length));
    }
    LockHistory known = historyOf(address);
    LockHistory lock = known == null ? new LockHistory(address) : known;
    if (known == null) {
      histories.put(address, lock);
    }
    inLine[line] = lock;
    return lock;
  }
}
