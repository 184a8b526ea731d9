package io.multiqueue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks at and removes the elements of one shard, whatever their priority. Each method takes the
 * shard's lock.
 */
record Contents<E>(ElementCells<E> shard) {
  int size() {
    shard.lock();
    int size = shard.size();
    shard.unlock();
    return size;
  }

  List<E> copy() {
    shard.lock();
    try {
      List<E> copy = new ArrayList<>(shard.size());
      for (int cell = 0; cell < shard.cellCount(); cell++) {
        E element = shard.elementIn(cell);
        if (element != null) {
          copy.add(element);
        }
      }
      return copy;
    } finally {
      shard.unlock();
    }
  }

  boolean removeFirst(Predicate<? super E> match) {
    shard.lock();
    try {
      for (int cell = 0; cell < shard.cellCount(); cell++) {
        E element = shard.elementIn(cell);
        if (element != null && match.test(element)) {
          shard.remove(cell);
          return true;
        }
      }
      return false;
    } finally {
      shard.unlock();
    }
  }

  /** Moves up to so many elements, least first, into a collection that accepts them all. */
  void moveLeastTo(Collection<E> taken, int most) {
    shard.lock();
    try {
      for (int left = Math.min(most, shard.size()); left > 0; left--) {
        taken.add(shard.removeLeast());
      }
    } finally {
      shard.unlock();
    }
  }

  void clear() {
    removeUnderLock(element -> true);
  }

  /** The filter sees a copy, with no lock held: it may be slow, throw, or use the queue. */
  boolean removeIf(Predicate<? super E> filter) {
    List<E> copy = copy();
    BitSet unwanted = new BitSet();
    for (int i = 0; i < copy.size(); i++) {
      if (filter.test(copy.get(i))) {
        unwanted.set(i);
      }
    }
    return !unwanted.isEmpty() && removeUnderLock(new Verdicts<>(copy, unwanted));
  }

  private boolean removeUnderLock(Predicate<E> unwanted) {
    shard.lock();
    try {
      BitSet cells = new BitSet();
      for (int cell = 0; cell < shard.cellCount(); cell++) {
        E element = shard.elementIn(cell);
        if (element != null && unwanted.test(element)) {
          cells.set(cell);
        }
      }
      shard.remove(cells);
      return !cells.isEmpty();
    } finally {
      shard.unlock();
    }
  }

  /**
   * Repeats a filter's answers on a copy for the elements that are there now. While these come in
   * the copy's order, that needs no lookup.
   */
  private static final class Verdicts<E> implements Predicate<E> {
    private final List<E> copy;
    private final BitSet unwanted;
    private int next;

    /** How often each remaining object is still to be removed, once the order has differed. */
    private @Nullable IdentityHashMap<E, Integer> remaining;

    Verdicts(List<E> copy, BitSet unwanted) {
      this.copy = copy;
      this.unwanted = unwanted;
    }

    @Override
    public boolean test(E element) {
      if (remaining == null) {
        if (next < copy.size() && copy.get(next) == element) {
          return unwanted.get(next++);
        }
        remaining = new IdentityHashMap<>();
        for (int i = unwanted.nextSetBit(next); i >= 0; i = unwanted.nextSetBit(i + 1)) {
          remaining.merge(copy.get(i), 1, Integer::sum);
        }
      }
      Integer left = remaining.computeIfPresent(element, (same, count) -> count - 1);
      return left != null && left >= 0;
    }
  }
}
