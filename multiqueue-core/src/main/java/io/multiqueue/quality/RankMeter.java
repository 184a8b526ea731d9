package io.multiqueue.quality;

import io.multiqueue.QueueObserver;

/**
 * Measures a queue's quality exactly, in O(log size) per operation.
 *
 * <p>A deletion's <i>rank error</i> is the number of entries in the queue with a strictly smaller
 * key. An entry's <i>delay</i> is the number of deletions of a larger key while it was in the
 * queue.
 *
 * <p>A meter is for one thread. For several, record an {@link OperationLog} and replay it here.
 */
public final class RankMeter implements QueueObserver {
  private final RankTree entries = new RankTree();
  private final RankTree.Deletion deletion = new RankTree.Deletion();
  private Histogram rankErrors = new Histogram();
  private Histogram delays = new Histogram();
  private long lastRankError;
  private long lastDelay;

  /** Creates a meter for a queue that is still empty. */
  public RankMeter() {}

  @Override
  public void inserted(long key, long value) {
    entries.add(key, value);
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if no such entry is in the queue
   */
  @Override
  public void deleted(long key, long value) {
    entries.remove(key, value, deletion);
    lastRankError = deletion.rank;
    lastDelay = deletion.delay;
    delays.add(lastDelay);
    rankErrors.add(lastRankError);
  }

  /** Returns the rank errors so far; the histogram goes on filling. */
  public Histogram rankErrors() {
    return rankErrors;
  }

  /** Returns the delays of the entries deleted so far; the histogram goes on filling. */
  public Histogram delays() {
    return delays;
  }

  /** Returns the rank error of the last deletion. */
  public long lastRankError() {
    return lastRankError;
  }

  /** Returns the delay of the entry deleted last. */
  public long lastDelay() {
    return lastDelay;
  }

  /** Returns the number of entries now in the queue. */
  public int size() {
    return entries.size();
  }

  /** Starts new histograms, as after a burn-in. The queue's entries are remembered. */
  public void restart() {
    rankErrors = new Histogram();
    delays = new Histogram();
  }
}
