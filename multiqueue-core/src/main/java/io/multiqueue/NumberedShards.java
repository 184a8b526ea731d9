package io.multiqueue;

import io.multiqueue.internal.Chooser;
import io.multiqueue.internal.KeyedShards;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Shards that order their elements by a number, which is computed once, at insertion. */
final class NumberedShards<E> implements Store<E> {
  private final ToLongFunction<? super E> priority;
  private final List<NumberedShard<E>> all;
  private final KeyedShards<NumberedShard<E>> shards;

  NumberedShards(ToLongFunction<? super E> priority, int count) {
    this.priority = priority;
    @SuppressWarnings("unchecked") // The array stays in this object.
    NumberedShard<E>[] array = (NumberedShard<E>[]) new NumberedShard<?>[count];
    Arrays.setAll(array, i -> new NumberedShard<>());
    all = List.of(array);
    shards = new KeyedShards<>(array);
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
    NumberedShard<E> shard = shards.lockForInsertion(chooser);
    try {
      shard.insert(key, element);
    } finally {
      shard.unlock();
    }
  }

  @Override
  public @Nullable E poll(Chooser chooser) {
    NumberedShard<E> shard = shards.lockForDeletion(chooser);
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
    for (NumberedShard<E> shard : all) {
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
  public boolean isEmpty() {
    return shards.isEmpty();
  }

  @Override
  public List<NumberedShard<E>> all() {
    return all;
  }
}
