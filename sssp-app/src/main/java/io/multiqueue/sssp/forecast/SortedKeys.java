package io.multiqueue.sssp.forecast;

import java.util.Arrays;

/** One internal queue of a {@link SteadyQueue}: a short array of keys, with the smallest last. */
final class SortedKeys {
  private double[] keys = new double[4];
  private int size;

  /** Adds a key, and returns how many it had to move. */
  int add(double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int smaller = countBelow(key);
    System.arraycopy(keys, size - smaller, keys, size - smaller + 1, smaller);
    keys[size++ - smaller] = key;
    return smaller;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Returns the smallest key, or infinity if there is none. */
  double top() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[size - 1];
  }

  double removeTop() {
    return keys[--size];
  }

  int countBelow(double key) {
    int count = 0;
    while (count < size && keys[size - 1 - count] < key) {
      count++;
    }
    return count;
  }
}
