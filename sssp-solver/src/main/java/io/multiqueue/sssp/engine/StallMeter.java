package io.multiqueue.sssp.engine;

import io.multiqueue.internal.Padded;
import java.util.function.LongSupplier;

/**
 * Notices that other processes compete for a thread's core. It times only the moments at which the
 * thread offers the core and does no work, so a long batch or cold code is never taken for a stall.
 */
final class StallMeter extends Padded {
  /** A thread of the same crew gives the core back sooner than this. */
  private static final long LEAST_ABSENCE_NANOS = 1_000_000;

  /** Running excuses a quarter of its time, up to this much. */
  private static final long MOST_EXCUSED_NANOS = 16_000_000;

  private final LongSupplier clock;
  private final long toleratedNanos;
  private boolean hasOffered;
  private long offeredAt;
  private long backAt;
  private long excused;

  StallMeter(LongSupplier nanoClock, long toleratedNanos) {
    this.toleratedNanos = toleratedNanos;
    clock = nanoClock;
    backAt = clock.getAsLong();
  }

  void offersCore() {
    hasOffered = true;
    offeredAt = clock.getAsLong();
  }

  /**
   * Returns whether the thread has now been away for more than is tolerated, beyond what its
   * running excuses.
   */
  boolean isBackAfterStalls() {
    if (!hasOffered) {
      return false;
    }
    hasOffered = false;
    excused = Math.min(MOST_EXCUSED_NANOS, excused + (offeredAt - backAt) / 4);
    backAt = clock.getAsLong();
    long absence = backAt - offeredAt;

    excused -= absence < LEAST_ABSENCE_NANOS ? 0 : absence;
    return excused < -toleratedNanos;
  }
}
