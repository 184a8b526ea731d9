package io.multiqueue.internal;

/** The patience of a blocking call, which ends with its time or with an interrupt. */
public final class Deadline implements Patience {
  /** Even a call with no time waits so long for a lock, or mere contention would look empty. */
  private static final long GRACE_NANOS = 1_000_000;

  private final long start = System.nanoTime();
  private final long nanos;

  /** Starts the time, which may be {@link Sleepers#FOR_EVER}. */
  public Deadline(long nanos) {
    this.nanos = Math.max(0, nanos);
  }

  public long nanosLeft() {
    return nanos == Sleepers.FOR_EVER ? nanos : nanos - elapsed();
  }

  /** Leaves the interrupt flag set. */
  @Override
  public boolean backOff(TryLock shard, int failures) {
    long left = Math.max(nanos, GRACE_NANOS) - elapsed();
    if (left <= 0 || Thread.currentThread().isInterrupted()) {
      return false;
    }
    shard.backOffInterruptibly(failures, left);
    return true;
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }
}
