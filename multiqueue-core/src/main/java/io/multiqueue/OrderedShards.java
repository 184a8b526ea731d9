package io.multiqueue;

import io.multiqueue.internal.Chooser;
import io.multiqueue.internal.Shards;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shards whose cached tops are the least elements themselves. The release write of a top also
 * publishes the element to the threads that compare it without the lock.
 */
final class OrderedShards<E> extends Shards<Shard<E>> {
  private final Comparator<? super E> order;
  private final List<Shard<E>> shards = new ArrayList<>();

  OrderedShards(Comparator<? super E> order, int count) {
    this.order = order;
    for (int i = 0; i < count; i++) {
      shards.add(new Shard<>(order));
    }
  }

  List<Shard<E>> all() {
    return shards;
  }

  @Override
  public int count() {
    return shards.size();
  }

  @Override
  public Shard<E> get(int index) {
    return shards.get(index);
  }

  @Override
  protected boolean looksEmpty(Shard<E> shard) {
    return shard.top() == null;
  }

  @Override
  protected @Nullable Shard<E> best(Chooser chooser) {
    Shard<E> best = null;
    E least = null;
    for (int i = 0, count = chooser.forDeletion(); i < count; i++) {
      Shard<E> shard = shards.get(chooser.pick(i));
      E top = shard.top();
      if (isBetter(top, least)) {
        least = top;
        best = shard;
      }
    }
    return best;
  }

  /** Returns the least of all tops, or null. */
  @Nullable E least() {
    E least = null;
    for (Shard<E> shard : shards) {
      E top = shard.top();
      if (isBetter(top, least)) {
        least = top;
      }
    }
    return least;
  }

  private boolean isBetter(@Nullable E top, @Nullable E least) {
    return top != null && (least == null || order.compare(top, least) < 0);
  }
}
