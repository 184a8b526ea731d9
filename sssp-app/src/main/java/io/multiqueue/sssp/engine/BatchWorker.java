package io.multiqueue.sssp.engine;

import io.multiqueue.internal.Padded;

/**
 * One thread of Dijkstra's algorithm that trades the entries that it has made for a batch to scan.
 * Entries lie in flat arrays, in the layout of {@link Search#buckets}.
 */
public abstract class BatchWorker extends Padded implements Worker {
  private final BatchScan scan;
  private final Counters counters;
  private int held;

  /** Creates the worker with this number, for batches of up to {@code batchSize} entries. */
  protected BatchWorker(Search search, int number, int batchSize, Counters counters) {
    this.counters = counters;
    scan =
        search.labels().isNarrow()
            ? new NarrowScan(search.network(), search.labels().narrow, batchSize, counters)
            : new WideScan(search.network(), search.labels().wide, batchSize, counters);
    if (number == 0) {
      scan.addSource(search.source());
    }
  }

  /**
   * Inserts the first {@code count} new entries, and then deletes entries into {@code batch}.
   *
   * @return how many were deleted, or {@link #IDLE} or {@link #WAITING}
   */
  protected abstract int exchange(long[] newEntries, int count, long[] batch);

  /** Inserts the first {@code count} new entries, because the thread is about to leave the core. */
  protected abstract void leave(long[] newEntries, int count);

  /** Returns its tries at a lock so far; 0 if the queue has none. */
  protected abstract long lockAttempts();

  @Override
  public final int take() {
    do {
      int taken = exchange(scan.newEntries, scan.newCount, scan.batch);
      scan.newCount = 0;
      if (taken <= 0) {
        return taken;
      }
      held = scan.dropStale(taken);
      counters.stalePops += taken - held;
    } while (held == 0);
    return held;
  }

  @Override
  public final void scan() {
    scan.scan(held);
    counters.scans += held;
  }

  @Override
  public final void rest() {
    leave(scan.newEntries, scan.newCount);
    scan.newCount = 0;
    counters.lockAttempts = lockAttempts();
  }
}
