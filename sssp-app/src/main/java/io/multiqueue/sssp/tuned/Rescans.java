package io.multiqueue.sssp.tuned;

import io.multiqueue.sssp.engine.BatchScan;

/**
 * Recognises repeated scans, for a sample of one vertex in each group of consecutive numbers.
 * Threads mark vertices with no synchronisation: a mark that one of them misses makes the count a
 * little low.
 */
final class Rescans {
  /** Up to so many vertices, all are watched. */
  private static final int SMALL_GRAPH = 1 << 13;

  private static final int GROUP_BITS = 5;

  private final int bits;
  private final boolean[] scanned;

  Rescans(int vertices) {
    bits = vertices <= SMALL_GRAPH ? 0 : GROUP_BITS;
    scanned = new boolean[(vertices >> bits) + 1];
  }

  /**
   * Notes the scans of a batch's first entries, and returns how many repeated scans they stand for.
   */
  int count(BatchScan batch, int entries) {
    int mask = (1 << bits) - 1;
    int repeated = 0;
    for (int i = 0; i < entries; i++) {
      int vertex = batch.vertex(i);
      // Mixing in higher bits keeps the sample from following a pattern of the numbering.
      if (((vertex ^ (vertex >>> GROUP_BITS)) & mask) == 0) {
        repeated += scanned[vertex >> bits] ? 1 : 0;
        scanned[vertex >> bits] = true;
      }
    }
    return repeated << bits;
  }
}
