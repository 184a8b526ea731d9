package io.multiqueue.sssp.design;

import io.multiqueue.bucket.BucketMultiQueue;
import io.multiqueue.bucket.Buckets;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.BatchWorker;
import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Team;
import io.multiqueue.sssp.engine.Worker;
import java.util.List;

/**
 * The design that is meant to be fastest: a {@link BucketMultiQueue}. No theorem covers its order.
 */
final class TunedBuckets implements Design {
  @Override
  public String name() {
    return "bucket";
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return List.of(
        Parameter.CHOICES.byDefault(2),
        Parameter.QUEUES.byDefault(threads),
        Parameter.DELTA.byDefault(Parameter.BY_GRAPH));
  }

  /**
   * A queue that is no thread's home would stay empty, and a thread looks at no more than exist.
   */
  @Override
  public Settings adjust(Settings settings) {
    int queues = Math.min(settings.whole(Parameter.QUEUES), settings.threads());
    return settings
        .with(Parameter.QUEUES, queues)
        .with(Parameter.CHOICES, Math.min(settings.value(Parameter.CHOICES), queues));
  }

  @Override
  public Settings fit(Settings settings, Network network) {
    return BucketWidth.fit(settings, network, 1);
  }

  @Override
  public boolean takesNarrowLabels() {
    return true;
  }

  @Override
  public Counters solve(Search search) throws InterruptedException {
    Settings settings = search.settings();
    Buckets buckets = search.buckets(settings.value(Parameter.DELTA));
    var queue = new BucketMultiQueue(settings.rule(), buckets, settings.seed(), search.observer());
    return search.run(
        new Team() {
          @Override
          public Worker worker(int number, Counters counters) {
            return new Access(search, queue.handle(number), number, counters);
          }

          @Override
          public boolean hasWork() {
            return !queue.isEmpty();
          }
        });
  }

  private static final class Access extends BatchWorker {
    private final BucketMultiQueue.Handle queue;

    Access(Search search, BucketMultiQueue.Handle queue, int number, Counters counters) {
      super(search, number, BucketMultiQueue.BATCH, counters);
      this.queue = queue;
    }

    @Override
    protected int exchange(long[] newEntries, int count, long[] batch) {
      return queue.exchange(newEntries, count, batch);
    }

    @Override
    protected void leave(long[] newEntries, int count) {
      queue.leave(newEntries, count);
    }

    @Override
    protected long lockAttempts() {
      return queue.lockAttempts();
    }
  }
}
