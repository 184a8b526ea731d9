package io.multiqueue;

import io.multiqueue.internal.LongHeap;
import io.multiqueue.internal.TopLock;
import java.util.function.LongPredicate;

/**
 * One internal queue of a {@link LongMultiQueue}: an exact priority queue, used under its lock.
 *
 * <p>The next user is likely another core, so an operation should touch few cache lines. The least
 * entries stand sorted in a front buffer, largest first; new ones collect unsorted in a back
 * buffer; and the heap is visited only to move a whole buffer. No key outside the front is below
 * one in it, and the front is empty only if the shard is.
 */
class LongShard extends TopLock {
  private static final int ENTRIES = 32;
  private static final int FRONT = ARRAY_PADDING;
  private static final int BACK = FRONT + 2 * ENTRIES;
  private static final int END = BACK + 2 * ENTRIES;

  private final long[] buffers = new long[END + ARRAY_PADDING];
  private final LongHeap heap = new LongHeap();
  private long frontMax;
  private int frontEnd = FRONT;
  private int backEnd = BACK;
  private boolean heapEmpty = true;

  static LongShard create() {
    return new WithTrailingPadding();
  }

  final boolean isEmpty() {
    return frontEnd == FRONT;
  }

  long topKey() {
    return buffers[frontEnd - 2];
  }

  long topValue() {
    return buffers[frontEnd - 1];
  }

  void push(long key, long value) {
    long[] b = buffers;
    boolean onlyFront = heapEmpty && backEnd == BACK && frontEnd < BACK;
    if (key >= frontMax && !onlyFront) {
      pushBack(key, value);
      return;
    }
    if (frontEnd == BACK) {
      pushBack(b[FRONT], b[FRONT + 1]);
      System.arraycopy(b, FRONT + 2, b, FRONT, 2 * ENTRIES - 2);
      frontEnd -= 2;
    }
    int at = frontEnd;
    for (; at > FRONT && b[at - 2] <= key; at -= 2) {
      b[at] = b[at - 2];
      b[at + 1] = b[at - 1];
    }
    b[at] = key;
    b[at + 1] = value;
    frontEnd += 2;
    frontMax = b[FRONT];
    publish(topKey());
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
    for (int at = FRONT; at < frontEnd; at += 2) {
      heap.push(buffers[at], buffers[at + 1]);
    }
    heap.removeValues(unwanted);
    refill();
    publishTop();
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
    frontEnd = FRONT + 2 * Math.min(ENTRIES, heap.size());
    for (int at = frontEnd - 2; at >= FRONT; at -= 2) {
      buffers[at] = heap.topKey();
      buffers[at + 1] = heap.topValue();
      heap.pop();
    }
    frontMax = buffers[FRONT];
    heapEmpty = heap.size() == 0;
    long loaded = 0;
    for (int at = FRONT; at < frontEnd; at += 2) {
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
