package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Padded;

/** One thread of Dijkstra's algorithm on an {@link EntryQueue}. It holds one entry at a time. */
final class EntryWorker extends Padded implements Worker {
  private final Network network;
  private final long[] labels;
  private final EntryQueue.Handle queue;
  private final Counters counters;
  private long label;
  private int vertex;

  EntryWorker(Search search, EntryQueue.Handle queue, Counters counters) {
    network = search.network();
    labels = search.labels().wide;
    this.queue = queue;
    this.counters = counters;
  }

  @Override
  public int take() {
    while (queue.poll()) {
      label = queue.key();
      vertex = (int) queue.value();
      if (label <= labels[vertex]) {
        return 1;
      }
      counters.stalePops++;
    }
    return queue.mayIdle() ? IDLE : WAITING;
  }

  @Override
  public void scan() {
    counters.scans++;
    for (int arc = network.firstArc(vertex), end = network.firstArc(vertex + 1); arc < end; arc++) {
      int head = network.head(arc);
      long offer = Labels.extend(network, label, arc);
      if (Labels.lower(labels, head, offer)) {
        queue.insert(offer, head);
      }
    }
  }

  @Override
  public void rest() {
    counters.lockAttempts = queue.lockAttempts();
  }
}
