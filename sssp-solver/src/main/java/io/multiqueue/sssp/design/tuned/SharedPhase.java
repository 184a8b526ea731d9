package io.multiqueue.sssp.design.tuned;

import io.multiqueue.sssp.engine.BatchScan;
import io.multiqueue.sssp.engine.BatchWorker;
import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Worker;
import java.util.List;

/**
 * A relaxed phase in which any thread may lower any label, and threads steal from each other's
 * queues.
 */
final class SharedPhase extends RelaxedPhase {
  private final BucketMultiQueue queue;

  SharedPhase(Search search, int threads, double width, Watch watch) {
    super(search, threads, width, watch);
    Settings settings = search.settings();
    queue = new BucketMultiQueue(settings.rule(), buckets, settings.seed(), search.observer());
  }

  @Override
  BucketQueue queueFor(int vertex) {
    return queue.shardsAtRest().get(0);
  }

  @Override
  void begin() {
    queue.shardsAtRest().get(0).publishTop();
  }

  @Override
  List<BucketQueue> end(Counters counters) {
    return queue.shardsAtRest();
  }

  @Override
  public Worker worker(int number, Counters counters) {
    return new Sharer(queue.handle(number), counters);
  }

  @Override
  public boolean hasWork() {
    return !queue.isEmpty() && !isStopped();
  }

  private final class Sharer extends BatchWorker {
    private final BucketMultiQueue.Handle handle;
    private final ScanReport report = new ScanReport(watch);

    Sharer(BucketMultiQueue.Handle handle, Counters counters) {
      super(search, /* isFirst= */ false, BucketMultiQueue.BATCH, counters);
      this.handle = handle;
    }

    @Override
    protected int exchange(long[] newEntries, int count, long[] batch) {
      if (isStopped()) {
        leave(newEntries, count);
        return IDLE;
      }
      return handle.exchange(newEntries, count, batch);
    }

    @Override
    protected void leave(long[] newEntries, int count) {

      handle.leave(newEntries, count);
    }

    @Override
    protected void scanned(BatchScan batch, int count) {
      report.countBatch(batch, count);
    }

    @Override
    protected long lockAttempts() {
      return handle.lockAttempts();
    }
  }
}
