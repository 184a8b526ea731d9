package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.engine.Renumbering;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The times of repeated solves in milliseconds, and how many untimed ones came before.
 *
 * @param pinned whether each real thread had a core of its own
 * @param renumbering the time that it took, once, to renumber the graph, if the solves used that
 */
public record Timing(
    double median,
    double min,
    double max,
    int trials,
    int warmup,
    boolean pinned,
    @Nullable Double renumbering) {
  /** Times of threads that were not pinned, on the graph's own numbering. */
  public Timing(double median, double min, double max, int trials, int warmup) {
    this(median, min, max, trials, warmup, false, null);
  }

  Timing with(boolean pinned, @Nullable Renumbering used) {
    return new Timing(
        median,
        min,
        max,
        trials,
        warmup,
        pinned,
        used == null ? null : RunFields.millis(used.millis()));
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
