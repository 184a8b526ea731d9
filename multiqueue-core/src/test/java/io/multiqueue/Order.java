package io.multiqueue;

import java.util.Comparator;

/** The ways to put whole numbers into a {@link MultiQueue} in ascending order. */
enum Order {
  COMPARATOR,
  LONG,
  DOUBLE;

  MultiQueue.Builder<Integer> builder() {
    return switch (this) {
      case COMPARATOR -> MultiQueue.builder(Comparator.naturalOrder());
      case LONG -> MultiQueue.byLongPriority(Integer::longValue);
      case DOUBLE -> MultiQueue.byDoublePriority(number -> number / 7.0);
    };
  }
}
