package io.multiqueue.sssp.design.tuned;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.Padded;
import io.multiqueue.internal.Rng;
import io.multiqueue.internal.TopLock;
import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.Buckets;
import io.multiqueue.theory.ChoiceRule;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * Bucket queues that threads insert into at home and steal from, in batches. No theorem covers its
 * order.
 */
final class BucketMultiQueue {
  /*
   * The idea of bucket queues and batches is that of Zhang et al., "Multi Bucket Queues" (2024).
   *
   * A running thread claims one shard as its home and inserts only there, so the entries and the
   * data that they point to stay in its cache. It deletes from home too, unless one of c - 1 other
   * random shards lags well behind; it looks before every second batch, since each look moves a cache line. Insertion and deletion of a batch share one lock.
   *
   * Claims only spread the threads; the locks alone keep the shards right, with the same orderings
   * as in Shards. Shards are opened in order as threads need homes, so that threads waiting
   * for a core do not thin out the work. The count of open shards rises before anything is inserted
   * into a new one, so a sweep up to that count misses none of the sweeper's own insertions.
   */

  /** The most entries in a batch. */
  static final int BATCH = 256;

  /** A batch spans at most so many buckets. */
  private static final int SPAN = 16;

  /** A shard lags when it is behind by more than so many of the thread's own batches. */
  private static final int LAG = 3;

  private static final int NONE = -1;

  private final Buckets buckets;
  private final BucketQueue[] shards;
  private final AtomicIntegerArray claimed;
  private final AtomicInteger open = new AtomicInteger(1);
  private final double extraChoices;
  private final long seed;
  private final @Nullable QueueObserver observer;

  BucketMultiQueue(ChoiceRule rule, Buckets buckets, long seed, @Nullable QueueObserver observer) {
    shards = new BucketQueue[rule.queues()];
    for (int i = 0; i < shards.length; i++) {
      shards[i] = new BucketQueue(buckets);
    }
    this.buckets = buckets;
    claimed = new AtomicIntegerArray(shards.length);
    extraChoices = rule.choices() - 1;
    this.seed = seed;
    this.observer = observer;
  }

  /**
   * Returns the shards, to be filled or emptied only while no thread is at work. Entries begin in
   * the first.
   */
  List<BucketQueue> shardsAtRest() {
    return Arrays.asList(shards);
  }

  Handle handle(int stream) {
    return new Handle(stream);
  }

  boolean isEmpty() {
    return TopLock.allEmpty(shards, open.get());
  }

  /** One thread's access to the queue. Entries are laid out as its {@link Buckets} say. */
  final class Handle extends Padded {
    private final Rng random;

    private int home = NONE;
    private boolean ownsHome;
    private boolean lookOnThisBatch;
    private long lastSpan;

    private long lockAttempts;

    private Handle(int stream) {
      random = new Rng(seed, stream);
    }

    /**
     * Inserts {@code count} entries, then deletes up to {@link #BATCH} into {@code batch}.
     *
     * @return how many were deleted; 0 only after seeing each shard empty
     */
    int exchange(long[] entries, int count, long[] batch) {
      BucketQueue own = lockHome();
      int lagging;
      int taken = 0;
      try {
        add(own, entries, count);
        long first = own.firstBucket();
        lookOnThisBatch = !lookOnThisBatch;
        lagging = lookOnThisBatch ? laggingBehind(first - LAG * lastSpan) : NONE;
        if (lagging == NONE) {
          taken = take(own, batch);
        }
      } finally {
        unlock(own);
      }
      if (lagging != NONE) {
        taken = tryTake(lagging, batch);
      }
      return taken > 0 ? taken : takeAnywhere(batch);
    }

    /** Inserts {@code count} entries, and gives up the home for another thread to claim. */
    void leave(long[] entries, int count) {
      if (count > 0) {
        BucketQueue own = lockHome();
        try {
          add(own, entries, count);
        } finally {
          unlock(own);
        }
      }
      if (ownsHome) {
        claimed.set(home, 0);
      }
      ownsHome = false;
      home = NONE;
    }

    long lockAttempts() {
      return lockAttempts;
    }

    private BucketQueue lockHome() {
      if (home == NONE) {
        claimHome();
      }
      BucketQueue own = shards[home];
      for (int failures = 0; !tryLock(own); failures++) {
        own.backOff(failures);
      }
      return own;
    }

    /** Claims the free shard with the best top, or a new one; with none left, shares one. */
    private void claimHome() {
      while (!ownsHome) {
        int count = open.get();
        home = NONE;
        for (int i = 0; i < count; i++) {
          if (claimed.get(i) == 0 && (home == NONE || shards[i].top() < shards[home].top())) {
            home = i;
          }
        }
        if (home != NONE) {
          ownsHome = claimed.compareAndSet(home, 0, 1);
        } else if (count < shards.length) {
          open.compareAndSet(count, count + 1);
        } else {
          home = random.nextInt(count);
          return;
        }
      }
    }

    /**
     * Returns the best of c - 1 other shards if it is before {@code bucket}, passing over empty
     * ones.
     */
    private int laggingBehind(long bucket) {
      int count = open.get();
      int draws = (int) Math.min(extraChoices + random.nextDouble(), count - 1);
      int lagging = NONE;
      long least = bucket;
      for (int i = 0; i < draws; i++) {
        int other = (home + 1 + random.nextInt(count - 1)) % count;
        long top = shards[other].top();
        for (int tries = 1; (top == TopLock.EMPTY || other == home) && tries < count; tries++) {
          other = (other + 1) % count;
          top = shards[other].top();
        }
        if (top < least && other != home) {
          least = top;
          lagging = other;
        }
      }
      return lagging;
    }

    private int takeAnywhere(long[] batch) {
      for (int failures = 0; !isEmpty(); failures++) {
        for (int i = 0, count = open.get(); i < count; i++) {
          int taken = tryTake((home + i) % count, batch);
          if (taken > 0) {
            return taken;
          }
        }
        shards[home].backOff(failures);
      }
      return 0;
    }

    private int tryTake(int index, long[] batch) {
      BucketQueue shard = shards[index];
      if (shard.top() == TopLock.EMPTY || !tryLock(shard)) {
        return 0;
      }
      try {
        return take(shard, batch);
      } finally {
        unlock(shard);
      }
    }

    private void add(BucketQueue shard, long[] entries, int count) {
      shard.add(entries, count);
      buckets.reportInserted(observer, entries, 0, count);
    }

    /** Takes at most a third, which bounds the disorder and leaves work where others can see it. */
    private int take(BucketQueue shard, long[] batch) {
      if (shard.size() == 0) {
        return 0;
      }

      long first = shard.firstBucket();
      int room = Math.min(BATCH, batch.length / buckets.words());
      int taken = shard.take(batch, Math.min(room, (shard.size() + 2) / 3), SPAN);
      lastSpan = Math.min(SPAN, shard.firstBucket() - first);

      buckets.reportDeleted(observer, batch, taken);
      return taken;
    }

    private boolean tryLock(BucketQueue shard) {
      lockAttempts++;
      return shard.tryLock();
    }

    private void unlock(BucketQueue shard) {
      shard.publishTop();
      shard.unlock();
    }
  }
}
