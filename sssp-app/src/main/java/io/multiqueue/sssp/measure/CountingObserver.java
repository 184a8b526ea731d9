package io.multiqueue.sssp.measure;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Progress;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Passes operations on, and reports progress. It counts only the entries of one vertex in many, so
 * that the threads of a traced run share no further write per operation.
 */
final class CountingObserver implements QueueObserver {
  private static final int ONE_IN = 1 << 12;

  private final QueueObserver next;
  private final Progress progress;
  private final AtomicLong done = new AtomicLong();
  private final long total;

  CountingObserver(QueueObserver next, Progress progress, long total) {
    this.next = next;
    this.progress = progress;

    this.total = total;
  }

  @Override
  public void inserted(long key, long vertex) {
    next.inserted(key, vertex);
  }

  @Override
  public void deleted(long key, long vertex) {
    next.deleted(key, vertex);
    if (vertex % ONE_IN == 0) {
      progress.update(done.addAndGet(2 * ONE_IN), total);
    }
  }
}
