package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import org.jspecify.annotations.Nullable;

/**
 * The part of a solve that depends on what it is after, and not on its queue: which key a label
 * has, which entries are stale, and from which key on none is needed. It keeps no state beyond the
 * labels. Batches lie in the layout of {@link Search#buckets}.
 */
public abstract class Aim {
  /** In place of the label of an entry that is not to be scanned. */
  public static final long STALE = -1;

  /** Returns the aim of a query. Only A* has {@code lines}. */
  static Aim of(Query query, Network network, LabelArray labels, @Nullable StraightLines lines) {
    return query.hasTarget()
        ? new OneTarget(query.target(), network, labels, lines)
        : new AllVertices(labels);
  }

  /** Returns the key of a vertex's entry. It never falls as the label rises. */
  public abstract long key(long label, int vertex);

  /** Returns the label to scan a deleted entry with, or {@link #STALE} if a better one was made. */
  public abstract long labelOf(long key, int vertex);

  /** Returns the key from which on no entry can improve the answer. It only falls. */
  public abstract long limit();

  /** Turns offers that have lowered a label into entries, in place. */
  public abstract void toEntries(long[] offers, int count);

  /**
   * Gives deleted entries their labels in place of their keys, and returns how many it kept. It
   * drops those beyond the limit, and may drop stale ones.
   */
  abstract int toLabels(long[] entries, int count);

  /** Hears that a thread scans a vertex. */
  abstract void scans(int vertex, Counters thread);

  abstract void scans(long[] batch, int count, Counters thread);

  /** Dijkstra's algorithm: a key is a label, and every entry that is not stale is scanned. */
  private static final class AllVertices extends Aim {
    private final LabelArray labels;

    AllVertices(LabelArray labels) {
      this.labels = labels;
    }

    @Override
    public long key(long label, int vertex) {
      return label;
    }

    @Override
    public long labelOf(long key, int vertex) {
      return key <= labels.get(vertex) ? key : STALE;
    }

    @Override
    public long limit() {
      return Labels.UNREACHED;
    }

    @Override
    public void toEntries(long[] offers, int count) {}

    @Override
    int toLabels(long[] entries, int count) {
      return count;
    }

    @Override
    void scans(int vertex, Counters thread) {}

    @Override
    void scans(long[] batch, int count, Counters thread) {}
  }
}
