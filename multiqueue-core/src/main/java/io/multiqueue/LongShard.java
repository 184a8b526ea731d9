package io.multiqueue;

import io.multiqueue.internal.LongHeap;
import io.multiqueue.internal.TopLock;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/**
 * One internal queue of a {@link LongMultiQueue}: an exact priority queue, used under its lock.
 *
 * <p>The next user is likely another core, so an operation should touch few cache lines. The least
 * entries stand sorted in a front buffer, largest first; new ones collect unsorted in a back
 * buffer; and the heap is visited only to move a whole buffer. No key outside the front is below
 * one in it, and the front is empty only if the shard is.
 *
 * <p>The front has room at both ends, so that an insertion moves only the entries on its nearer
 * side. The fields that operations write are few and small, to share a cache line with the lock.
 */
@SuppressWarnings("NarrowingCompoundAssignment") // The places in the buffers fit a short.
class LongShard extends TopLock {
  private static final int ENTRIES = 32;
  private static final int FRONT = ARRAY_PADDING;
  private static final int BACK = FRONT + 4 * ENTRIES;
  private static final int END = BACK + 2 * ENTRIES;

  private final long[] buffers = new long[END + ARRAY_PADDING];
  private final LongHeap heap = new LongHeap();
  private long frontMax;
  private short frontStart = FRONT;
  private short frontEnd = FRONT;
  private short backEnd = BACK;
  private boolean heapEmpty = true;

  static LongShard create() {
    return new WithTrailingPadding();
  }

  final boolean isEmpty() {
    return frontEnd == frontStart;
  }

  long topKey() {
    return buffers[frontEnd - 2];
  }

  long topValue() {
    return buffers[frontEnd - 1];
  }

  void push(long key, long value) {
    boolean isFrontFull = frontEnd - frontStart == 2 * ENTRIES;
    boolean onlyFront = heapEmpty && backEnd == BACK && !isFrontFull;
    if (key >= frontMax && !onlyFront) {
      pushBack(key, value);
      return;
    }
    if (isFrontFull) {
      pushBack(buffers[frontStart], buffers[frontStart + 1]);
      frontStart += 2;
      frontMax = buffers[frontStart];
    }
    if (frontStart == FRONT || frontEnd == BACK) {
      int from = frontStart;
      placeFront(frontEnd - from);
      System.arraycopy(buffers, from, buffers, frontStart, frontEnd - frontStart);
    }
    int at = key > top() / 2 + frontMax / 2 ? openFromLargest(key) : openFromLeast(key);
    buffers[at] = key;
    buffers[at + 1] = value;
    if (at == frontStart) {
      frontMax = key;
    }
    if (at == frontEnd - 2) {
      publish(key);
    }
  }

  /** Makes a place in the front for a key, to be deleted after those that equal it. */
  private int openFromLeast(long key) {
    long[] b = buffers;
    int at = frontEnd;
    for (int start = frontStart; at > start && b[at - 2] <= key; at -= 2) {
      b[at] = b[at - 2];
      b[at + 1] = b[at - 1];
    }
    frontEnd += 2;
    return at;
  }

  /** Makes the same place by moving the larger entries. */
  private int openFromLargest(long key) {
    long[] b = buffers;
    frontStart -= 2;
    int at = frontStart;
    for (int last = key >= frontMax ? at : frontEnd - 2; at < last && b[at + 2] > key; at += 2) {
      b[at] = b[at + 2];
      b[at + 1] = b[at + 3];
    }
    return at;
  }

  /** Leaves most room at the side of the large keys, where most entries come in. */
  private void placeFront(int words) {
    frontEnd = BACK - ENTRIES / 2;
    frontStart = (short) (frontEnd - words);
  }

  void pop() {
    frontEnd -= 2;
    if (isEmpty()) {
      refill();
    }
    publishTop();
  }

  /**
   * Removes the entries with these values in about linear time, and never looks empty meanwhile.
   */
  void removeValues(LongPredicate unwanted) {
    heap.reserve(2 * ENTRIES);
    flush();
    for (int at = frontStart; at < frontEnd; at += 2) {
      heap.push(buffers[at], buffers[at + 1]);
    }
    heap.removeValues(unwanted);
    refill();
    publishTop();
  }

  /** Gives each entry a new value, and allocates nothing. */
  void replaceValues(LongUnaryOperator replacement) {
    for (int at = frontStart + 1; at < frontEnd; at += 2) {
      buffers[at] = replacement.applyAsLong(buffers[at]);
    }
    for (int at = BACK + 1; at < backEnd; at += 2) {
      buffers[at] = replacement.applyAsLong(buffers[at]);
    }
    heap.replaceValues(replacement);
  }

  /** Gives back the memory beyond so many entries, which are at least the present ones. */
  void trimTo(int entries) {
    // A back buffer that has been begun counts on room for all of it.
    heap.trimTo(entries + ENTRIES);
  }

  private void publishTop() {
    if (isEmpty()) {
      publishEmpty();
    } else {
      publish(topKey());
    }
  }

  private void pushBack(long key, long value) {
    if (backEnd == END) {
      flush();
    }
    if (backEnd == BACK) {
      // Running out of memory must happen here, before anything moved, and never in a deletion.
      heap.reserve(ENTRIES);
    }
    buffers[backEnd] = key;
    buffers[backEnd + 1] = value;
    backEnd += 2;
  }

  private void flush() {
    // The result goes to the padding, only so that the loads are kept.
    buffers[END] = heap.fetchTop();
    for (int at = BACK; at < backEnd; at += 2) {
      heap.push(buffers[at], buffers[at + 1]);
    }
    backEnd = BACK;
    heapEmpty = heap.size() == 0;
  }

  private void refill() {
    flush();
    placeFront(2 * Math.min(ENTRIES, heap.size()));
    for (int at = frontEnd - 2; at >= frontStart; at -= 2) {
      buffers[at] = heap.topKey();
      buffers[at + 1] = heap.topValue();
      heap.pop();
    }
    frontMax = buffers[frontStart];
    heapEmpty = heap.size() == 0;
    long loaded = 0;
    for (int at = frontStart; at < frontEnd; at += 2) {
      loaded += fetch(buffers[at + 1]);
    }
    buffers[END] = loaded;
  }

  /**
   * Loads what a value stands for into the cache, and returns anything that depends on it. A whole
   * front's cache misses then overlap.
   */
  int fetch(long value) {
    return 0;
  }

  @SuppressWarnings("unused")
  private static final class WithTrailingPadding extends LongShard {
    private long q0, q1, q2, q3, q4, q5, q6, q7;
  }
}
