package io.multiqueue.sssp.forecast;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.LongMap;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Labels;
import io.multiqueue.sssp.engine.PathTree;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import java.util.Arrays;

/**
 * One observed run of exact Dijkstra: the distances that other runs must equal, and the order of
 * deletions that the forecast works from. A <i>place</i> is a deletion's number in that order.
 */
public final class ExactRun {
  private final Distances distances;
  private final PathTree tree;
  private final Trace trace;

  public ExactRun(Network network, int source) throws InterruptedException {
    trace = new Trace(network.vertexCount());
    try (Solver solver = new Solver(network)) {
      distances = solver.solve(Designs.BASELINE, Settings.forThreads(1), source, trace).distances();
    }
    tree = new PathTree(distances);
    if (!tree.provesShortest()) {
      throw new IllegalStateException("Dijkstra's distances fail their own proof");
    }
  }

  public Distances distances() {
    return distances;
  }

  public int reached() {
    return trace.settled;
  }

  public PathTree tree() {
    return tree;
  }

  /** Returns the mean length of the queue over the deletions. */
  public double frontier() {
    return trace.lengths.meanLength();
  }

  /** Returns how many entries with the same key a deletion leaves in the queue, on average. */
  public double ties() {
    return trace.lengths.meanTies();
  }

  /** Returns the share of the entries that are inserted with the key that was deleted last. */
  double shareWithoutLead() {
    return (double) trace.withoutLead / trace.deletions;
  }

  /** Returns the share of the reached vertices that lie on {@link LongPaths}. */
  double shareOnPaths() {
    return trace.paths.share();
  }

  /** Returns the queue's length before the deletion at {@code place}. */
  int length(int place) {
    return trace.lengthAt[place];
  }

  /**
   * Returns whether the entry that leaves {@code ahead} places after this one is in the queue yet.
   */
  boolean isQueued(int place, int ahead) {
    return ahead < trace.deletions - place && trace.insertedAt[place + ahead] <= place;
  }

  /** Returns the key of the entry that is deleted at a place. */
  long key(int place) {
    return trace.keys[place];
  }

  /** Returns the vertex of the entry that is deleted at a place. */
  int vertex(int place) {
    return trace.vertexAt[place];
  }

  /** Returns how many deletions before the one at {@code place} had the same key. */
  int tiesBefore(int place) {
    return place - firstPlaceOf(trace.keys[place], 0, place);
  }

  public int deletions() {
    return trace.deletions;
  }

  /** Returns the place at which a reached vertex was settled. */
  int place(int vertex) {
    return trace.places[vertex] - 1;
  }

  /**
   * Returns the place that an entry for a vertex would have had with a label above its distance;
   * among ties, the middle.
   */
  double placeOfLabel(int vertex, long label) {
    int first = firstPlaceFrom(place(vertex), label);
    boolean tied = first < trace.deletions && trace.keys[first] == label;
    return (first + (tied ? firstPlaceFrom(first, label + 1) : first) - 1) / 2.0;
  }

  /** Looks ahead in doubling strides, since the place is mostly near. */
  private int firstPlaceFrom(int start, long key) {
    int low = start;
    long stride = 1;
    while (low + stride < trace.deletions && trace.keys[(int) (low + stride)] < key) {
      low = (int) (low + stride);
      stride *= 2;
    }
    return firstPlaceOf(key, low, (int) Math.min(trace.deletions, low + stride));
  }

  /** Returns the first place in a range whose key is no smaller, or else the range's end. */
  private int firstPlaceOf(long key, int from, int until) {
    int low = from;
    for (int high = until; low < high; ) {
      int middle = (low + high) >>> 1;
      if (trace.keys[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static final class Trace implements QueueObserver {
    /** One more than each vertex's place; 0 until it is settled. */
    final int[] places;

    long[] keys;
    int[] vertexAt;
    int[] lengthAt;

    /** For each place, the number of deletions before its entry was inserted. */
    int[] insertedAt;

    /** The same for the entries now in the queue. */
    final LongMap queued = new LongMap();

    final LongPaths paths = new LongPaths();
    final QueueLengths lengths = new QueueLengths();

    int deletions;
    int settled;
    int withoutLead;

    Trace(int vertices) {
      places = new int[vertices];
      keys = new long[vertices + vertices / 4 + 4];
      vertexAt = new int[keys.length];
      lengthAt = new int[keys.length];
      insertedAt = new int[keys.length];
    }

    @Override
    public void inserted(long key, long vertex) {
      lengths.inserted(key, vertex);
      withoutLead += deletions > 0 && keys[deletions - 1] == key ? 1 : 0;
      queued.put(Labels.fingerprint(key, vertex), deletions);
    }

    @Override
    public void deleted(long key, long vertex) {
      if (deletions == keys.length) {
        keys = Arrays.copyOf(keys, (int) Math.min(Network.MAX_ARCS, 3L * deletions / 2));
        vertexAt = Arrays.copyOf(vertexAt, keys.length);
        lengthAt = Arrays.copyOf(lengthAt, keys.length);
        insertedAt = Arrays.copyOf(insertedAt, keys.length);
      }
      int slot = queued.find(Labels.fingerprint(key, vertex));
      insertedAt[deletions] = slot == LongMap.ABSENT ? 0 : (int) queued.removeAt(slot);

      vertexAt[deletions] = (int) vertex;
      lengthAt[deletions] = lengths.length();
      lengths.deleted(key, vertex);
      keys[deletions++] = key;
      if (places[(int) vertex] == 0) {
        places[(int) vertex] = deletions;
        settled++;
        paths.settle(deletions - 1, insertedAt[deletions - 1], lengthAt[deletions - 1]);
      }
    }
  }
}
