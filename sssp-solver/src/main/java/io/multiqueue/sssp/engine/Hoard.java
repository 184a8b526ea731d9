package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Padded;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps stale entries from filling the heap, whatever the queue.
 *
 * <p>In exact order an arc makes one entry at most. In a relaxed one, a vertex with many arcs may
 * be scanned again and again, and leave all its earlier entries stale. So when a queue holds more
 * entries than the graph has arcs and vertices, and over a million, each thread <i>purges</i>: it
 * deletes all that it can get, and inserts the live entries again. On an ordinary graph that never
 * happens.
 */
public final class Hoard {
  /** A queue may have so many entries on any graph. */
  private static final int ALWAYS_ALLOWED = 1 << 20;

  /** A thread reports once it has changed the length by so much. */
  private static final int REPORT_AT = 1024;

  private final long limit;
  private final AtomicLong entries = new AtomicLong();
  private final Purges purges = new PaddedPurges();

  public Hoard(Network network) {
    limit = Math.max(ALWAYS_ALLOWED, (long) network.arcCount() + network.vertexCount());
  }

  /** One thread's account. */
  final class Share extends Padded {
    private final Purges called = purges;
    private long growth;
    private int purgesDone;

    /** Counts insertions, or deletions if negative. */
    void count(int change) {
      growth += change;
    }

    /** Returns whether the thread should purge now. */
    boolean isPurgeDue() {
      if (Math.abs(growth) >= REPORT_AT) {
        report();
      }
      return called.count != purgesDone;
    }

    /** Is called once the thread has deleted all that it could get. */
    void purged() {
      entries.addAndGet(growth);
      growth = 0;
      purgesDone = called.count;
    }

    private void report() {
      if (entries.addAndGet(growth) > limit && growth > 0) {
        called.callAnother();
      }
      growth = 0;
    }
  }

  /** Every deletion reads it, so it has a cache line of its own. */
  private static class Purges extends Padded {
    volatile int count;

    synchronized void callAnother() {
      count++;
    }
  }

  @SuppressWarnings("unused")
  private static final class PaddedPurges extends Purges {
    private long q0, q1, q2, q3, q4, q5, q6, q7;
  }
}
