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
final class OrderedShards<E> extends Shards<OrderedShard<E>> implements Store<E> {
  private final Comparator<? super E> order;
  private final List<OrderedShard<E>> shards = new ArrayList<>();

  OrderedShards(Comparator<? super E> order, int count) {
    this.order = order;
    for (int i = 0; i < count; i++) {
      shards.add(new OrderedShard<>(order));
    }
  }

  @Override
  public List<OrderedShard<E>> all() {
    return shards;
  }

  @Override
  public void insert(E element, Chooser chooser) {
    OrderedShard<E> shard = lockForInsertion(chooser);
    try {
      if (shard.size() == 0) {
        checkComparable(element);
      }
      shard.push(element);
    } finally {
      shard.unlock();
    }
  }

  /**
   * An empty heap compares nothing, so it would accept an element that the comparator rejects, and
   * later deletions would throw. Like a TreeMap, we compare a first element with itself.
   */
  @SuppressWarnings("ReturnValueIgnored") // Only an exception matters.
  private void checkComparable(E element) {
    E other = null;
    for (int i = 0; other == null && i < shards.size(); i++) {
      other = shards.get(i).top();
    }
    order.compare(element, other == null ? element : other);
  }

  @Override
  public @Nullable E poll(Chooser chooser) {
    OrderedShard<E> shard = lockForDeletion(chooser);
    if (shard == null) {
      return null;
    }
    try {
      return shard.pop();
    } finally {
      shard.unlock();
    }
  }

  @Override
  public int count() {
    return shards.size();
  }

  @Override
  public OrderedShard<E> get(int index) {
    return shards.get(index);
  }

  @Override
  protected boolean looksEmpty(OrderedShard<E> shard) {
    return shard.top() == null;
  }

  @Override
  protected @Nullable OrderedShard<E> best(Chooser chooser) {
    OrderedShard<E> best = null;
    E least = null;
    for (int i = 0, count = chooser.forDeletion(); i < count; i++) {
      OrderedShard<E> shard = shards.get(chooser.pick(i));
      E top = shard.top();
      if (isBetter(top, least)) {
        least = top;
        best = shard;
      }
    }
    return best;
  }

  @Override
  public @Nullable E least() {
    E least = null;
    for (OrderedShard<E> shard : shards) {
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
