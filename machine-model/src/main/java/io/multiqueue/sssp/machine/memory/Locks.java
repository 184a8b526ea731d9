package io.multiqueue.sssp.machine.memory;

import io.multiqueue.internal.LongMap;

/**
 * Makes locks exclude each other in modelled time. A lock is any word that a core takes, by an
 * atomic operation or as a monitor, and writes again within the same step.
 */
public final class Locks {
  private static final int MOST_HELD = 8;

  private final Memory memory;
  private final BusyTimes busy = new BusyTimes();
  private final LongMap lastHolders = new LongMap();

  /** What the current core may hold, and since when. */
  private final long[] held = new long[MOST_HELD];

  private final double[] since = new double[MOST_HELD];
  private int heldCount;
  private long lastRefused;

  Locks(Memory memory) {
    this.memory = memory;
  }

  void forgetHeld() {
    heldCount = 0;
    lastRefused = 0;
  }

  /**
   * Takes a lock if it is free now. A core that is refused the same lock twice in a row is
   * spinning, and its clock goes straight to the release.
   */
  public boolean tryAcquire(long address, int site) {
    Core core = memory.core();
    if (address != lastRefused && busy.whenFree(address, core.now()) > core.now()) {
      lastRefused = address;
      memory.read(address, site);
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
    double free = busy.whenFree(address, core.now());
    if (free > core.now()) {
      double latency = memory.latencyTo((int) lastHolders.valueAt(lastHolders.find(address)));
      core.waitUntil(free);
      for (int transfer = 0;
          latency > 0 && transfer < (int) Double.parseDouble(HANDOVER);
          transfer++) {
        memory.countTransferAt(address, site);
        core.transfer(latency);
      }
    }
    lastRefused = 0;
    if (heldCount < MOST_HELD) {
      held[heldCount] = address;
      since[heldCount++] = core.now();
    }
    memory.writeAtomically(address, site);
  }

  private static final String HANDOVER = System.getProperty("HANDOVER", "1");

  /** Hears of a write that may release a lock. */
  public void release(long address) {
    for (int i = heldCount - 1; i >= 0; i--) {
      if (held[i] == address) {
        busy.use(address, since[i], memory.core().whenVisible());
        lastHolders.put(address, memory.core().number);
        held[i] = held[--heldCount];
        since[i] = since[heldCount];
        return;
      }
    }
  }
}
