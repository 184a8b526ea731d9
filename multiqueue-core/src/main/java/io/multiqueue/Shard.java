package io.multiqueue;

import io.multiqueue.internal.TryLock;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One internal queue of a {@link MultiQueue}: a binary heap. Callers of push and pop hold its lock;
 * the other methods take it. Each change does all its comparing before it moves anything, so a
 * comparator that throws leaves the heap as it was; {@link java.util.PriorityQueue} would lose an
 * element.
 */
final class Shard<E> extends TryLock {
  private static final VarHandle TOP;

  static {
    try {
      TOP = MethodHandles.lookup().findVarHandle(Shard.class, "top", Object.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private final Comparator<? super E> order;
  private volatile @Nullable E top;
  private @Nullable Object[] heap = new Object[32];
  private int size;

  Shard(Comparator<? super E> order) {
    this.order = order;
  }

  /** Returns the least element, or null; no lock is needed. */
  @Nullable E top() {
    return top;
  }

  int size() {
    lock();
    int count = size;
    unlock();
    return count;
  }

  void push(E element) {
    int place = placeAbove(size, element);
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, Math.multiplyExact(2, size));
    }
    sinkPath(size++, place, element);
    publish();
  }

  E pop() {
    return removeAt(0);
  }

  boolean removeFirst(Predicate<? super E> match) {
    lock();
    try {
      for (int i = 0; i < size; i++) {
        if (match.test(at(i))) {
          removeAt(i);
          return true;
        }
      }
      return false;
    } finally {
      unlock();
    }
  }

  void clear() {
    lock();
    Arrays.fill(heap, 0, size, null);
    size = 0;
    publish();
    unlock();
  }

  List<E> copy() {
    lock();
    try {
      return IntStream.range(0, size).mapToObj(this::at).toList();
    } finally {
      unlock();
    }
  }

  private E removeAt(int hole) {
    E removed = at(hole);
    int last = size - 1;
    if (hole < last) {
      E element = at(last);
      int place = placeBelow(hole, element, last);
      if (place == hole) {
        sinkPath(hole, placeAbove(hole, element), element);
      } else {
        liftPath(hole, place, element);
      }
    }
    heap[--size] = null;
    publish();
    return removed;
  }

  private int placeAbove(int hole, E element) {
    int place = hole;
    while (place > 0 && order.compare(element, at((place - 1) >> 1)) < 0) {
      place = (place - 1) >> 1;
    }
    return place;
  }

  private int placeBelow(int hole, E element, int end) {
    int place = hole;
    while (place < end >> 1) {
      int child = 2 * place + 1;
      if (child + 1 < end && order.compare(at(child + 1), at(child)) < 0) {
        child++;
      }
      if (order.compare(at(child), element) >= 0) {
        break;
      }
      place = child;
    }
    return place;
  }

  /** Puts the element at {@code place}, above the hole, and moves the path between them down. */
  private void sinkPath(int hole, int place, E element) {
    for (int i = hole; i > place; i = (i - 1) >> 1) {
      heap[i] = heap[(i - 1) >> 1];
    }
    heap[place] = element;
  }

  /** Puts the element at {@code place}, below the hole, and moves the path between them up. */
  private void liftPath(int hole, int place, E element) {
    Object carried = element;
    for (int i = place; i > hole; i = (i - 1) >> 1) {
      Object displaced = heap[i];
      heap[i] = carried;
      carried = displaced;
    }
    heap[hole] = carried;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The slots below the size hold elements.
  private E at(int i) {
    return (E) heap[i];
  }

  private void publish() {
    if (top != heap[0]) {
      TOP.setRelease(this, heap[0]);
    }
  }
}
