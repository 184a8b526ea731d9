package io.multiqueue.sssp.design;

import io.multiqueue.QueueObserver;
import io.multiqueue.bucket.BucketQueue;
import io.multiqueue.bucket.Buckets;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.LongHeap;
import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Labels;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.ThreadKind;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm, with a new entry for each improvement: O(m log m). It is the baseline that
 * the other designs are verified against.
 *
 * <p>The order is exact. Only the entries of the current bucket stand in a heap; later ones wait
 * unsorted. That keeps the heap shallow, and lets a whole bucket's vertices be fetched at once.
 */
final class Dijkstra implements Design {
  private static final int BATCH = 256;

  @Override
  public String name() {
    return "dijkstra";
  }

  @Override
  public ThreadKind threadKind(ThreadKind asked) {
    return ThreadKind.SEQUENTIAL;
  }

  @Override
  public Counters solve(Search search) {
    return new Solve(search).from(search.source());
  }

  private static final class Solve {
    private final Network network;
    private final long[] labels;
    private final @Nullable QueueObserver observer;
    private final Buckets buckets;
    private final BucketQueue later;
    private final LongHeap heap = new LongHeap();
    private final long[] batch = new long[2 * BATCH];
    private final Counters counters = new Counters();
    private long currentBucket;

    Solve(Search search) {
      network = search.network();
      labels = search.wideLabels();
      observer = search.observer();
      buckets = search.buckets(BucketWidth.usable(BucketWidth.of(network) / 2, network));
      later = new BucketQueue(buckets);
    }

    Counters from(int source) {
      insert(0, source);
      while (heap.size() + later.size() > 0) {
        if (heap.size() == 0) {
          openNextBucket();
        } else {
          settleNext();
        }
      }
      return counters;
    }

    /**
     * Entries that are already stale skip the heap, unless an observer needs them in their turn.
     */
    private void openNextBucket() {
      currentBucket = later.firstBucket();
      while (later.firstBucket() == currentBucket) {
        int taken = later.take(batch, BATCH, 0);
        counters.keepLoaded(Labels.touch(network, labels, batch, taken));
        for (int i = 0; i < taken; i++) {
          if (batch[2 * i] > labels[(int) batch[2 * i + 1]] && observer == null) {
            counters.countStalePop();
          } else {
            heap.push(batch[2 * i], batch[2 * i + 1]);
          }
        }
      }
    }

    private void settleNext() {
      long label = heap.topKey();
      int vertex = (int) heap.topValue();
      heap.pop();
      if (observer != null) {
        observer.deleted(label, vertex);
      }
      if (label > labels[vertex]) {
        counters.countStalePop();
        return;
      }
      counters.countScan();
      for (int arc = network.firstArc(vertex), end = network.firstArc(vertex + 1);
          arc < end;
          arc++) {
        int head = network.head(arc);
        long offer = Labels.extend(network, label, arc);
        if (offer < labels[head]) {
          labels[head] = offer;
          insert(offer, head);
        }
      }
    }

    private void insert(long label, int vertex) {
      if (buckets.of(label) == currentBucket) {
        heap.push(label, vertex);
      } else {
        later.add(label, vertex);
      }
      if (observer != null) {
        observer.inserted(label, vertex);
      }
    }
  }
}
