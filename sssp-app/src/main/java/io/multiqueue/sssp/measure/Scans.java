package io.multiqueue.sssp.measure;

import org.jspecify.annotations.Nullable;

/**
 * A run's scans beside those that it needed.
 *
 * @param necessary those of the same search in exact order
 * @param repeats those that were not their vertex's first, if a search with a target has counted
 *     them
 */
public record Scans(long made, long necessary, @Nullable Long repeats) {
  /**
   * Among equal keys, a lucky order can need fewer scans than the exact one. That counts as none.
   */
  public long wasted() {
    return Math.max(0, made - necessary);
  }

  public double waste() {
    return (double) wasted() / (double) Math.max(1, necessary);
  }

  @Nullable Long repeated() {
    return repeats == null ? null : Math.min(repeats, wasted());
  }

  /** Returns the first scans of vertices that the exact search never needs. */
  @Nullable Long needless() {
    return repeats == null ? null : Math.max(0, wasted() - repeats);
  }
}
