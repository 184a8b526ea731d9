package io.multiqueue.sssp.measure;

import io.multiqueue.QueueObserver;

/**
 * Counts each vertex's wasted scans in a run on virtual threads. There, nothing happens between a
 * deletion and its test for staleness, so an entry is scanned exactly if it is its vertex's latest.
 */
final class WasteByVertex implements QueueObserver {
  private final long[] latestKeys;
  private final int[] scans;

  WasteByVertex(int vertices) {
    latestKeys = new long[vertices];
    scans = new int[vertices];
  }

  @Override
  public void inserted(long key, long vertex) {
    latestKeys[(int) vertex] = key;
  }

  @Override
  public void deleted(long key, long vertex) {
    scans[(int) vertex] += key == latestKeys[(int) vertex] ? 1 : 0;
  }

  int wastedScans(int vertex) {
    return Math.max(0, scans[vertex] - 1);
  }
}
