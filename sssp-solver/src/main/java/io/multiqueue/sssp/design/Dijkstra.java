package io.multiqueue.sssp.design;

import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.ExactQueue;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.ThreadKind;

/**
 * Dijkstra's algorithm, with a new entry for each improvement: O(m log m). It is the baseline that
 * the other designs are verified against.
 */
final class Dijkstra implements Design {
  @Override
  public String name() {
    return "dijkstra";
  }

  @Override
  public ThreadKind threadKind(ThreadKind asked) {
    return ThreadKind.SEQUENTIAL;
  }

  @Override
  public Counters solve(Search search) {
    Counters counters = new Counters();
    ExactQueue queue = new ExactQueue(search, BucketWidth.of(search.network()) / 2);
    queue.insert(0, search.source());
    while (queue.next(counters)) {
      queue.scan(counters);
    }
    return counters;
  }
}
