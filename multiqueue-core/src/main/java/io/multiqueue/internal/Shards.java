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
 * <p>The orderings follow from Java's memory model alone, and so hold on ARM as on x86:
 *
 * <ul>
 *   <li>Entries are read and written only under the lock, whose compare-and-set acquires and whose
 *       unlock releases. So an insertion happens-before its deletion.
 *   <li>A top is written under the lock, and read as a volatile. A change from one entry to another
 *       is only released, which also publishes the entry to those who compare it. It merely steers
 *       the choice, so a stale top costs rank and nothing else.
 *   <li>A change between empty and not empty is a <i>volatile</i> write. Callers rely on that: a
 *       producer inserts and then reads a flag, while a consumer sets the flag and then polls. A
 *       release could be delayed past the producer's read, and both would miss. As it is, all four
 *       accesses lie in the one order of volatile accesses, so one thread sees the other's write.
 *   <li>An insertion into a shard that has entries needs no such write. The one that filled the
 *       shard happens-before it, through the lock, and so is earlier in that order too. A busy
 *       queue therefore pays for no fence.
 * </ul>
 *
 * @param <S> the type of the shards
 */
public abstract class Shards<S extends TryLock> {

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
      if (failures == 0 ? chooser.tryLockUnseen(shard) : chooser.tryLock(shard)) {
        return shard;
      }
      chooser.unstick();
      shard.backOff(failures);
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
        best.backOff(failures++);
      } else if (looksEmpty(best)) {
        best.unlock();
      } else {
        return best;
      }
      chooser.unstick();
    }
  }
}
