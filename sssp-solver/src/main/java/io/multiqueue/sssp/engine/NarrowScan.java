package io.multiqueue.sssp.engine;

/** Scans batches with 31-bit labels, where an entry or an offer is one long: label above vertex. */
final class NarrowScan extends BatchScan {
  private final int[] labels;

  /** The label of each listed arc's head. */
  private final int[] headLabels = new int[listed.length];

  NarrowScan(Search search, int batchSize, Counters counters, Receiver receiver) {
    super(search, 1, batchSize, counters, receiver);
    labels = search.labels().narrow;
  }

  @Override
  void fetchVertices(int taken) {
    int loaded = 0;
    for (int i = 0; i < taken; i++) {
      int vertex = (int) batch[i];
      loaded += labels[vertex] + network.firstArc(vertex);
    }
    counters.keepLoaded(loaded);
  }

  /** An entry's tag is its label. */
  @Override
  int keepLive(int taken) {
    int live = 0;
    long bits = 0;
    long arcs = 0;
    for (int i = 0; i < taken; i++) {
      long entry = batch[i];
      int vertex = (int) entry;
      int first = network.firstArc(vertex);
      int degree = network.firstArc(vertex + 1) - first;
      int liveMask = ~(labels[vertex] - (int) (entry >>> 32)) >> 31;
      batch[live] = entry;
      firstArcs[live] = (entry & HIGH_HALF) | first;
      degrees[live] = degree;
      bits |= entry;
      arcs += degree & liveMask;
      live -= liveMask;
    }
    counters.labelBits |= bits >>> 32;
    liveArcs = arcs;
    return live;
  }

  /** An offer past 31 bits is never better. */
  @Override
  int findBetterOffers(int arcs) {
    if (isCached) {
      return findInOnePass(arcs);
    }
    makeOffers(arcs);
    readHeadLabels(arcs);
    return keepBetter(arcs);
  }

  private int findInOnePass(int arcs) {
    int kept = 0;

    for (int i = 0; i < arcs; i++) {
      long listedArc = listed[i];
      int arc = (int) listedArc;
      int head = network.head(arc);
      long label = (listedArc >>> 32) + network.weightBits(arc);
      betterOffers[kept] = label << 32 | head;
      kept += (int) ((label - labels[head]) >>> 63);
    }
    return kept;
  }

  private void makeOffers(int arcs) {
    for (int i = 0; i < arcs; i++) {
      int arc = (int) listed[i];
      listed[i] = (listed[i] & HIGH_HALF) + (network.weightBits(arc) << 32 | network.head(arc));
    }
  }

  private void readHeadLabels(int count) {
    for (int i = 0; i < count; i++) {
      headLabels[i] = labels[(int) listed[i]];
    }
  }

  private int keepBetter(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long offer = listed[i];
      betterOffers[kept] = offer;
      kept += (int) (((offer >>> 32) - headLabels[i]) >>> 63);
    }
    return kept;
  }
}
