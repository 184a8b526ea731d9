package io.multiqueue.internal;

import org.jspecify.annotations.Nullable;

/**
 * Shards whose cached tops are {@code long} keys.
 *
 * @param <S> the type of the shards
 */
public final class KeyedShards<S extends TopLock> extends Shards<S> {
  private final S[] shards;

  /** Takes over the array. */
  public KeyedShards(S[] shards) {
    this.shards = shards;
  }

  @Override
  public int count() {
    return shards.length;
  }

  @Override
  public S get(int index) {
    return shards[index];
  }

  @Override
  protected boolean looksEmpty(S shard) {
    return shard.top() == TopLock.EMPTY;
  }

  @Override
  protected @Nullable S best(Chooser chooser) {
    S best = null;
    long least = TopLock.EMPTY;
    for (int i = 0, count = chooser.forDeletion(); i < count; i++) {
      S shard = shards[chooser.pick(i)];
      long top = shard.top();
      if (top < least) {
        least = top;
        best = shard;
      }
    }
    return best;
  }
}
