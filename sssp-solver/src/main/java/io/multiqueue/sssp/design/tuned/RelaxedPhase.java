package io.multiqueue.sssp.design.tuned;

import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.Buckets;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.ExactQueue;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Team;
import java.util.List;

/**
 * Threads at work with one bucket width, until the solve is done or the {@link Watch} stops them.
 */
abstract class RelaxedPhase implements Team, ExactQueue.Destination {
  final Search search;
  final Buckets buckets;
  final Watch watch;

  /** So many threads work. Any others sleep. */
  private final int seats;

  private final long[] entry = new long[2];

  RelaxedPhase(Search search, int seats, double width, Watch watch) {
    this.search = search;
    this.seats = seats;
    this.watch = watch;
    buckets = search.buckets(width);
  }

  /** Returns the queue in which a vertex's entry begins the phase. */
  abstract BucketQueue queueFor(int vertex);

  /** Is called once the queues are filled. */
  abstract void begin();

  /** Is called once all threads have ended, and returns the queues with all that is left. */
  abstract List<BucketQueue> end(Counters counters);

  @Override
  public final void add(long label, int vertex) {
    buckets.set(entry, 0, label, vertex);
    queueFor(vertex).add(entry, 1);
  }

  /** Takes the entries out of the queue, works on them, and puts back what is left. */
  final Counters run(ExactQueue entries) throws InterruptedException {
    entries.moveTo(this);
    begin();
    long[] batch = new long[512];
    Counters counters = search.run(this);
    for (BucketQueue queue : end(counters)) {
      while (queue.size() > 0) {
        int taken = queue.take(batch, batch.length / 2, Long.MAX_VALUE);
        for (int i = 0; i < taken; i++) {
          entries.adopt(buckets.key(batch, i), (int) buckets.value(batch, i));
        }
      }
    }
    return counters;
  }

  final boolean isStopped() {
    return watch.verdict() != Watch.Verdict.NONE;
  }

  @Override
  public final int threadsWanted() {
    return seats;
  }
}
