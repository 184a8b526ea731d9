package io.multiqueue;

import io.multiqueue.internal.Chooser;
import io.multiqueue.internal.Patience;
import org.jspecify.annotations.Nullable;

/** The shards of a {@link MultiQueue}, ordered by a comparator or by numbers. */
interface Store<E> {
  void insert(E element, Chooser chooser);

  /** Returns null only if each shard was empty at some moment, or patience ran out. */
  @Nullable E poll(Chooser chooser, Patience patience);

  /** Returns the least of all tops, or null. */
  @Nullable E least();

  boolean isEmpty();

  /** Returns how many shards are in use. All others are empty. */
  int width();

  ElementCells<E> get(int index);
}
