package io.multiqueue;

import io.multiqueue.internal.Chooser;
import io.multiqueue.internal.ElasticShards;
import io.multiqueue.internal.Patience;
import io.multiqueue.internal.TopLock;
import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Shards that order their elements by a number, which is computed once, at insertion. */
final class NumberedShards<E> extends ElasticShards<NumberedShard<E>> implements Store<E> {
  private final ToLongFunction<? super E> priority;

  NumberedShards(ToLongFunction<? super E> priority, int count) {
    super(newShards(count));
    this.priority = priority;
  }

  private static <E> NumberedShard<E>[] newShards(int count) {
    @SuppressWarnings("unchecked") // The array stays in this object.
    NumberedShard<E>[] shards = (NumberedShard<E>[]) new NumberedShard<?>[count];
    Arrays.setAll(shards, i -> new NumberedShard<>());
    return shards;
  }

  /** Returns a number that orders as {@link Double#compare} orders the priorities. */
  static long sortable(double priority) {
    if (Double.isNaN(priority)) {
      throw new IllegalArgumentException("a priority must not be NaN");
    }
    long bits = Double.doubleToRawLongBits(priority);
    return bits ^ ((bits >> 63) & Long.MAX_VALUE);
  }

  @Override
  public void insert(E element, Chooser chooser) {
    long key = priority.applyAsLong(element);
    NumberedShard<E> shard = lockForInsertion(chooser);
    try {
      shard.insert(key, element);
    } finally {
      shard.unlock();
    }
  }

  @Override
  public @Nullable E poll(Chooser chooser, Patience patience) {
    NumberedShard<E> shard = lockForDeletion(chooser, patience);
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
  public @Nullable E least() {
    E least = null;
    long leastKey = Long.MAX_VALUE;
    for (int i = 0, end = width(); i < end; i++) {
      NumberedShard<E> shard = get(i);
      shard.lock();
      if (!shard.isEmpty() && shard.topKey() <= leastKey) {
        least = shard.least();
        leastKey = shard.topKey();
      }
      shard.unlock();
    }
    return least;
  }

  @Override
  protected boolean looksEmpty(NumberedShard<E> shard) {
    return shard.top() == TopLock.EMPTY;
  }

  @Override
  protected boolean precedes(NumberedShard<E> shard, NumberedShard<E> other) {
    return shard.top() < other.top();
  }

  @Override
  protected int sizeOf(NumberedShard<E> shard) {
    return shard.size();
  }
}
