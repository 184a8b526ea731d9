package io.multiqueue.sssp.engine;

import org.jspecify.annotations.Nullable;

/**
 * The answer of a search with a target.
 *
 * @param distance a {@code Long} or a {@code Double}, like the weights; null if no path leads there
 */
public record Arrival(@Nullable Number distance) implements Solved {
  /**
   * Reads it from the labels that the search left.
   *
   * @throws IllegalArgumentException if a path may have been missed for being too long to hold
   */
  public static Arrival at(int target, Distances labels) {
    if (labels.reaches(target)) {
      return new Arrival(labels.distance(target));
    }
    labels.checkNoOverflow();
    return new Arrival(null);
  }

  /** Returns the target's label. */
  public long label() {
    if (distance instanceof Double real) {
      return Double.doubleToRawLongBits(real);
    }
    return distance == null ? Labels.UNREACHED : distance.longValue();
  }

  @Override
  public boolean sameAs(Solved other) {
    return equals(other);
  }
}
