package io.multiqueue.internal;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/**
 * The threads that wait for an insertion into one queue, using no processor time.
 *
 * <p>A sleeper sets a volatile flag and then looks at the queue; a producer inserts and then reads
 * the flag. {@link Shards} shows that one of them sees the other. The sleeper holds the lock from
 * setting the flag until it waits, so a signal cannot come in between. While nobody sleeps, an
 * insertion costs one read of a cache line that no thread writes.
 */
public final class Sleepers extends Padded {
  /** A time to wait that stands for no limit. */
  public static final long FOR_EVER = Long.MAX_VALUE;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition woken = lock.newCondition();

  /** True while some sleeper has had no signal. It may stay true until the next insertion. */
  private volatile boolean anyAsleep;

  /** Sleeps until {@code isReady} holds or the time is up, and returns the time that is left. */
  public long await(BooleanSupplier isReady, long nanos) throws InterruptedException {
    long left = nanos;
    lock.lockInterruptibly();
    try {
      for (anyAsleep = true; left > 0 && !isReady.getAsBoolean(); anyAsleep = true) {
        if (left == FOR_EVER) {
          woken.await();
        } else {
          left = woken.awaitNanos(left);
        }
      }
      return left;
    } finally {
      lock.unlock();
    }
  }

  /** Is called after each insertion, with no shard locked. */
  public void wakeOne() {
    if (anyAsleep) {
      signalOne();
    }
  }

  /** Makes every sleeper test its condition again. */
  public void wakeAll() {
    lock.lock();
    try {
      woken.signalAll();
    } finally {
      lock.unlock();
    }
  }

  private void signalOne() {
    lock.lock();
    try {
      woken.signal();
      anyAsleep = lock.hasWaiters(woken);
    } finally {
      lock.unlock();
    }
  }
}
