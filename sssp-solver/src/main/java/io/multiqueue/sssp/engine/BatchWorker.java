package io.multiqueue.sssp.engine;

import io.multiqueue.internal.Padded;
import java.util.Arrays;

/**
 * One thread of a search that trades the entries that it has made for a batch to scan. Any thread
 * may lower any label. Entries lie in flat arrays, in the layout of {@link Search#buckets}.
 */
public abstract class BatchWorker extends Padded implements Worker {
  private final LabelArray labels;
  private final Aim aim;
  private final BatchScan scan;
  private final Hoard.Share share;
  private final Counters counters;
  private long[] newEntries = new long[64];
  private int newCount;
  private int held;

  /**
   * Creates a worker for batches of up to {@code batchSize} entries. The first of a solve makes the
   * source's entry.
   */
  protected BatchWorker(
      Search search, Hoard hoard, boolean isFirst, int batchSize, Counters counters) {
    share = hoard.new Share();
    this.counters = counters;
    labels = search.labels();
    aim = search.newAim();
    scan = BatchScan.of(search, batchSize, counters, new Lowering());
    if (isFirst) {
      search.buckets(1).set(newEntries, newCount++, aim.key(0, search.source()), search.source());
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

  /** Deletes entries for a {@linkplain Hoard purge}, however far ahead; 0 if it can get none. */
  protected abstract int takeAny(long[] batch);

  /** Returns its tries at a lock so far; 0 if the queue has none. */
  protected long lockAttempts() {
    return 0;
  }

  @Override
  public final int take() {
    if (share.isPurgeDue()) {
      purge();
    }
    do {
      int taken = exchange(newEntries, newCount, scan.batch());
      newCount = 0;
      if (taken <= 0) {
        return taken;
      }
      share.count(-taken);
      held = scan.dropStale(taken);
    } while (held == 0);
    return held;
  }

  /** Leaves the live entries among the new ones, which the next exchange inserts. */
  private void purge() {
    leave(newEntries, newCount);
    newCount = 0;
    int words = labels.isNarrow() ? 1 : 2;
    for (int taken = takeAny(scan.batch()); taken > 0; taken = takeAny(scan.batch())) {
      int live = scan.dropStale(taken);
      reserve(words * (newCount + live));
      System.arraycopy(scan.batch(), 0, newEntries, words * newCount, words * live);
      newCount += live;
      share.count(live - taken);
    }
    aim.toEntries(newEntries, newCount);
    share.purged();
    counters.purges++;
  }

  @Override
  public final void scan() {
    scan.scan(held);
    aim.toEntries(newEntries, newCount);
    share.count(newCount);
  }

  @Override
  public final void rest() {
    leave(newEntries, newCount);
    newCount = 0;
    counters.lockAttempts = lockAttempts();
  }

  private final class Lowering implements BatchScan.Receiver {
    @Override
    public void receive(long[] offers, int count) {
      if (labels.isNarrow()) {
        lowerNarrow(offers, count);
      } else {
        lowerWide(offers, count);
      }
    }
  }

  private void lowerNarrow(long[] offers, int count) {
    reserve(newCount + count);
    int made = newCount;
    for (int i = 0; i < count; i++) {
      int label = (int) (offers[i] >>> 32);
      if (label < Labels.getAndLower(labels.narrow, (int) offers[i], label)) {
        newEntries[made++] = offers[i];
      }
    }
    newCount = made;
  }

  private void lowerWide(long[] offers, int count) {
    reserve(2 * (newCount + count));
    int made = newCount;
    for (int i = 0; i < count; i++) {
      int vertex = (int) offers[2 * i + 1];

      if (offers[2 * i] < Labels.getAndLower(labels.wide, vertex, offers[2 * i])) {
        newEntries[2 * made] = offers[2 * i];
        newEntries[2 * made++ + 1] = vertex;
      }
    }
    newCount = made;
  }

  private void reserve(int words) {
    if (words > newEntries.length) {
      newEntries = Arrays.copyOf(newEntries, Math.max(words, 2 * newEntries.length));
    }
  }
}
