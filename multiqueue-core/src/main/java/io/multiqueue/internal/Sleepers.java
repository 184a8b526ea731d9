package io.multiqueue.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * The threads that wait for an insertion into one queue, using no processor time. There is no lock,
 * so no producer ever waits for a sleeper or for another producer.
 *
 * <p>A sleeper raises the count, joins the line, and then looks at the queue. A producer inserts,
 * reads the count, and then takes the first sleeper out of the line. No wake-up is lost:
 *
 * <ul>
 *   <li>The count rises before a sleeper joins and falls after it has left, so it is never too low.
 *   <li>The count, the line's links and a shard's change from empty are all volatile, and so lie in
 *       one order; see {@link Shards}. If a producer finds a count of zero or an empty line,
 *       whoever joins later looks after the insertion, and sees it.
 *   <li>Otherwise the producer takes out one sleeper that nobody else gets, sets its volatile flag
 *       and unparks it. An unpark that comes before the park is kept.
 *   <li>That sleeper tests its condition after the insertion. If it is interrupted instead, it
 *       wakes the next. So must a caller that returns from here and then leaves an element behind.
 * </ul>
 *
 * <p>While nobody sleeps, an insertion costs one read of a cache line that no thread writes.
 */
public final class Sleepers extends Padded {
  /** A time to wait that stands for no limit. */
  public static final long FOR_EVER = Long.MAX_VALUE;

  private static final VarHandle COUNT = TryLock.field(MethodHandles.lookup(), "count", int.class);

  private final Queue<Sleeper> line = new ConcurrentLinkedQueue<>();

  @SuppressWarnings("unused")
  private volatile int count;

  /** Sleeps until {@code isReady} holds or the time is up. It may return early. */
  public void await(BooleanSupplier isReady, long nanos) throws InterruptedException {
    Sleeper sleeper = new Sleeper();
    COUNT.getAndAdd(this, 1);
    line.add(sleeper);
    try {
      if (!isReady.getAsBoolean()) {
        sleeper.park(new Deadline(nanos));
      }
    } catch (InterruptedException interrupt) {
      if (!leave(sleeper)) {
        wakeOne();
      }
      throw interrupt;
    }
    leave(sleeper);
  }

  /** Is called after each insertion, with no shard locked. */
  public void wakeOne() {
    if (count > 0) {
      wakeFirst();
    }
  }

  /** Wakes all who sleep now. Those who come back stand behind them, so this ends. */
  public void wakeAll() {
    for (int left = count; left > 0; left--) {
      wakeFirst();
    }
  }

  private void wakeFirst() {
    Sleeper first = line.poll();
    if (first != null) {
      COUNT.getAndAdd(this, -1);
      first.isWoken = true;
      LockSupport.unpark(first.thread);
    }
  }

  /** Returns false if a producer has taken the sleeper out of the line already. */
  private boolean leave(Sleeper sleeper) {
    if (sleeper.isWoken || !line.remove(sleeper)) {
      return false;
    }
    COUNT.getAndAdd(this, -1);
    return true;
  }

  private static final class Sleeper {
    final Thread thread = Thread.currentThread();
    volatile boolean isWoken;

    void park(Deadline deadline) throws InterruptedException {
      for (long left = deadline.nanosLeft(); !isWoken && left > 0; left = deadline.nanosLeft()) {
        if (left == FOR_EVER) {
          LockSupport.park(this);
        } else {
          LockSupport.parkNanos(this, left);
        }
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
      }
    }
  }
}
