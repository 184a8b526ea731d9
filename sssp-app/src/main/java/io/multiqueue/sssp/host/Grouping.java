package io.multiqueue.sssp.host;

import io.multiqueue.sssp.machine.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds nested groups in the latencies from one core to all others. Sorted, these rise in a step
 * wherever a group ends. A {@link Topology} has groups of equal size, so a step at a size that does
 * not divide the cores is passed over, and the levels on both sides of it become one.
 */
final class Grouping {
  /** Neighbours on one chip differ by less, and the levels of known servers by 1.8 or more. */
  private static final double LEAST_STEP = 1.35;

  private static final int MOST_LEVELS = 6;

  private Grouping() {}

  /** Takes the latencies in ns to each other core, in any order. There must be at least one. */
  static Topology of(double... nanos) {
    double[] sorted = nanos.clone();
    Arrays.sort(sorted);
    int cores = sorted.length + 1;
    List<Integer> groups = new ArrayList<>();
    List<Double> latencies = new ArrayList<>();
    int inner = 1;
    for (int size = 2; size <= cores; size++) {
      // A group of this size holds the first core and the nearest size - 1 others.
      boolean endsHere = size == cores || sorted[size - 1] >= LEAST_STEP * sorted[size - 2];
      boolean fits = size % inner == 0 && cores % size == 0;
      boolean hasRoom = size == cores || groups.size() < MOST_LEVELS - 1;
      if (endsHere && fits && hasRoom) {
        groups.add(0, size / inner);
        latencies.add(typical(sorted, inner - 1, size - 1));
        inner = size;
      }
    }
    if (groups.size() == 1) {
      groups.add(0, 1);
    }
    return new Topology(groups, latencies);
  }

  /** The mean of the middle half, in whole ns: deaf to outliers, and fair to two joined levels. */
  private static double typical(double[] sorted, int from, int to) {
    int quarter = (to - from) / 4;
    double mean = Arrays.stream(sorted, from + quarter, to - quarter).average().orElseThrow();
    return Math.max(1, Math.rint(mean));
  }
}
