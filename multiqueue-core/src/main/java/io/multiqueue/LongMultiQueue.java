package io.multiqueue;

import io.multiqueue.internal.Chooser;
import io.multiqueue.internal.KeyedShards;
import io.multiqueue.internal.Padded;
import io.multiqueue.internal.Rng;
import io.multiqueue.internal.Sleepers;
import io.multiqueue.theory.ChoiceRule;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The MultiQueue of Walzer and Williams, <i>A Simple yet Exact Analysis of the MultiQueue</i>, on
 * pairs of a {@code long} key and a {@code long} value. An insertion goes to a uniformly random one
 * of n internal priority queues; a deletion takes the least entry of the best of c random ones.
 * Operations take amortised O(c + log size) time, and allocate only when a heap grows.
 *
 * <p>Each thread works through its own {@link Handle}. No entry is lost or doubled, and what a
 * thread did before inserting an entry <i>happens-before</i> what follows its deletion. One thread
 * with the same seed and calls always gets the same results.
 *
 * <p>A producer may insert and then read a volatile flag, while a consumer sets the flag and then
 * polls: at least one of them sees what the other did.
 */
public final class LongMultiQueue {
  // The protocol and its memory orderings are those of Shards.

  private final ChoiceRule rule;
  private final int stickiness;
  private final long seed;
  private final @Nullable QueueObserver observer;
  private final KeyedShards<LongShard> shards;
  private final Sleepers sleepers = new Sleepers();

  private LongMultiQueue(Builder builder) {
    rule = builder.rule;
    stickiness = builder.stickiness;
    seed = builder.seed;
    observer = builder.observer;
    LongShard[] all = new LongShard[rule.queues()];
    Arrays.setAll(all, i -> LongShard.create());
    shards = new KeyedShards<>(all);
  }

  /** Starts building a queue that deletes by {@code rule}. */
  public static Builder builder(ChoiceRule rule) {
    return new Builder(Objects.requireNonNull(rule));
  }

  /** Returns the rule that this queue deletes by. */
  public ChoiceRule rule() {
    return rule;
  }

  /**
   * Returns a new handle, for one thread at a time.
   *
   * @param stream selects the handle's random numbers together with the seed; give each handle its
   *     own, such as the thread's number
   */
  public Handle handle(int stream) {
    return new Handle(this, stream);
  }

  /** Returns whether each internal queue was empty at some moment during this call. */
  public boolean isEmpty() {
    return shards.isEmpty();
  }

  Sleepers sleepers() {
    return sleepers;
  }

  /** One thread's access to the queue. It holds no entries, and needs no closing. */
  public static final class Handle {
    private final KeyedShards<LongShard> shards;
    private final @Nullable QueueObserver observer;
    private final Sleepers sleepers;
    private final Chooser chooser;
    private final Deleted last = new Deleted();

    private Handle(LongMultiQueue queue, int stream) {
      shards = queue.shards;
      observer = queue.observer;
      sleepers = queue.sleepers;
      chooser = new Chooser(queue.rule, queue.stickiness, new Rng(queue.seed, stream));
    }

    /** Inserts an entry. Keys are signed, and may repeat. */
    public void insert(long key, long value) {
      LongShard shard = shards.lockForInsertion(chooser);
      try {
        shard.push(key, value);
        if (observer != null) {
          observer.inserted(key, value);
        }
      } finally {
        shard.unlock();
        sleepers.wakeOne();
      }
    }

    /**
     * Deletes an entry with a small key, which {@link #key} and {@link #value} then give. A draw of
     * only empty queues is repeated.
     *
     * @return false only if each internal queue was empty at some moment during this call, so that
     *     every entry whose insertion happened before the call has been deleted
     */
    public boolean poll() {
      LongShard shard = shards.lockForDeletion(chooser);
      if (shard == null) {
        return false;
      }
      try {
        last.key = shard.topKey();
        last.value = shard.topValue();
        shard.pop();
        if (observer != null) {
          observer.deleted(last.key, last.value);
        }
        return true;
      } finally {
        shard.unlock();
      }
    }

    /** Returns the key of the entry that this handle deleted last. */
    public long key() {
      return last.key;
    }

    /** Returns the value of the entry that this handle deleted last. */
    public long value() {
      return last.value;
    }

    /** Returns how often this handle tried a lock: once per operation where nothing contends. */
    public long lockAttempts() {
      return chooser.lockAttempts();
    }
  }

  /** The entry that a handle deleted last, on a cache line of its own. */
  private static final class Deleted extends Padded {
    long key;
    long value;
  }

  /** The settings of a {@link LongMultiQueue}. With none changed, it is the paper's queue. */
  public static final class Builder {
    private final ChoiceRule rule;
    private int stickiness = 1;
    private long seed = 1;
    private @Nullable QueueObserver observer;

    private Builder(ChoiceRule rule) {
      this.rule = rule;
    }

    /**
     * Lets a handle keep its chosen queues for so many operations; the default is 1. More is
     * faster, raises the rank error, and is not covered by the theory.
     */
    public Builder stickiness(int operations) {
      stickiness = Chooser.checkStickiness(operations);
      return this;
    }

    /** Sets the seed of all handles; the default is 1. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets who hears of each operation; the default, null, is nobody. */
    public Builder observer(@Nullable QueueObserver observer) {
      this.observer = observer;
      return this;
    }

    /** Returns a new, empty queue. */
    public LongMultiQueue build() {
      return new LongMultiQueue(this);
    }
  }
}
