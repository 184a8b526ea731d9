package io.multiqueue;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One internal queue of a {@link MultiQueue}, as the collection's methods see it. The elements lie
 * in numbered cells, some of which may be empty. Callers hold the lock.
 */
interface ElementCells<E> {
  void lock();

  void unlock();

  int size();

  /** Returns a number above that of every cell in use. */
  int cellCount();

  @Nullable E elementIn(int cell);

  /** Removes the least element, of which there is one. Other elements may move. */
  E removeLeast();

  /** Empties one cell that is in use. Other elements may move. */
  void remove(int cell);

  /** Empties these cells, which are in use, in about linear time. Other elements may move. */
  void remove(BitSet cells);
}
