package io.multiqueue.internal;

import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/**
 * A sequential 4-ary min-heap of (key, value) pairs in one array. Unused slots hold the largest
 * key, so that choosing among four children needs no test for the heap's end and no branch.
 */
public final class LongHeap extends Padded {
  private static final int ROOT = ARRAY_PADDING;
  private static final int MAX_ENTRIES = 1 << 28;
  private static final int FIVE_LEVELS = 1 + 4 + 16 + 64 + 256;
  private static final long[] NO_SLOTS = {};

  private long[] slots = NO_SLOTS;
  private int capacity;
  private int size;

  public int size() {
    return size;
  }

  public long topKey() {
    return slots[ROOT];
  }

  public long topValue() {
    return slots[ROOT + 1];
  }

  /** The last entry is any one, and the cheapest to remove. */
  public long lastKey() {
    return slots[ROOT + 2 * size - 2];
  }

  public long lastValue() {
    return slots[ROOT + 2 * size - 1];
  }

  public void dropLast() {
    slots[ROOT + 2 * --size] = Long.MAX_VALUE;
  }

  /** Makes sure that so many more pushes allocate nothing. */
  public void reserve(int more) {
    if (size + more > capacity) {
      grow(size + more);
    }
  }

  public void push(long key, long value) {
    reserve(1);
    long[] a = slots;
    int hole = size++;
    while (hole > 0) {
      int parent = (hole - 1) >> 2;
      long parentKey = a[ROOT + 2 * parent];
      if (parentKey <= key) {
        break;
      }
      a[ROOT + 2 * hole] = parentKey;
      a[ROOT + 2 * hole + 1] = a[ROOT + 2 * parent + 1];
      hole = parent;
    }
    a[ROOT + 2 * hole] = key;
    a[ROOT + 2 * hole + 1] = value;
  }

  /**
   * Loads the first levels into the cache all at once, before a sift would meet them one by one.
   */
  public long fetchTop() {
    long sum = 0;
    for (int at = ROOT, end = ROOT + 2 * Math.min(size, FIVE_LEVELS); at < end; at += 8) {
      sum += slots[at];
    }
    return sum;
  }

  /** Removes the top of a heap that is not empty. */
  public void pop() {
    long[] a = slots;
    int last = ROOT + 2 * --size;
    long key = a[last];
    long value = a[last + 1];
    a[last] = Long.MAX_VALUE;
    if (last == ROOT) {
      return;
    }
    int hole = ROOT;
    for (int first = ROOT + 2; first < last; first = 4 * hole - 3 * ROOT + 2) {
      long k0 = a[first];
      long k1 = a[first + 2];
      long k2 = a[first + 4];
      long k3 = a[first + 6];
      long second = lessMask(k1, k0);
      long fourth = lessMask(k3, k2);
      long left = k0 ^ ((k0 ^ k1) & second);
      long right = k2 ^ ((k2 ^ k3) & fourth);
      long toRight = lessMask(right, left);
      long least = left ^ ((left ^ right) & toRight);
      int child = first + (int) ((toRight & 4) | ((second ^ ((second ^ fourth) & toRight)) & 2));
      if (least >= key) {
        break;
      }
      a[hole] = least;
      a[hole + 1] = a[child + 1];
      hole = child;
    }
    a[hole] = key;
    a[hole + 1] = value;
  }

  /** Removes the entries with these values, and allocates nothing. */
  public void removeValues(LongPredicate unwanted) {
    int end = ROOT + 2 * size;
    size = 0;
    for (int at = ROOT; at < end; at += 2) {
      long key = slots[at];
      slots[at] = Long.MAX_VALUE;
      if (!unwanted.test(slots[at + 1])) {
        push(key, slots[at + 1]);
      }
    }
  }

  public void replaceValues(LongUnaryOperator replacement) {
    for (int at = ROOT + 1; at < ROOT + 2 * size; at += 2) {
      slots[at] = replacement.applyAsLong(slots[at]);
    }
  }

  /** Gives back the memory beyond so many entries, which are at least the present ones. */
  public void trimTo(int entries) {
    if (entries < capacity) {
      resize(entries);
    }
  }

  /** Returns all ones if {@code a < b}, and else zero. The JIT would branch on a comparison. */
  public static long lessMask(long a, long b) {
    long difference = a - b;
    return (difference ^ ((a ^ b) & (difference ^ a))) >> 63;
  }

  private void grow(int needed) {
    if (needed > MAX_ENTRIES) {
      throw new IllegalStateException("one queue holds at most " + MAX_ENTRIES + " entries");
    }
    resize(Math.min(MAX_ENTRIES, Math.max(needed, 2 * capacity)));
  }

  private void resize(int entries) {
    long[] resized = Arrays.copyOf(slots, 2 * entries + 2 * ARRAY_PADDING);
    Arrays.fill(resized, ROOT + 2 * size, resized.length, Long.MAX_VALUE);
    slots = resized;
    capacity = entries;
  }
}
