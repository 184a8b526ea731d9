package io.multiqueue;

import io.multiqueue.internal.TryLock;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A shard that orders its elements by a comparator: a binary heap, used under its lock. Each change
 * does all its comparing before it moves anything, so a comparator that throws leaves the heap as
 * it was; {@link java.util.PriorityQueue} would lose an element.
 */
final class OrderedShard<E> extends TryLock implements ElementCells<E> {
  private static final VarHandle TOP = field(MethodHandles.lookup(), "top", Object.class);

  private final Comparator<? super E> order;
  private volatile @Nullable E top;
  private @Nullable Object[] heap = new Object[32];
  private int size;

  OrderedShard(Comparator<? super E> order) {
    this.order = order;
  }

  /** Returns the least element, or null; no lock is needed. */
  @Nullable E top() {
    return top;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int cellCount() {
    return size;
  }

  @Override
  public E elementIn(int cell) {
    return at(cell);
  }

  void push(E element) {
    int place = placeAbove(size, element);
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, Math.multiplyExact(2, size));
    }
    sinkPath(size++, place, element);
    publish();
  }

  @Override
  public E removeLeast() {
    return removeAt(0);
  }

  @Override
  public void remove(int cell) {
    removeAt(cell);
  }

  /** Builds the new heap apart, in case the comparator throws. */
  @Override
  public void remove(BitSet cells) {
    OrderedShard<E> kept = new OrderedShard<>(order);
    for (int cell = cells.nextClearBit(0); cell < size; cell = cells.nextClearBit(cell + 1)) {
      kept.push(at(cell));
    }
    heap = kept.heap;
    size = kept.size;
    publish();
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
    if (Capacity.isDue(size)) {
      giveBackMemory();
    }
    return removed;
  }

  private void giveBackMemory() {
    int length = Capacity.fitting(size, heap.length);
    if (length < heap.length) {
      try {
        heap = Arrays.copyOf(heap, length);
      } catch (OutOfMemoryError noRoom) {
        // A deletion must not fail for that, and the long array still serves.
      }
    }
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

  /** A change between empty and not empty is a volatile write; {@link Shards} says why. */
  private void publish() {
    E shown = top;
    E least = size == 0 ? null : at(0);
    if (shown == null || least == null) {
      top = least;
    } else if (shown != least) {
      TOP.setRelease(this, least);
    }
  }
}
