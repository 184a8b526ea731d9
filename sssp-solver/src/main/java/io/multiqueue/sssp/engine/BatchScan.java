package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Padded;

/**
 * Scans a batch of vertices, and passes on the offers that are below their vertex's label. Entries
 * and offers lie in flat arrays, in the layout of {@link Search#buckets}.
 *
 * <p>A batch passes through short loops that hardly branch on the data: each writes every result
 * and advances only past the good ones. So the cache misses of a whole batch overlap, and no
 * misprediction interrupts them. The loops that only fetch stand apart, because the fewer
 * instructions lie between two loads, the more of them are under way at once.
 */
public abstract class BatchScan extends Padded {
  /** Takes offers that were better than their vertex's label a moment ago. */
  public interface Receiver {
    void receive(long[] offers, int count);
  }

  /** Up to so many arcs, as at nearly every crossing of roads, are listed without a loop. */
  private static final int FEW = 4;

  static final long HIGH_HALF = -1L << 32;

  final Network network;
  final Counters counters;
  final long[] batch;

  /** The arcs to relax, each below a tag that stands for its tail. */
  final long[] listed;

  /** The offers of the listed arcs that are worth passing on. */
  final long[] betterOffers;

  /** For each live entry: its first arc below its tag, and the number of its arcs. */
  final long[] firstArcs;

  final int[] degrees;
  long liveArcs;

  private final Aim aim;
  private final Receiver receiver;

  /** Once so many arcs are listed, a long run of arcs must wait until they are relaxed. */
  private final int listLimit;

  boolean isCached;

  BatchScan(Search search, int words, int batchSize, Counters counters, Receiver receiver) {
    network = search.network();
    aim = search.newAim();

    this.counters = counters;
    this.receiver = receiver;
    batch = new long[words * batchSize];
    firstArcs = new long[batchSize];
    degrees = new int[batchSize];
    listLimit = Math.max(256, FEW * batchSize);
    listed = new long[listLimit + FEW * batchSize];
    betterOffers = new long[words * listed.length];
  }

  /** Returns a scan for batches of up to {@code batchSize} entries, for this search's labels. */
  public static BatchScan of(Search search, int batchSize, Counters counters, Receiver receiver) {
    return search.labels().isNarrow()
        ? new NarrowScan(search, batchSize, counters, receiver)
        : new WideScan(search, batchSize, counters, receiver);
  }

  /** Says that the caller loads labels and arcs into the cache by itself. */
  public final void assumeCachedRegions() {
    isCached = true;
  }

  /** Returns the most offers that a receiver gets at once. */
  public final int mostOffers() {
    return listed.length;
  }

  /** Returns the array that a queue is to put the next batch into. */
  public final long[] batch() {
    return batch;
  }

  /**
   * Moves those of the first {@code taken} entries that are to be scanned to the front, with labels
   * for keys, and counts them.
   */
  public final int dropStale(int taken) {
    if (!isCached) {
      fetchVertices(taken);
    }
    int live = keepLive(aim.toLabels(batch, taken));
    counters.stalePops += taken - live;
    return live;
  }

  /** Returns the number of arcs that leave the vertices of the live entries. */
  public final long liveArcs() {
    return liveArcs;
  }

  /** Scans the vertices of the live entries, of which there are {@code count}. */
  public final void scan(int count) {
    counters.relaxations += liveArcs;
    aim.scans(batch, count, counters);
    if (!isCached) {
      fetchArcs(count);
    }
    relaxListed(listArcs(count));
    counters.scans += count;
  }

  /** Loads the label and the first arc's number of each entry into the cache. */
  abstract void fetchVertices(int taken);

  /** Drops the stale entries, and fills {@link #firstArcs} and {@link #degrees}. */
  abstract int keepLive(int taken);

  /** Fills {@link #betterOffers} from the listed arcs, and returns how many there are. */
  abstract int findBetterOffers(int arcs);

  /** Loads the first few arcs of each entry into the cache. Java has no prefetch. */
  private void fetchArcs(int count) {
    int last = network.arcCount() - 1;
    int loaded = 0;
    for (int i = 0; last >= 0 && i < count; i++) {
      int first = (int) firstArcs[i];
      loaded += network.head(Math.min(last, first)) + network.head(Math.min(last, first + FEW - 1));
    }
    counters.keepLoaded(loaded);
  }

  private int listArcs(int entries) {
    int count = 0;
    for (int i = 0; i < entries; i++) {
      int degree = degrees[i];
      long arc = firstArcs[i];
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
        relaxListed(count);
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

  private void relaxListed(int arcs) {
    receiver.receive(betterOffers, findBetterOffers(arcs));
  }
}
