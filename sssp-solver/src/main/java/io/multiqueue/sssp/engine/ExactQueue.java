package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.LongHeap;
import org.jspecify.annotations.Nullable;

/**
 * A sequential queue in exact order, which drops stale entries by itself, and all of them once the
 * first is beyond its {@link Aim}.
 *
 * <p>Only the entries of the current bucket stand in a heap; later ones wait unsorted. That keeps
 * the heap shallow, and lets a whole bucket's vertices be fetched at once.
 */
public final class ExactQueue implements BucketQueue.Destination {
  private static final int BATCH = 256;

  private final Network network;
  private final LabelArray labels;
  private final Aim aim;
  private final @Nullable QueueObserver observer;
  private final Buckets buckets;
  private final BucketQueue later;
  private final LongHeap heap = new LongHeap();
  private final long[] batch = new long[2 * BATCH];
  private long currentBucket = -1;
  private boolean isOver;
  private long key;
  private long label;
  private int vertex;

  /** The width of the buckets affects only the speed. */
  public ExactQueue(Search search, double width) {
    network = search.network();
    labels = search.labels();
    aim = search.newAim();
    observer = search.observer();
    double usable = BucketWidth.usable(width, network);
    buckets = network.hasRealWeights() ? Buckets.ofReals(usable) : Buckets.ofIntegers(usable);
    later = new BucketQueue(buckets);
  }

  /** Makes a search in exact order, of so many scans at most, and returns the last one's vertex. */
  public static int run(Search search, long mostScans, Counters counters) {
    ExactQueue queue = new ExactQueue(search, search.sampledWidth() / 2);
    queue.insert(0, search.source());
    int last = search.source();
    while (counters.scans < mostScans && queue.next(counters)) {
      last = queue.vertex;
      queue.scan(counters);
    }
    return last;
  }

  public int size() {
    return isOver ? 0 : heap.size() + later.size();
  }

  /** Inserts the entry for a new label. */
  public void insert(long newLabel, int newVertex) {
    long newKey = aim.key(newLabel, newVertex);
    adopt(newKey, newVertex);
    if (observer != null) {
      observer.inserted(newKey, newVertex);
    }
  }

  /** Rounding can put a key of A* just before the current bucket. */
  @Override
  public void adopt(long newKey, int newVertex) {
    if (buckets.of(newKey) <= currentBucket) {
      heap.push(newKey, newVertex);
    } else {
      later.add(newKey, newVertex);
    }
  }

  /** Moves all entries to another queue, in no particular order. */
  public void moveTo(BucketQueue.Destination destination) {
    for (; heap.size() > 0; heap.pop()) {
      destination.adopt(heap.topKey(), (int) heap.topValue());
    }
    later.moveTo(destination);
    currentBucket = -1;
  }

  /**
   * Deletes up to the next entry that is not stale, and returns false if there is none. The caller
   * must scan it.
   */
  public boolean next(Counters counters) {
    while (true) {
      while (heap.size() == 0) {
        if (later.size() == 0) {
          return false;
        }
        openNextBucket(counters);
      }
      if (heap.topKey() >= aim.limit()) {
        isOver = true;
        return false;
      }
      key = heap.topKey();
      vertex = (int) heap.topValue();
      heap.pop();
      if (observer != null) {
        observer.deleted(key, vertex);
      }
      label = aim.labelOf(key, vertex);
      if (label != Aim.STALE) {
        aim.scans(vertex, counters);
        return true;
      }
      counters.stalePops++;
    }
  }

  /** Returns the key of the entry that {@link #next} found. */
  public long key() {
    return key;
  }

  public long label() {
    return label;
  }

  public int vertex() {
    return vertex;
  }

  /** Scans the vertex that {@link #next} found. */
  private void scan(Counters counters) {
    counters.scans++;
    long tailLabel = label;
    int first = network.firstArc(vertex);
    int end = network.firstArc(vertex + 1);
    counters.relaxations += end - first;
    for (int arc = first; arc < end; arc++) {
      int head = network.head(arc);
      long offer = Labels.extend(network, tailLabel, arc);
      if (labels.lower(head, offer)) {
        insert(offer, head);
      }
    }
  }

  /** Entries that are already stale skip the heap, unless an observer needs them in their turn. */
  private void openNextBucket(Counters counters) {
    currentBucket = later.firstBucket();
    while (later.firstBucket() == currentBucket) {
      int taken = later.take(batch, BATCH, 0);
      long loaded = 0;
      for (int i = 0; i < taken; i++) {
        int waiting = (int) batch[2 * i + 1];
        loaded += labels.get(waiting) + Labels.touch(network, network.firstArc(waiting));
      }
      counters.keepLoaded(loaded);
      for (int i = 0; i < taken; i++) {
        if (observer == null && aim.labelOf(batch[2 * i], (int) batch[2 * i + 1]) == Aim.STALE) {
          counters.stalePops++;
        } else {
          heap.push(batch[2 * i], batch[2 * i + 1]);
        }
      }
    }
  }
}
