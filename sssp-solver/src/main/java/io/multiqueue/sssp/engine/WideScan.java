package io.multiqueue.sssp.engine;

/** Scans batches with 64-bit labels, integer or real, where an entry is a label and a vertex. */
final class WideScan extends BatchScan {
  /** The bits of an infinite double. No offer from there up is a label. */
  private static final long INFINITE = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private final long[] labels;

  WideScan(Search search, int batchSize, Counters counters, Receiver receiver) {
    super(search, 2, batchSize, counters, receiver);
    labels = search.labels().wide;
  }

  @Override
  void fetchVertices(int taken) {
    long loaded = 0;
    for (int i = 0; i < taken; i++) {
      int vertex = (int) batch[2 * i + 1];
      loaded += labels[vertex] + network.firstArc(vertex);
    }
    counters.keepLoaded(loaded);
  }

  private void fetchHeadLabels(int arcs) {
    long loaded = 0;
    for (int i = 0; i < arcs; i++) {
      loaded += labels[network.head((int) listed[i])];
    }
    counters.keepLoaded(loaded);
  }

  /** An entry's tag is the place of its label in the batch. */
  @Override
  int keepLive(int taken) {
    int live = 0;
    long arcs = 0;
    for (int i = 0; i < taken; i++) {
      long label = batch[2 * i];
      int vertex = (int) batch[2 * i + 1];
      int first = network.firstArc(vertex);
      int degree = network.firstArc(vertex + 1) - first;
      int liveMask = (int) (~(labels[vertex] - label) >> 63);
      batch[2 * live] = label;
      batch[2 * live + 1] = vertex;
      firstArcs[live] = (2L * live) << 32 | first;
      degrees[live] = degree;
      arcs += degree & liveMask;
      live -= liveMask;
    }
    liveArcs = arcs;
    return live;
  }

  @Override
  int findBetterOffers(int arcs) {
    if (!isCached) {
      fetchHeadLabels(arcs);
    }
    return network.hasRealWeights() ? findBetterReals(arcs) : findBetterIntegers(arcs);
  }

  /** A sum that overflows is infinite, and is never better. */
  private int findBetterReals(int arcs) {
    int words = 0;
    for (int i = 0; i < arcs; i++) {
      int arc = (int) listed[i];
      int head = network.head(arc);
      double label = Double.longBitsToDouble(batch[(int) (listed[i] >>> 32)]);
      long offer =
          Double.doubleToRawLongBits(label + Double.longBitsToDouble(network.weightBits(arc)));
      betterOffers[words] = offer;
      betterOffers[words + 1] = head;
      words += 2 & belowMask(offer, labels[head]) & belowMask(offer, INFINITE);
    }
    return words / 2;
  }

  /** A sum that overflows is negative, and is never better. */
  private int findBetterIntegers(int arcs) {
    int words = 0;
    for (int i = 0; i < arcs; i++) {
      int arc = (int) listed[i];
      int head = network.head(arc);
      long offer = batch[(int) (listed[i] >>> 32)] + network.weightBits(arc);
      betterOffers[words] = offer;
      betterOffers[words + 1] = head;
      words += 2 & belowMask(offer, labels[head]) & ~belowMask(offer, 0);
    }
    return words / 2;
  }

  /** Returns all ones if {@code value < limit}, and else zero. The difference must fit. */
  private static int belowMask(long value, long limit) {
    return (int) ((value - limit) >> 63);
  }
}
