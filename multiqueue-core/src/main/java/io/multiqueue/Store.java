package io.multiqueue;

import io.multiqueue.internal.Chooser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shards of a {@link MultiQueue}, ordered by a comparator or by numbers. */
interface Store<E> {
  void insert(E element, Chooser chooser);

  /** Returns null only if each shard was empty at some moment during the call. */
  @Nullable E poll(Chooser chooser);

  /** Returns the least of all tops, or null. */
  @Nullable E least();

  boolean isEmpty();

  List<? extends ElementCells<E>> all();
}
