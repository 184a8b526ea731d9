package io.multiqueue.sssp.machine.memory;

/**
 * When one lock was last held, and by whom.
 *
 * <p>A worker's step runs whole, so the next worker's may begin before that step's end in modelled
 * time. It finds every lock free, and must ask here whether it would have been.
 */
final class LockHistory {
  /**
   * The latest holds. Earlier ones count as one, since only a core that has queued for the lock is
   * so far behind.
   */
  private static final int KEPT = 8;

  static final int NONE = -1;

  final long address;

  /** The holds in order of time. One that follows another without a usable gap lengthens it. */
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
    for (int hold = KEPT - 1; hold >= 0 && from < ends[hold]; hold--) {
      if (starts[hold] <= until) {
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
    int hold = KEPT - 1;
    while (hold > 0 && starts[hold] > from) {
      hold--;
    }
    if (from - ends[hold] >= until - from) {
      forgetEarliestGap(hold);
      starts[hold] = hold == 0 ? 0 : from;
    }
    ends[hold] = Math.max(ends[hold], until);
    holders[hold] = holder;
    prolonged[hold] = false;
  }

  /** Frees the place of a hold, by moving it and those before it one down. */
  private void forgetEarliestGap(int hold) {
    System.arraycopy(starts, 1, starts, 0, hold);
    System.arraycopy(ends, 1, ends, 0, hold);
    System.arraycopy(holders, 1, holders, 0, hold);
    System.arraycopy(prolonged, 1, prolonged, 0, hold);
    starts[0] = 0;
  }
}
