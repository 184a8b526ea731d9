package io.multiqueue;

import io.multiqueue.internal.Chooser;
import io.multiqueue.internal.ElasticShards;
import io.multiqueue.internal.Patience;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Shards whose cached tops are the least elements themselves. The release write of a top also
 * publishes the element to the threads that compare it without the lock.
 */
final class OrderedShards<E> extends ElasticShards<OrderedShard<E>> implements Store<E> {
  private final Comparator<? super E> order;

  OrderedShards(Comparator<? super E> order, int count) {
    super(newShards(order, count));
    this.order = order;
  }

  private static <E> OrderedShard<E>[] newShards(Comparator<? super E> order, int count) {
    @SuppressWarnings("unchecked") // The array stays in this object.
    OrderedShard<E>[] shards = (OrderedShard<E>[]) new OrderedShard<?>[count];
    Arrays.setAll(shards, i -> new OrderedShard<>(order));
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
    for (int i = 0, end = width(); other == null && i < end; i++) {
      other = get(i).top();
    }
    order.compare(element, other == null ? element : other);
  }

  @Override
  public @Nullable E poll(Chooser chooser, Patience patience) {
    OrderedShard<E> shard = lockForDeletion(chooser, patience);
    if (shard == null) {
      return null;
    }
    try {
      return shard.removeLeast();
    } finally {
      shard.unlock();
    }
  }

  @Override
  protected boolean looksEmpty(OrderedShard<E> shard) {
    return shard.top() == null;
  }

  @Override
  protected boolean precedes(OrderedShard<E> shard, OrderedShard<E> other) {
    return isBetter(shard.top(), other.top());
  }

  @Override
  protected int sizeOf(OrderedShard<E> shard) {
    return shard.size();
  }

  @Override
  public @Nullable E least() {
    E least = null;
    for (int i = 0, end = width(); i < end; i++) {
      E top = get(i).top();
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
