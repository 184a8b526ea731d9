package io.multiqueue.internal;

import org.jspecify.annotations.Nullable;

/**
 * The internal queues of a MultiQueue, which we call shards, and the protocol by which a thread
 * gets one of them to insert into or to delete from.
 *
 * <p>Each shard has a try-lock and a cached top. A thread chooses a shard by the tops, without
 * locks, and then tries that shard's lock. If the lock is taken the thread draws again, so it never
 * waits for one particular thread. It holds one lock at most.
 *
 * <p>Entries are read and written only under the lock, whose compare-and-set acquires and whose
 * unlock releases: so an insertion happens-before its deletion. A top is written with release
 * semantics under the lock and read as a volatile. It only steers the choice, so a stale one costs
 * rank and nothing else; the shard's emptiness is checked again under the lock. A thread that reads
 * a top sees its own last write to it or a later one, so "empty" never hides its own insertions.
 *
 * @param <S> the type of the shards
 */
public abstract class Shards<S extends TryLock> {
  protected Shards() {}

  public abstract int count();

  public abstract S get(int index);

  /** Returns whether the shard's cached top says that it is empty. Under its lock, that is so. */
  protected abstract boolean looksEmpty(S shard);

  /** Draws the shards to compare, and returns the one with the least top; null if all are empty. */
  protected abstract @Nullable S best(Chooser chooser);

  /** Returns whether each shard was empty at some moment during this call. */
  public final boolean isEmpty() {
    for (int i = 0; i < count(); i++) {
      if (!looksEmpty(get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Locks a random shard and returns it. */
  public final S lockForInsertion(Chooser chooser) {
    for (int failures = 0; ; failures++) {
      S shard = get(chooser.forInsertion());
      if (chooser.tryLock(shard)) {
        return shard;
      }
      chooser.unstick();
      TryLock.backOff(failures);
    }
  }

  /**
   * Locks the best of c random shards and returns it, with an entry in it. A draw of only empty
   * shards is repeated.
   *
   * @return null only if each shard was empty at some moment during this call
   */
  public final @Nullable S lockForDeletion(Chooser chooser) {
    int failures = 0;
    int drawsUntilFullCheck = 0;
    while (true) {
      S best = best(chooser);
      if (best == null) {
        if (--drawsUntilFullCheck < 0) {
          if (isEmpty()) {
            return null;
          }
          drawsUntilFullCheck = count();
        }
      } else if (!chooser.tryLock(best)) {
        TryLock.backOff(failures++);
      } else if (looksEmpty(best)) {
        best.unlock();
      } else {
        return best;
      }
      chooser.unstick();
    }
  }
}
