package io.multiqueue.sssp.forecast;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;

/**
 * The record of a stretch of a {@link SteadyQueue}: which internal queues each deletion drew, and
 * what it found. It says when one more entry would have been deleted: at the first draw that
 * includes the entry's internal queue, and finds nothing better. The record repeats without end,
 * and time is counted in its deletions.
 */
final class DrawLog {
  /** The share of the entries on either side that {@link #span} leaves out. */
  private static final double TAIL = 0.001;

  /** Collects the draws in their order. */
  static final class Builder {
    private final ImmutableIntArray.Builder[] hits;
    private final ImmutableIntArray.Builder[] misses;

    Builder(int queues) {
      hits = new ImmutableIntArray.Builder[queues];
      misses = new ImmutableIntArray.Builder[queues];
      Arrays.setAll(hits, unused -> ImmutableIntArray.builder());
      Arrays.setAll(misses, unused -> ImmutableIntArray.builder());
    }

    void add(int queue, int deletion, boolean foundNothing) {
      (foundNothing ? misses : hits)[queue].add(deletion);
    }
  }

  /** For each internal queue, the deletions whose successful draw included it. */
  private final int[][] hits;

  /** Likewise for the draws that found only empty queues, and so would have taken any entry. */
  private final int[][] misses;

  private final int[] places;
  private final int furthestAhead;
  private final int span;

  /** Takes the draws, and for each deletion the place of its key in sorted order. */
  DrawLog(Builder draws, int[] places) {
    this.places = places;
    hits = Arrays.stream(draws.hits).map(row -> row.build().toArray()).toArray(int[][]::new);
    misses = Arrays.stream(draws.misses).map(row -> row.build().toArray()).toArray(int[][]::new);
    int[] ahead = new int[places.length];
    Arrays.setAll(ahead, deletion -> places[deletion] - deletion);
    Arrays.sort(ahead);
    furthestAhead = ahead[ahead.length - 1];
    span = ahead[(int) ((1 - TAIL) * ahead.length)] - ahead[(int) (TAIL * ahead.length)];
  }

  int queues() {
    return hits.length;
  }

  int length() {
    return places.length;
  }

  /** Returns the width of the range around its place in which nearly every entry is deleted. */
  int span() {
    return span;
  }

  /** Returns about how many draws {@link #deletion} looks at. */
  double drawsPerLookUp() {
    return (double) furthestAhead * hits[0].length / places.length;
  }

  /**
   * Returns when an entry leaves that is in a queue from some time on. The answer may be any time
   * from {@code until} on if it has not left by then.
   */
  double deletion(int queue, double place, long from, double until) {
    double miss = firstOf(misses[queue], from);
    long earliest = Math.max(from, (long) place - furthestAhead - 1);
    if (earliest >= Math.min(miss, until)) {
      return miss;
    }
    int[] draws = hits[queue];
    if (draws.length == 0) {
      return Math.min(miss, Math.max(place, (double) from));
    }
    long lap = earliest - Math.floorMod(earliest, places.length);
    for (int i = firstIndex(draws, (int) (earliest - lap)); ; i++) {
      if (i == draws.length) {
        i = 0;
        lap += places.length;
      }
      if (lap + places[draws[i]] >= place) {
        return Math.min(miss, (double) (lap + draws[i]));
      }
    }
  }

  /** Returns the first of some draws from a time on, or infinity if there are none. */
  private double firstOf(int[] draws, long from) {
    if (draws.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    long lap = from - Math.floorMod(from, places.length);
    int i = firstIndex(draws, (int) (from - lap));
    return (double) (i < draws.length ? lap + draws[i] : lap + places.length + draws[0]);
  }

  /** Draws are spread evenly over the record, so the wanted one is near its share of the array. */
  private int firstIndex(int[] draws, int least) {
    int index = (int) ((double) least / places.length * draws.length);
    while (index > 0 && draws[index - 1] >= least) {
      index--;
    }
    while (index < draws.length && draws[index] < least) {
      index++;
    }
    return index;
  }
}
