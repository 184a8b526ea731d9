package io.multiqueue.sssp.measure;

import java.util.Arrays;

/**
 * The times of repeated solves in milliseconds, and how many untimed ones came before.
 *
 * @param pinned whether each real thread had a core of its own
 */
public record Timing(
    double median, double min, double max, int trials, int warmup, boolean pinned) {
  /** Times of threads that were not pinned. */
  public Timing(double median, double min, double max, int trials, int warmup) {
    this(median, min, max, trials, warmup, false);
  }

  Timing withPinned(boolean pinned) {
    return new Timing(median, min, max, trials, warmup, pinned);
  }

  /** Returns whether compiling the code can be a large part of these times. */
  public boolean isMostlyStartUp() {
    return warmup == 0 && median < Schedule.LONG_MILLIS;
  }

  public static Timing of(double[] millis, int warmup) {
    double[] sorted = millis.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    double median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    return new Timing(median, sorted[0], sorted[count - 1], count, warmup);
  }
}
