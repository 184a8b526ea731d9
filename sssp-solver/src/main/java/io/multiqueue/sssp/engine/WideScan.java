package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import org.jspecify.annotations.Nullable;

/** Scans batches with 64-bit labels, integer or real, where an entry is a label and a vertex. */
final class WideScan extends BatchScan {
  /** The bits of an infinite double. No offer from there up is a label. */
  private static final long INFINITE = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private final long[] labels;

  WideScan(Network network, long[] labels, int batchSize, Counters counters, Receiver receiver) {
    super(network, 2, batchSize, counters, receiver);
    this.labels = labels;
  }

  @Override
  int keepLive(int taken) {
    long loaded = 0;
    for (int i = 0; regions == null && i < taken; i++) {
      loaded += labels[(int) batch[2 * i + 1]];
    }
    counters.keepLoaded(loaded);
    int live = 0;
    for (int i = 0; i < taken; i++) {
      long label = batch[2 * i];
      long vertex = batch[2 * i + 1];
      batch[2 * live] = label;
      batch[2 * live + 1] = vertex;
      live += 1 + (int) ((labels[(int) vertex] - label) >> 63);
    }
    return live;
  }

  @Override
  long tag(int i) {
    return (2L * i) << 32;
  }

  @Override
  void fetchArcs(int count, int[] firstArcs) {
    long loaded = 0;
    for (int i = 0; i < count; i++) {
      int arc = firstArcs[i];
      loaded += arc < network.arcCount() ? network.head(arc) + network.weightBits(arc) : 0;
    }
    counters.keepLoaded(loaded);
  }

  @Override
  int findBetterOffers(int arcs) {
    long loaded = 0;
    for (int i = 0; regions == null && i < arcs; i++) {
      loaded += labels[network.head((int) listed[i])];
    }
    counters.keepLoaded(loaded);
    return keepBetter(arcs, regions, network.hasRealWeights());
  }

  /**
   * An own vertex is read in place of a foreign one, which then counts as not reached. A sum that
   * overflows is never better.
   */
  private int keepBetter(int arcs, @Nullable Regions owners, boolean real) {
    long limit = real ? INFINITE : Labels.UNREACHED;
    int standIn = vertex(0);
    int words = 0;
    for (int i = 0; i < arcs; i++) {
      int arc = (int) listed[i];
      int head = network.head(arc);
      long label = batch[(int) (listed[i] >>> 32)];
      long weight = network.weightBits(arc);
      long offer =
          real
              ? Double.doubleToRawLongBits(
                  Double.longBitsToDouble(label) + Double.longBitsToDouble(weight))
              : label + weight;
      int foreign = owners == null ? 0 : owners.foreignMask(head, owner);
      long known = labels[head ^ ((head ^ standIn) & foreign)] | (long) foreign >>> 1;
      betterOffers[words] = offer;
      betterOffers[words + 1] = head;
      words += betterMask(offer, known, limit) & 2;
    }
    return words / 2;
  }

  /** Returns all ones if {@code 0 <= offer && offer < known && offer < limit}, and else zero. */
  private static int betterMask(long offer, long known, long limit) {
    return (int) ((~offer & (offer - known) & (offer - limit)) >> 63);
  }
}
