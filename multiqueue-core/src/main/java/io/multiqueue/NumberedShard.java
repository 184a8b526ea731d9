package io.multiqueue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A shard that keeps a number beside each element, and orders by that. It is used under its lock.
 *
 * <p>An element stays in one cell until it is deleted or the cells shrink, and only pairs of its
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

  /** Their number is a power of two. */
  private @Nullable Object[] cells = new Object[BLOCK];

  private int blockStart;

  /**
   * A bit for each cell of the block that is known to be free. Reading the cell would be a miss.
   */
  private long freeInBlock = ALL_FREE;

  private int size;

  /** What may run out of memory comes before any change. */
  void insert(long priority, E element) {
    if (2 * size == cells.length) {
      cells = Arrays.copyOf(cells, Math.multiplyExact(2, cells.length));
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
    blockStart = (blockStart + BLOCK) & (cells.length - 1);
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

  @Override
  public E removeLeast() {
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
    return cells.length;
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
      cells[cell] = null;
      size--;
    }
    giveBackMemory();
  }

  private void free(int cell) {
    cells[cell] = null;
    if (Capacity.isDue(--size)) {
      giveBackMemory();
    }
  }

  private void giveBackMemory() {
    int length = Capacity.fitting(size, cells.length);
    if (length < cells.length) {
      try {
        trimTo(length / 2);
        moveInto(new Object[length]);
      } catch (OutOfMemoryError noRoom) {
        // A deletion must not fail for that, and the long arrays still serve.
      }
    }
  }

  /** Moves the elements to the start of new cells. */
  private void moveInto(@Nullable Object[] fewer) {
    replaceValues(
        new LongUnaryOperator() {
          private int next;

          @Override
          public long applyAsLong(long cell) {
            fewer[next] = cells[(int) cell];
            return next++;
          }
        });
    cells = fewer;
    blockStart = 0;
    freeInBlock = 0;
  }
}
