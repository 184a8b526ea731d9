package io.multiqueue.sssp.engine;

import io.multiqueue.internal.Padded;
import java.util.Arrays;

/** Scans a batch of vertices, and collects a new entry for each label that it lowers. */
abstract class BatchScan extends Padded {
  final long[] batch;
  long[] newEntries;
  int newCount;

  BatchScan(int batchWords) {
    batch = new long[batchWords];
    newEntries = new long[2 * batchWords];
  }

  /** Makes the source's entry. */
  abstract void addSource(int source);

  /**
   * Moves those of the first {@code taken} entries that are not stale to the front, and counts
   * them.
   */
  abstract int dropStale(int taken);

  /** Scans the vertices of the first {@code count} entries. */
  abstract void scan(int count);

  final void reserve(int words) {
    if (words > newEntries.length) {
      newEntries = Arrays.copyOf(newEntries, Math.max(words, 2 * newEntries.length));
    }
  }
}
