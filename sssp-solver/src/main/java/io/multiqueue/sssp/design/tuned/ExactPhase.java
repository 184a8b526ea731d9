package io.multiqueue.sssp.design.tuned;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.ExactQueue;
import io.multiqueue.sssp.engine.LabelArray;
import io.multiqueue.sssp.engine.Labels;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Team;
import io.multiqueue.sssp.engine.Worker;

/**
 * Dijkstra's algorithm on one thread, for a number of scans. It wastes none, and sees how fast the
 * keys rise.
 */
final class ExactPhase implements Team, Worker {
  /** A bucket of the suggested width holds at most about so many vertices. */
  private static final int SCANS_PER_BUCKET = 256;

  private static final int SCANS_PER_TURN = 64;

  private final Network network;
  private final LabelArray labels;
  private final ExactQueue queue;
  private final long plannedScans;
  private Counters counters = new Counters();
  private long scans;
  private long earned;
  private double lengths;
  private long firstKey;

  ExactPhase(Search search, ExactQueue queue, long plannedScans) {
    network = search.network();
    labels = search.labels();
    this.queue = queue;
    this.plannedScans = plannedScans;
  }

  /**
   * Returns half of the keys' rise while an average entry waited in the queue; 0 if they did not
   * rise.
   */
  double suggestedWidth() {
    double rise = Labels.toDouble(network, queue.key()) - Labels.toDouble(network, firstKey);
    double meanLength = lengths / (double) scans;
    return rise / (double) scans * Math.min(meanLength / 2, SCANS_PER_BUCKET);
  }

  @Override
  public Worker worker(int number, Counters own) {
    counters = own;
    return this;
  }

  @Override
  public int threadsWanted() {
    return 1;
  }

  @Override
  public boolean hasWork() {
    return scans < plannedScans && queue.size() > 0;
  }

  /** Makes several scans at once. No other thread is there to see them early. */
  @Override
  public int take() {
    int made = 0;
    for (long most = Math.min(SCANS_PER_TURN, plannedScans - scans);
        made < most && queue.next(counters);
        made++) {
      firstKey = scans + made == 0 ? queue.key() : firstKey;
      scanNext();
    }
    scans += made;
    lengths += made * (queue.size() + 1.0);
    return made;
  }

  private void scanNext() {
    int first = network.firstArc(queue.vertex());
    int end = network.firstArc(queue.vertex() + 1);
    long label = queue.label();
    counters.countExactScan(label, end - first);
    for (int arc = first; arc < end; arc++) {
      int head = network.head(arc);
      long offer = Labels.extend(network, label, arc);
      long known = labels.get(head);
      if (offer < known && labels.lower(head, offer)) {
        queue.insert(offer, head);
        earned += known == Labels.UNREACHED ? ArcBudget.earnedBy(network, head) : 0;
      }
    }
  }

  /** Returns what the vertices that it reached add to the {@link ArcBudget}. */
  long earned() {
    return earned;
  }

  @Override
  public void scan() {}
}
