package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;

/** Scans batches with 31-bit labels, where an entry or an offer is one long: label above vertex. */
final class NarrowScan extends BatchScan {
  private final int[] labels;

  /** The label of each listed arc's head. */
  private final int[] headLabels = new int[listed.length];

  NarrowScan(Network network, int[] labels, int batchSize, Counters counters, Receiver receiver) {
    super(network, 1, batchSize, counters, receiver);
    this.labels = labels;
  }

  @Override
  int keepLive(int taken) {
    if (regions == null) {
      fetchLabels(taken);
    }
    int live = 0;
    long bits = 0;
    for (int i = 0; i < taken; i++) {
      long entry = batch[i];
      batch[live] = entry;
      bits |= entry;
      live += 1 + ((labels[(int) entry] - (int) (entry >>> 32)) >> 31);
    }
    counters.labelBits |= bits >>> 32;
    return live;
  }

  @Override
  long tag(int i) {
    return batch[i] & HIGH_HALF;
  }

  @Override
  void fetchArcs(int count, int[] firstArcs) {
    int loaded = 0;
    for (int i = 0; i < count; i++) {
      loaded += Labels.touch(network, firstArcs[i]) + Labels.touch(network, firstArcs[i] + 3);
    }
    counters.keepLoaded(loaded);
  }

  @Override
  int findBetterOffers(int arcs) {

    for (int i = 0; i < arcs; i++) {
      listed[i] = offerOf(listed[i]);
    }
    if (regions == null) {
      readLabels(arcs);
    } else {
      readOwnLabels(arcs, regions);
    }
    return keepBetter(arcs);
  }

  private long offerOf(long listedArc) {
    int arc = (int) listedArc;
    return (listedArc & HIGH_HALF) + (network.weightBits(arc) << 32 | network.head(arc));
  }

  private void fetchLabels(int count) {
    int loaded = 0;
    for (int i = 0; i < count; i++) {
      loaded += labels[(int) batch[i]];
    }
    counters.keepLoaded(loaded);
  }

  private void readLabels(int count) {
    for (int i = 0; i < count; i++) {
      headLabels[i] = labels[(int) listed[i]];
    }
  }

  /** An own vertex is read in place of a foreign one, which then counts as not reached. */
  private void readOwnLabels(int count, Regions owners) {
    int standIn = vertex(0);
    for (int i = 0; i < count; i++) {
      int head = (int) listed[i];
      int foreign = owners.foreignMask(head, owner);
      headLabels[i] = labels[head ^ ((head ^ standIn) & foreign)] | foreign >>> 1;
    }
  }

  /** An offer past 31 bits is never better. */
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
