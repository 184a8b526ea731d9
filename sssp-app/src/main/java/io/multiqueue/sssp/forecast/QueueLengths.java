package io.multiqueue.sssp.forecast;

import io.multiqueue.QueueObserver;

/** Follows the length of a queue in exact order, and its ties, over one thread's search. */
public final class QueueLengths implements QueueObserver {
  private int length;
  private long lastKey = -1;
  private long equalKeys;
  private long deletions;
  private double lengths;
  private double ties;

  @Override
  public void inserted(long key, long vertex) {
    length++;
  }

  @Override
  public void deleted(long key, long vertex) {
    equalKeys = key == lastKey ? equalKeys + 1 : 0;
    lastKey = key;
    ties += (double) equalKeys;
    lengths += length--;
    deletions++;
  }

  /** Returns the number of entries now in the queue. */
  int length() {
    return length;
  }

  public long deletions() {
    return deletions;
  }

  /** Returns the mean length of the queue over the deletions. */
  public double meanLength() {
    return lengths / (double) Math.max(1, deletions);
  }

  /** Returns how many entries with the same key a deletion leaves there, on average. */
  public double meanTies() {
    return ties / (double) Math.max(1, deletions);
  }
}
