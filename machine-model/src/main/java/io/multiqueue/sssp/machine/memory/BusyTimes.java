package io.multiqueue.sssp.machine.memory;

import io.multiqueue.internal.LongMap;
import java.util.Arrays;

/**
 * When each of some things, such as locks, was last in use without a break.
 *
 * <p>A worker's step runs whole, so the next worker's may begin before that step's end in modelled
 * time. It finds every lock free, and must ask here whether it would have been.
 */
final class BusyTimes {
  private final LongMap numbers = new LongMap();
  private int count;

  /** For each thing, the start and the end of the period, and the length of its last use. */
  private double[] periods = new double[3 * 16];

  /** Returns the earliest time from {@code now} on at which a use like the last one could begin. */
  double whenFree(long thing, double now) {
    int slot = numbers.find(thing);
    if (slot == LongMap.ABSENT) {
      return now;
    }
    int at = (int) numbers.valueAt(slot);
    return now + periods[at + 2] > periods[at] ? Math.max(now, periods[at + 1]) : now;
  }

  void use(long thing, double from, double until) {
    int at = placeOf(thing);
    if (until > periods[at + 1]) {
      periods[at] = from - periods[at + 1] > until - from ? from : periods[at];
      periods[at + 1] = until;
      periods[at + 2] = until - from;
    }
  }

  private int placeOf(long thing) {
    int slot = numbers.find(thing);
    if (slot != LongMap.ABSENT) {
      return (int) numbers.valueAt(slot);
    }
    if (3 * count == periods.length) {
      periods = Arrays.copyOf(periods, 2 * periods.length);
    }
    numbers.put(thing, 3L * count);
    return 3 * count++;
  }
}
