package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.LongHeap;
import org.jspecify.annotations.Nullable;

/**
 * A sequential queue in exact order, which drops stale entries by itself.
 *
 * <p>Only the entries of the current bucket stand in a heap; later ones wait unsorted. That keeps
 * the heap shallow, and lets a whole bucket's vertices be fetched at once.
 */
public final class ExactQueue implements BucketQueue.Destination {
  private static final int BATCH = 256;

  private final Network network;
  private final LabelArray labels;
  private final @Nullable QueueObserver observer;
  private final Buckets buckets;
  private final BucketQueue later;
  private final LongHeap heap = new LongHeap();
  private final long[] batch = new long[2 * BATCH];
  private long currentBucket = -1;
  private long label;
  private int vertex;

  /** The width of the buckets affects only the speed. */
  public ExactQueue(Search search, double width) {
    network = search.network();
    labels = search.labels();
    observer = search.observer();
    double usable = BucketWidth.usable(width, network);
    buckets = network.hasRealWeights() ? Buckets.ofReals(usable) : Buckets.ofIntegers(usable);
    later = new BucketQueue(buckets);
  }

  public int size() {
    return heap.size() + later.size();
  }

  /** Inserts a new entry. */
  public void insert(long newLabel, int newVertex) {
    adopt(newLabel, newVertex);
    if (observer != null) {
      observer.inserted(newLabel, newVertex);
    }
  }

  @Override
  public void adopt(long newLabel, int newVertex) {
    if (buckets.of(newLabel) == currentBucket) {
      heap.push(newLabel, newVertex);
    } else {
      later.add(newLabel, newVertex);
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

  /** Deletes up to the next entry that is not stale, and returns false if there is none. */
  public boolean next(Counters counters) {
    while (true) {
      while (heap.size() == 0) {
        if (later.size() == 0) {
          return false;
        }
        openNextBucket(counters);
      }
      label = heap.topKey();
      vertex = (int) heap.topValue();
      heap.pop();
      if (observer != null) {
        observer.deleted(label, vertex);
      }
      if (label <= labels.get(vertex)) {
        return true;
      }
      counters.stalePops++;
    }
  }

  /** Returns the label of the entry that {@link #next} found. */
  public long label() {
    return label;
  }

  public int vertex() {
    return vertex;
  }

  /** Scans the vertex that {@link #next} found. */
  public void scan(Counters counters) {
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
        if (batch[2 * i] > labels.get((int) batch[2 * i + 1]) && observer == null) {
          counters.stalePops++;
        } else {
          heap.push(batch[2 * i], batch[2 * i + 1]);
        }
      }
    }
  }
}
