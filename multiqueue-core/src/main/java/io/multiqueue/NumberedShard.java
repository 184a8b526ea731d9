package io.multiqueue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A shard that keeps a number beside each element, and orders by that. It is used under its lock.
 *
 * <p>An element stays in one cell from its insertion to its deletion, and only pairs of its
 * priority and its cell's number move. So sifting follows no pointer, and gives the collector no
 * work.
 */
final class NumberedShard<E> extends LongShard implements Shard<E> {
  private static final int NONE = -1;

  private @Nullable Object[] cells = new Object[32];

  /** The free cells below {@link #cellCount}, as a stack, but for the one that was freed last. */
  private int[] freeCells = new int[32];

  private int lastFreed = NONE;
  private int freeCount;
  private int cellCount;

  /** What may run out of memory comes before any change. */
  void insert(long priority, E element) {
    int cell = lastFreed != NONE ? lastFreed : freeCount > 0 ? freeCells[freeCount - 1] : cellCount;
    if (cell == cells.length) {
      freeCells = new int[Math.multiplyExact(2, cell)];
      cells = Arrays.copyOf(cells, freeCells.length);
    }
    push(priority, cell);
    cells[cell] = element;
    if (lastFreed != NONE) {
      lastFreed = NONE;
    } else if (freeCount > 0) {
      freeCount--;
    } else {
      cellCount++;
    }
  }

  E least() {
    return Objects.requireNonNull(elementIn((int) topValue()));
  }

  E removeLeast() {
    E least = least();
    free((int) topValue());
    pop();
    return least;
  }

  @Override
  public int size() {
    return cellCount - freeCount - (lastFreed == NONE ? 0 : 1);
  }

  @Override
  public int cellCount() {
    return cellCount;
  }

  @Override
  @SuppressWarnings("unchecked") // Only elements are put into cells.
  public @Nullable E elementIn(int cell) {
    return (E) cells[cell];
  }

  @Override
  public void remove(int cell) {
    removeValues(value -> value == cell);
    free(cell);
  }

  @Override
  public void remove(BitSet unwanted) {
    removeValues(value -> unwanted.get((int) value));
    for (int cell = unwanted.nextSetBit(0); cell >= 0; cell = unwanted.nextSetBit(cell + 1)) {
      free(cell);
    }
  }

  private void free(int cell) {
    cells[cell] = null;
    if (lastFreed != NONE) {
      freeCells[freeCount++] = lastFreed;
    }
    lastFreed = cell;
    if (size() == 0) {
      // Otherwise a queue that was once long would stay slow to search.
      lastFreed = NONE;
      freeCount = 0;
      cellCount = 0;
    }
  }
}
