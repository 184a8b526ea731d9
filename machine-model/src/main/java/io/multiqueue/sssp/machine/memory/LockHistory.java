package io.multiqueue.sssp.machine.memory;

/**
 * When one lock was last held, and by whom.
 *
 * <p>A worker's step runs whole, so the next worker's may begin before that step's end in modelled
 * time. It finds every lock free, and must ask here whether it would have been.
 */
final class LockHistory {
  /** The clocks of the cores differ by about one step, so older holds matter to none. */
  private static final int KEPT = 4;

  static final int NONE = -1;

  final long address;

  /** The holds, in no order. One that follows another without a usable gap lengthens it. */
  private final double[] starts = new double[KEPT];

  private final double[] ends = new double[KEPT];
  private final int[] holders = new int[KEPT];

  private final boolean[] prolonged = new boolean[KEPT];

  private double usualLength;

  LockHistory(long address) {
    this.address = address;
  }

  /** Returns the hold that covers a time, or {@link #NONE}. */
  int holdAt(double time) {
    return holdWithin(time, time);
  }

  /**
   * Returns a hold that one of the usual length from this time on would overlap, or {@link #NONE}.
   */
  int obstacleAt(double time) {
    return holdWithin(time, time + usualLength);
  }

  private int holdWithin(double from, double until) {
    for (int hold = 0; hold < KEPT; hold++) {
      if (starts[hold] <= until && from < ends[hold]) {
        return hold;
      }
    }
    return NONE;
  }

  double end(int hold) {
    return ends[hold];
  }

  int holder(int hold) {
    return holders[hold];
  }

  /** Lengthens a hold, once: those who look in later are answered by the same transfer. */
  void prolong(int hold, double nanos) {
    ends[hold] += prolonged[hold] ? 0 : nanos;
    prolonged[hold] = true;
  }

  void add(int holder, double from, double until) {
    usualLength += (until - from - usualLength) / KEPT;
    int oldest = 0;
    for (int hold = 0; hold < KEPT; hold++) {
      if (starts[hold] <= from && from - ends[hold] < until - from) {
        ends[hold] = Math.max(ends[hold], until);
        holders[hold] = holder;
        prolonged[hold] = false;
        return;
      }
      oldest = ends[hold] < ends[oldest] ? hold : oldest;
    }
    starts[oldest] = from;
    ends[oldest] = until;
    holders[oldest] = holder;
    prolonged[oldest] = false;
  }
}
