package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.engine.Labels;
import io.multiqueue.sssp.engine.Query;
import java.util.Arrays;

/**
 * Tells from a queue's operations which deletions were scanned: those of their vertex's best entry,
 * below the target's. On virtual threads that is exact, since nothing happens between a deletion
 * and its test. Real threads may find an entry stale a moment later.
 */
final class ScanSpotter {
  private final long[] bestKeys;
  private final int target;

  ScanSpotter(int vertices, Query query) {
    bestKeys = new long[vertices];
    Arrays.fill(bestKeys, Labels.UNREACHED);
    target = query.target();
  }

  void inserted(long key, int vertex) {
    bestKeys[vertex] = Math.min(key, bestKeys[vertex]);
  }

  boolean isScanned(long key, int vertex) {
    return key == bestKeys[vertex] && (target == Query.NO_TARGET || key < bestKeys[target]);
  }
}
