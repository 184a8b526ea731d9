package io.multiqueue;

/**
 * When the array of a shard of a {@link MultiQueue} gives memory back. It shrinks once a sixteenth
 * is in use, to a length of which a quarter is, so many operations pay for each copy.
 */
final class Capacity {
  /** An array this short is kept, so that a short queue allocates nothing. */
  private static final int KEPT = 256;

  private Capacity() {}

  /**
   * Returns whether to ask for {@link #fitting} after one deletion. Shrinking needs a new array,
   * and if the heap has no room for it, it is not tried again until the size has halved.
   */
  static boolean isDue(int size) {
    return (size & (size - 1)) == 0;
  }

  /** Returns the length for an array of so many elements: its present one, or a power of two. */
  static int fitting(int size, int length) {
    return length <= KEPT || size > length / 16
        ? length
        : Math.max(KEPT, Integer.highestOneBit(8 * Math.max(1, size) - 1));
  }
}
