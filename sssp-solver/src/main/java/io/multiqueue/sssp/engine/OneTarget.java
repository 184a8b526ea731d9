package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import org.jspecify.annotations.Nullable;

/**
 * A search for one vertex. A key is a lower bound on the length of any path to the target that
 * begins with the entry's: its label, plus for A* the straight line.
 *
 * <p>Under a relaxed order the first arrival is not final. So the search goes on, and drops each
 * entry whose key reaches the target's label. That is exact. If the label were still too high in
 * the end, some vertex of a shortest path would have had its final label and no scan, and its key
 * would be at most the distance, and so below the label.
 *
 * <p>A key need not tell its label, since a real sum rounds. So a scan takes the label from the
 * array. The queue orders that read after the write that made the entry, and any later value is as
 * good.
 */
final class OneTarget extends Aim {
  private final int target;
  private final LabelArray labels;
  private final @Nullable StraightLines lines;
  private final Buckets layout;
  private final boolean isReal;

  /** A key stays below the label of a vertex that is not reached. */
  private final long mostKey;

  /**
   * Each addition along a path may round down. This factor takes as much off a real key as all of
   * them together can.
   */
  private final double forRounding;

  /** With {@link Query#NO_TARGET}, the caller ends the search. */
  OneTarget(int target, Network network, LabelArray labels, @Nullable StraightLines lines) {
    this.target = target;
    this.labels = labels;
    this.lines = lines;
    layout = labels.isNarrow() ? Buckets.packed(1) : Buckets.ofIntegers(1);
    isReal = network.hasRealWeights();
    mostKey = (labels.isNarrow() ? Integer.MAX_VALUE : Labels.UNREACHED) - 1;
    forRounding = 1 - Math.ulp(1.0) * (network.vertexCount() + 4.0);
  }

  @Override
  public long key(long label, int vertex) {
    if (lines == null) {
      return label;
    }
    double rest = lines.between(vertex, target);
    if (isReal) {
      double whole = Math.min(Double.MAX_VALUE, Double.longBitsToDouble(label) + rest);
      return Math.max(label, Double.doubleToRawLongBits(forRounding * whole));
    }
    return label + Math.min((long) rest, mostKey - label);
  }

  @Override
  public long labelOf(long key, int vertex) {
    long label = labels.get(vertex);
    return key <= key(label, vertex) ? label : STALE;
  }

  @Override
  public long limit() {
    return target == Query.NO_TARGET ? Labels.UNREACHED : labels.get(target);
  }

  @Override
  public void toEntries(long[] offers, int count) {
    for (int i = 0; lines != null && i < count; i++) {
      int vertex = (int) layout.value(offers, i);
      layout.set(offers, i, key(layout.key(offers, i), vertex), vertex);
    }
  }

  @Override
  int toLabels(long[] entries, int count) {
    long limit = limit();
    if (lines == null && limit == Labels.UNREACHED) {
      return count;
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long key = layout.key(entries, i);
      int vertex = (int) layout.value(entries, i);
      long label = labelOf(key, vertex);
      if (label != STALE && key < limit) {
        layout.set(entries, kept++, label, vertex);
      }
    }
    return kept;
  }

  @Override
  void scans(int vertex, Counters thread) {
    thread.scanLog().add(vertex);
  }

  @Override
  void scans(long[] batch, int count, Counters thread) {
    ScanLog log = thread.scanLog();
    for (int i = 0; i < count; i++) {
      log.add((int) layout.value(batch, i));
    }
  }
}
