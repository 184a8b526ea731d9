package io.multiqueue.sssp.design;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Chooser;
import io.multiqueue.internal.KeyedShards;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.engine.BatchWorker;
import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Buckets;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Hoard;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Team;
import io.multiqueue.sssp.engine.Worker;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Multi Bucket Queues (Zhang, Posluns and Jeffrey, 2024): a MultiQueue whose shards are queues of
 * buckets, and whose operations move batches.
 *
 * <p>A batch of new entries goes to one random shard. A deletion compares the first buckets of c
 * random shards, and takes a batch from the best one. With stickiness s, a thread uses the shard
 * that it locked last for s operations of either kind, unless it finds it locked or empty.
 *
 * <p>Ours departs from the authors' code in three ways. An entry keeps its key, so that every stale
 * one is recognised. Keys outside the window of buckets keep their order, where the original puts
 * them in one underflow and one overflow bucket. And the compared shards differ only if asked to.
 */
final class MultiBucketQueue extends Design {
  MultiBucketQueue() {
    super("mbq", /* onlyKind= */ null);
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return List.of(
        Parameter.CHOICES.byDefault(2),
        Parameter.QUEUES.byDefault(Settings.defaultQueues(threads)),
        Parameter.DISTINCT.byDefault(0),
        Parameter.STICKINESS.byDefault(8),
        Parameter.DELTA.byDefault(Parameter.BY_GRAPH),
        Parameter.BATCH.byDefault(64));
  }

  /** A batch comes from one bucket of one shard, so wider buckets than the sampled ones pay. */
  @Override
  public Settings fit(Settings settings, Network network) {
    return BucketWidth.fit(settings, network, 2);
  }

  @Override
  public boolean takesNarrowLabels() {
    return true;
  }

  @Override
  public Counters solve(Search search) throws InterruptedException {
    Buckets buckets = search.buckets(search.settings().value(Parameter.DELTA));
    BucketQueue[] all = new BucketQueue[search.settings().whole(Parameter.QUEUES)];
    Arrays.setAll(all, i -> new BucketQueue(buckets));
    return search.run(
        new Shared(search, new KeyedShards<>(all), buckets, new Hoard(search.network())));
  }

  private record Shared(
      Search search, KeyedShards<BucketQueue> shards, Buckets buckets, Hoard hoard)
      implements Team {
    @Override
    public Worker worker(int number, Counters counters) {
      return new Access(this, number, counters);
    }

    @Override
    public boolean hasWork() {
      return !shards.isEmpty();
    }
  }

  private static final class Access extends BatchWorker {
    private final KeyedShards<BucketQueue> shards;
    private final Buckets buckets;
    private final @Nullable QueueObserver observer;
    private final Chooser chooser;
    private final int batchSize;
    private final int stickiness;
    private BucketQueue lastShard;
    private int stickyUsesLeft;

    Access(Shared shared, int number, Counters counters) {
      super(
          shared.search,
          shared.hoard,
          number == 0,
          shared.search.settings().whole(Parameter.BATCH),
          counters);
      Settings settings = shared.search.settings();
      shards = shared.shards;
      buckets = shared.buckets;
      observer = shared.search.observer();
      chooser = new Chooser(settings.rule(), 1, new Rng(settings.seed(), number));
      batchSize = settings.whole(Parameter.BATCH);
      stickiness = settings.whole(Parameter.STICKINESS);
      lastShard = shards.get(0);
    }

    @Override
    protected int exchange(long[] newEntries, int count, long[] batch) {
      leave(newEntries, count);
      return takeAny(batch);
    }

    @Override
    protected int takeAny(long[] batch) {
      BucketQueue shard = lockForDeletion();
      if (shard == null) {
        return IDLE;
      }
      try {
        int taken = shard.take(batch, batchSize, /* span= */ 0);
        buckets.reportDeleted(observer, batch, taken);
        return taken;
      } finally {
        shard.publishAndUnlock();
      }
    }

    @Override
    protected void leave(long[] newEntries, int count) {
      for (int from = 0; from < count; from += batchSize) {
        int end = Math.min(count, from + batchSize);
        BucketQueue shard =
            relockLastShard() ? lastShard : stickTo(shards.lockForInsertion(chooser));
        try {
          shard.add(newEntries, from, end);
          buckets.reportInserted(observer, newEntries, from, end);
        } finally {
          shard.publishAndUnlock();
        }
      }
    }

    private @Nullable BucketQueue lockForDeletion() {
      if (relockLastShard()) {
        if (lastShard.size() > 0) {
          return lastShard;
        }
        lastShard.unlock();
      }
      BucketQueue best = shards.lockForDeletion(chooser);
      return best == null ? null : stickTo(best);
    }

    private boolean relockLastShard() {
      if (stickyUsesLeft == 0) {
        return false;
      }
      stickyUsesLeft--;
      return chooser.tryLock(lastShard);
    }

    private BucketQueue stickTo(BucketQueue shard) {
      lastShard = shard;
      stickyUsesLeft = stickiness - 1;
      return shard;
    }

    @Override
    protected long lockAttempts() {
      return chooser.lockAttempts();
    }
  }
}
