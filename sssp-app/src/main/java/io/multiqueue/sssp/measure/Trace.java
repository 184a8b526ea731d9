package io.multiqueue.sssp.measure;

import io.multiqueue.QueueObserver;
import io.multiqueue.quality.OperationLog;
import io.multiqueue.sssp.engine.Labels;

/**
 * Logs the operations of real threads, unless they would fill the heap. A design that scans a
 * vertex of high degree again and again can make hundreds of times Dijkstra's.
 */
final class Trace implements QueueObserver {
  private static final int BYTES_PER_OPERATION = 17;

  /** The log's length is a line that all threads write, so one operation in so many reads it. */
  private static final int CHECK_ONE_IN = 256;

  private final OperationLog log = new OperationLog();
  private final long mostOperations;
  private volatile boolean isCutOff;

  Trace(long mostBytes) {
    mostOperations = Math.min(mostBytes / BYTES_PER_OPERATION, Integer.MAX_VALUE);
  }

  /** Returns an observer that lets one thread at a time tell {@code observer}, and needs no log. */
  static QueueObserver inTurn(QueueObserver observer) {
    return new QueueObserver() {
      @Override
      public synchronized void inserted(long key, long value) {
        observer.inserted(key, value);
      }

      @Override
      public synchronized void deleted(long key, long value) {
        observer.deleted(key, value);
      }
    };
  }

  @Override
  public void inserted(long key, long value) {
    if (Labels.fingerprint(key, value) % CHECK_ONE_IN == 0 && log.size() > mostOperations) {
      isCutOff = true;
    }
    if (!isCutOff) {
      log.inserted(key, value);
    }
  }

  @Override
  public void deleted(long key, long value) {
    if (!isCutOff) {
      log.deleted(key, value);
    }
  }

  boolean isCutOff() {
    return isCutOff;
  }

  long bytes() {
    return BYTES_PER_OPERATION * log.size();
  }

  OperationLog log() {
    return log;
  }
}
