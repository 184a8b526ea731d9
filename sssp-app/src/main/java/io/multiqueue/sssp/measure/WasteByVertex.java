package io.multiqueue.sssp.measure;

import io.multiqueue.QueueObserver;
import io.multiqueue.sssp.engine.Query;

/** Counts each vertex's wasted scans in a run on virtual threads. */
final class WasteByVertex implements QueueObserver {
  private final ScanSpotter spotter;
  private final int[] scans;

  WasteByVertex(int vertices, Query query) {
    spotter = new ScanSpotter(vertices, query);
    scans = new int[vertices];
  }

  @Override
  public void inserted(long key, long vertex) {
    spotter.inserted(key, (int) vertex);
  }

  @Override
  public void deleted(long key, long vertex) {
    scans[(int) vertex] += spotter.isScanned(key, (int) vertex) ? 1 : 0;
  }

  int wastedScans(int vertex) {
    return Math.max(0, scans[vertex] - 1);
  }
}
