package io.multiqueue.sssp.design.tuned;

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

  private Rescans(int vertices, int bits) {
    this.bits = bits;
    scanned = new boolean[(vertices >> bits) + 1];
  }

  static Rescans ofSome(int vertices) {
    return new Rescans(vertices, vertices <= SMALL_GRAPH ? 0 : GROUP_BITS);
  }

  static Rescans ofAll(int vertices) {
    return new Rescans(vertices, 0);
  }

  /** Notes the scans of a batch's first entries, and tallies what the sampled ones stand for. */
  void count(BatchScan batch, int entries, ScanReport report) {
    int mask = (1 << bits) - 1;
    int sampled = 0;
    int repeated = 0;
    for (int i = 0; i < entries; i++) {
      int vertex = batch.vertex(i);
      // Mixing in higher bits keeps the sample from following a pattern of the numbering.
      if (((vertex ^ (vertex >>> GROUP_BITS)) & mask) == 0) {
        sampled++;
        repeated += scanned[vertex >> bits] ? 1 : 0;
        scanned[vertex >> bits] = true;
      }
    }
    report.representedScans += sampled << bits;
    report.rescans += repeated << bits;
  }
}
