package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;

/** Scans batches with 64-bit labels, integer or real, where an entry is a label and a vertex. */
final class WideScan extends BatchScan {
  private final Network network;
  private final long[] labels;
  private final Counters counters;

  WideScan(Network network, long[] labels, int batchSize, Counters counters) {
    super(2 * batchSize);
    this.network = network;
    this.labels = labels;
    this.counters = counters;
  }

  @Override
  void addSource(int source) {
    newEntries[2 * newCount++ + 1] = source;
  }

  @Override
  int dropStale(int taken) {
    counters.keepLoaded(Labels.touch(network, labels, batch, taken));
    int live = 0;
    for (int i = 0; i < taken; i++) {
      long label = batch[2 * i];
      long vertex = batch[2 * i + 1];
      batch[2 * live] = label;
      batch[2 * live + 1] = vertex;
      live += label <= labels[(int) vertex] ? 1 : 0;
    }
    return live;
  }

  @Override
  void scan(int count) {
    for (int i = 0; i < count; i++) {
      int vertex = (int) batch[2 * i + 1];
      relax(batch[2 * i], network.firstArc(vertex), network.firstArc(vertex + 1));
    }
  }

  private void relax(long label, int first, int end) {
    for (int arc = first; arc < end; arc++) {
      int head = network.head(arc);
      long offer = Labels.extend(network, label, arc);
      if (Labels.lower(labels, head, offer)) {
        reserve(2 * newCount + 2);
        newEntries[2 * newCount] = offer;
        newEntries[2 * newCount++ + 1] = head;
      }
    }
  }
}
