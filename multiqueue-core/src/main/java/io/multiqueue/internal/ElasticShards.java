package io.multiqueue.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Shards of which a short queue uses only the first few, so that a deletion need not search many
 * empty ones. Locks and tops are used as in {@link Shards}, whose memory orderings hold here too.
 *
 * <p>The <i>width</i> is the number of shards in use, and every draw is scaled down to it. An
 * insertion that finds its shard locked or crowded adds one. A deletion that keeps finding nothing
 * gives up empty shards at the end. With a few entries per shard the width is n and nobody writes
 * it, so that the queue is the paper's.
 *
 * <p><b>A shard with an entry lies within the width.</b> The width is volatile and changes only by
 * compare-and-set. It falls by one at a time, while the shard that drops out is locked and empty.
 * An insertion reads it again once it has the lock. So either the insertion had the lock first, and
 * the shard stays in, or it sees the lower width and draws again.
 *
 * <p>Hence a search up to the width misses no entry that is present throughout. Nor is a wake-up
 * lost. If a producer does not see a consumer's flag, then its read of the width and the write that
 * filled the shard precede the flag in the order of volatile accesses. The consumer's reads of the
 * width and of that top follow the flag, and so find the entry unless it has been deleted.
 *
 * @param <S> the type of the shards
 */
public abstract class ElasticShards<S extends TryLock> extends Padded {
  // A queue of steady length settles at about one entry in every two shards, where both events
  // are rare. Waiting for more entries would sort a rising series of keys into few shards.
  private static final int ENTRIES_TO_WIDEN = 3;
  private static final int EMPTY_DRAWS_TO_NARROW = 6;

  private static final VarHandle WIDTH = TryLock.field(MethodHandles.lookup(), "width", int.class);

  private final S[] shards;

  /** 2^63 / n, rounded up, by which to multiply in place of a division. */
  private final long reciprocal;

  private volatile int width = 1;

  /** Takes over the array. */
  protected ElasticShards(S[] shards) {
    this.shards = shards;
    reciprocal = Long.MAX_VALUE / shards.length + 1;
  }

  /** Returns whether the shard's cached top says that it is empty. Under its lock, that is so. */
  protected abstract boolean looksEmpty(S shard);

  /** Returns whether the first shard's cached top is less than the second's. */
  protected abstract boolean precedes(S shard, S other);

  /** Returns the number of entries in a shard that the caller has locked. */
  protected abstract int sizeOf(S shard);

  /** Returns how many shards are in use. All others are empty. */
  public final int width() {
    return width;
  }

  public final S get(int index) {
    return shards[index];
  }

  /** Returns whether each shard was empty at some moment during this call. */
  public final boolean isEmpty() {
    for (int i = 0, end = width; i < end; i++) {
      if (!looksEmpty(shards[i])) {
        return false;
      }
    }
    return true;
  }

  /** Locks a random shard and returns it. */
  public final S lockForInsertion(Chooser chooser) {
    for (int failures = 0; ; failures++) {
      int seen = width;
      int index = scaled(chooser.forInsertion(), seen);
      S shard = shards[index];
      if (!(failures == 0 ? chooser.tryLockUnseen(shard) : chooser.tryLock(shard))) {
        widen(seen);
        shard.backOff(failures);
      } else if (index >= width) {
        shard.unlock();
      } else {
        if (sizeOf(shard) >= ENTRIES_TO_WIDEN) {
          widen(seen);
        }
        return shard;
      }
      chooser.unstick();
    }
  }

  /**
   * Locks the best of c random shards and returns it, with an entry in it. A draw of only empty
   * shards is repeated.
   *
   * @return null only if each shard was empty at some moment during this call, or patience ran out
   */
  public final @Nullable S lockForDeletion(Chooser chooser, Patience patience) {
    int failures = 0;
    int emptyDraws = 0;
    int drawsUntilFullCheck = 0;
    while (true) {
      S best = best(chooser);
      if (best == null) {
        if (--drawsUntilFullCheck < 0) {
          if (isEmpty()) {
            narrow();
            return null;
          }
          drawsUntilFullCheck = width;
        }
        if (++emptyDraws % EMPTY_DRAWS_TO_NARROW == 0) {
          narrow();
        }
      } else if (!chooser.tryLock(best)) {
        if (!patience.backOff(best, failures++)) {
          chooser.unstick();
          return null;
        }
      } else if (looksEmpty(best)) {
        best.unlock();
      } else {
        return best;
      }
      chooser.unstick();
    }
  }

  /** Draws the shards to compare, and returns the one with the least top; null if all are empty. */
  private @Nullable S best(Chooser chooser) {
    S best = null;
    for (int i = 0, seen = width, count = chooser.forDeletion(); i < count; i++) {
      S shard = shards[scaled(chooser.pick(i), seen)];
      if (!looksEmpty(shard) && (best == null || precedes(shard, best))) {
        best = shard;
      }
    }
    return best;
  }

  /** Maps the n shards onto those in use, each of which gets its share to within one. */
  private int scaled(int drawn, int inUse) {
    return inUse == shards.length ? drawn : (int) Math.multiplyHigh(2L * drawn * inUse, reciprocal);
  }

  private void widen(int from) {
    if (from < shards.length) {
      WIDTH.compareAndSet(this, from, from + 1);
    }
  }

  /** Gives up half of the shards at most, since threads that contend may soon want them back. */
  private void narrow() {
    int from = width;
    int least = (from + 1) / 2;
    while (from > least && tryDropLast(from)) {
      from--;
    }
  }

  private boolean tryDropLast(int from) {
    S last = shards[from - 1];
    if (!looksEmpty(last) || !last.tryLock()) {
      return false;
    }
    boolean dropped = looksEmpty(last) && WIDTH.compareAndSet(this, from, from - 1);
    last.unlock();
    return dropped;
  }
}
