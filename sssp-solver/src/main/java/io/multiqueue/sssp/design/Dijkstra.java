package io.multiqueue.sssp.design;

import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.ExactQueue;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.ThreadKind;

/**
 * Dijkstra's algorithm, with a new entry for each improvement: O(m log m). It is the baseline that
 * the other designs are verified against.
 */
final class Dijkstra extends Design {
  Dijkstra() {
    super("dijkstra", ThreadKind.SEQUENTIAL);
  }

  @Override
  public Counters solve(Search search) {
    Counters counters = new Counters();
    ExactQueue.run(search, Long.MAX_VALUE, counters);
    return counters;
  }
}
