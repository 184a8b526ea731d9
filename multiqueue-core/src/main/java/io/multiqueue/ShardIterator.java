package io.multiqueue;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a copy of one shard after another. An element never moves between shards. */
final class ShardIterator<E> implements Iterator<E> {
  private final List<Contents<E>> shards;
  private int nextShard;
  private Iterator<E> copy = Collections.emptyIterator();
  private @Nullable E last;
  private int lastShard;

  ShardIterator(List<Contents<E>> shards) {
    this.shards = shards;
  }

  @Override
  public boolean hasNext() {
    while (!copy.hasNext() && nextShard < shards.size()) {
      copy = shards.get(nextShard++).copy().iterator();
    }
    return copy.hasNext();
  }

  @Override
  public E next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    E element = copy.next();
    last = element;
    lastShard = nextShard - 1;
    return element;
  }

  @Override
  public void remove() {
    E element = last;
    if (element == null) {
      throw new IllegalStateException("no element to remove");
    }
    shards.get(lastShard).removeFirst(other -> other == element);
    last = null;
  }
}
