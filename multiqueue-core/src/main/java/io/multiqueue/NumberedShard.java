package io.multiqueue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A shard that keeps a number beside each element, and orders by that. It is used under its lock.
 *
 * <p>An element stays in one cell from its insertion to its deletion, and only pairs of its
 * priority and its cell's number move. So sifting follows no pointer.
 *
 * <p>A new element takes the next free cell, going round and round. The collector must search every
 * stretch of an old array into which a reference is stored, and this way many insertions share one
 * stretch. At most half of the cells are in use, so a free one is near on average.
 */
final class NumberedShard<E> extends LongShard implements ElementCells<E> {
  /** The cells are searched for free ones in blocks of so many. */
  private static final int BLOCK = Long.SIZE;

  private static final long ALL_FREE = -1;

  private @Nullable Object[] cells = new Object[BLOCK];

  /** The cells that are gone round: a power of two. */
  private int cellCount = BLOCK;

  private int blockStart;

  /**
   * A bit for each cell of the block that is known to be free. Reading the cell would be a miss.
   */
  private long freeInBlock = ALL_FREE;

  private int size;

  /** What may run out of memory comes before any change. */
  void insert(long priority, E element) {
    if (2 * size == cellCount) {
      if (cellCount == cells.length) {
        cells = Arrays.copyOf(cells, Math.multiplyExact(2, cellCount));
      }
      cellCount *= 2;
    }
    while (freeInBlock == 0) {
      openNextBlock();
    }
    int cell = blockStart + Long.numberOfTrailingZeros(freeInBlock);
    push(priority, cell);
    freeInBlock &= freeInBlock - 1;
    size++;
    cells[cell] = element;
  }

  private void openNextBlock() {
    blockStart = (blockStart + BLOCK) & (cellCount - 1);
    for (int i = 0; i < BLOCK; i++) {
      freeInBlock |= (cells[blockStart + i] == null ? 1L : 0L) << i;
    }
  }

  /** Any test of the element's class loads the element. */
  @Override
  int fetch(long cell) {
    return cells[(int) cell] instanceof Number ? 1 : 0;
  }

  E least() {
    return Objects.requireNonNull(elementIn((int) topValue()));
  }

  E removeLeast() {
    int cell = (int) topValue();
    E least = least();
    pop();
    free(cell);
    return least;
  }

  @Override
  public int size() {
    return size;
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
    if (--size == 0) {
      // Otherwise a queue that was once long would stay slow to search.
      cellCount = BLOCK;
      blockStart = 0;
      freeInBlock = ALL_FREE;
    }
  }
}
