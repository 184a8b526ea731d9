package io.multiqueue.sssp.design.tuned;

import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Regions;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Worker;
import java.util.List;

/** A relaxed phase in which each thread is the {@link Owner} of some regions. */
final class OwnedPhase extends RelaxedPhase {
  final Regions regions;
  final BucketQueue[] queues;
  final Mailboxes mail;
  final Horizon horizon;

  OwnedPhase(Search search, Regions regions, double width, Watch watch) {
    super(search, regions.owners(), width, watch);
    this.regions = regions;
    mail = new Mailboxes(regions.owners());
    horizon = new Horizon(mail, regions.owners());
    queues = new BucketQueue[regions.owners()];
    for (int owner = 0; owner < queues.length; owner++) {
      queues[owner] = new BucketQueue(buckets);
    }
  }

  @Override
  BucketQueue queueFor(int vertex) {
    return queues[regions.ownerOf(vertex)];
  }

  @Override
  void begin() {
    for (int owner = 0; owner < queues.length; owner++) {
      mail.showFirstBucket(owner, queues[owner].firstBucket());
      if (queues[owner].size() == 0) {
        mail.sleep(owner);
      }
    }
  }

  @Override
  List<BucketQueue> end(Counters counters) {
    for (int owner = 0; owner < queues.length && !mail.isOver(); owner++) {
      new Owner(this, owner, counters).readMail();
    }
    return List.of(queues);
  }

  @Override
  public Worker worker(int number, Counters counters) {
    if (regions.owners() > 1) {
      search.labels().moveToCacheOf(number, regions);
    }
    return new Owner(this, number, counters);
  }

  @Override
  public boolean hasWork() {
    return !mail.isOver() && !isStopped();
  }
}
