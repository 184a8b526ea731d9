package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import java.util.function.IntUnaryOperator;

/**
 * Scans batches with 31-bit labels, where an entry or an offer is one long: label above vertex.
 *
 * <p>A batch passes through short loops that hardly branch on the data: each writes every result
 * and advances only past the good ones. So the cache misses of a whole batch overlap, and no
 * misprediction interrupts them. The loops that only fetch stand apart, because the fewer
 * instructions lie between two loads, the more of them are under way at once.
 *
 * <p>The loops are called through an array so that the JIT cannot merge them. Each is then compiled
 * early and by itself.
 */
final class NarrowScan extends BatchScan {
  /** Up to so many arcs, as at nearly every crossing of roads, are listed without a loop. */
  private static final int FEW = 4;

  private static final long LABEL = -1L << 32;

  private final Network network;
  private final int[] labels;
  private final Counters counters;
  private final int[] firstArcs;

  /** The arcs to relax, each under its tail's label; then, in place, their offers. */
  private final long[] listed;

  /** Once so many arcs are listed, a long run of arcs must wait until they are relaxed. */
  private final int listLimit;

  private final long[] betterOffers;

  // Each loop is given the number of items that the one before has left.
  private final IntUnaryOperator[] entriesToArcs = {
    this::findArcs, this::fetchArcs, this::listArcs
  };
  private final IntUnaryOperator[] arcsToEntries = {
    this::extend, this::fetchHeadLabels, this::keepBetter, this::lowerLabels
  };

  NarrowScan(Network network, int[] labels, int batchSize, Counters counters) {
    super(batchSize);
    this.network = network;
    this.labels = labels;
    this.counters = counters;
    firstArcs = new int[batchSize];
    listLimit = Math.max(1024, FEW * batchSize);
    listed = new long[listLimit + FEW * batchSize];
    betterOffers = new long[listed.length];
  }

  @Override
  void addSource(int source) {
    newEntries[newCount++] = source;
  }

  @Override
  int dropStale(int taken) {
    fetchLabels(batch, taken);
    int live = 0;
    for (int i = 0; i < taken; i++) {
      long entry = batch[i];
      batch[live] = entry;
      live += 1 + ((labels[(int) entry] - (int) (entry >>> 32)) >> 31);
    }
    return live;
  }

  @Override
  void scan(int count) {
    run(arcsToEntries, run(entriesToArcs, count));
  }

  private static int run(IntUnaryOperator[] loops, int items) {
    int left = items;
    for (IntUnaryOperator loop : loops) {
      left = loop.applyAsInt(left);
    }
    return left;
  }

  private int findArcs(int count) {
    for (int i = 0; i < count; i++) {
      firstArcs[i] = network.firstArc((int) batch[i]);
    }
    return count;
  }

  private int fetchArcs(int count) {
    int loaded = 0;
    for (int i = 0; i < count; i++) {
      loaded += Labels.touch(network, firstArcs[i]) + Labels.touch(network, firstArcs[i] + FEW - 1);
    }
    counters.keepLoaded(loaded);
    return count;
  }

  private int fetchHeadLabels(int count) {
    fetchLabels(listed, count);
    return count;
  }

  private void fetchLabels(long[] entries, int count) {
    int loaded = 0;
    for (int i = 0; i < count; i++) {
      loaded += labels[(int) entries[i]];
    }
    counters.keepLoaded(loaded);
  }

  private int listArcs(int entries) {
    int count = 0;
    for (int i = 0; i < entries; i++) {
      long entry = batch[i];
      int degree = network.firstArc((int) entry + 1) - firstArcs[i];
      long arc = (entry & LABEL) | firstArcs[i];
      if (degree > FEW) {
        count = listMany(count, arc, degree);
      } else {
        listed[count] = arc;
        listed[count + 1] = arc + 1;
        listed[count + 2] = arc + 2;
        listed[count + 3] = arc + 3;
        count += degree;
      }
    }
    return count;
  }

  /** Lists a long run of arcs, and leaves room for a batch of short ones. */
  private int listMany(int alreadyListed, long firstArc, int degree) {
    int count = alreadyListed;
    for (int done = 0; done < degree; ) {
      if (count >= listLimit) {
        run(arcsToEntries, count);
        count = 0;
      }
      int length = Math.min(degree - done, listLimit - count);
      for (int i = 0; i < length; i++) {
        listed[count + i] = firstArc + done + i;
      }
      count += length;
      done += length;
    }
    return count;
  }

  /** Turns each listed arc into its offer. */
  private int extend(int count) {
    for (int i = 0; i < count; i++) {
      int arc = (int) listed[i];
      listed[i] = (listed[i] & LABEL) + (network.weightBits(arc) << 32 | network.head(arc));
    }
    return count;
  }

  /** An offer past 31 bits is never better. */
  private int keepBetter(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long offer = listed[i];
      betterOffers[kept] = offer;
      kept += (int) (((offer >>> 32) - labels[(int) offer]) >>> 63);
    }
    return kept;
  }

  /**
   * Makes an entry for each offer that lowers a label, and returns how many new entries there are.
   */
  private int lowerLabels(int offers) {
    reserve(newCount + offers);
    int count = newCount;
    long bits = 0;
    for (int i = 0; i < offers; i++) {
      long offer = betterOffers[i];
      if (Labels.lower(labels, (int) offer, (int) (offer >>> 32))) {
        newEntries[count++] = offer;
        bits |= offer;
      }
    }
    newCount = count;
    counters.labelBits |= bits >>> 32;
    return count;
  }
}
