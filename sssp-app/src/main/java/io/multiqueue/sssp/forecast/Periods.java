package io.multiqueue.sssp.forecast;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The exact run, cut into <i>periods</i> in each of which the queue's length changes little.
 * Periods of about the same length of queue form a {@link Stratum}.
 */
final class Periods {
  /** A period ends when the queue has grown or shrunk by this factor, and by one entry more. */
  private static final double DRIFT = 1.3;

  private final int[] ends;
  private final ImmutableIntArray strataOfPeriods;
  private final List<Stratum> strata;

  Periods(ExactRun exact) {
    ImmutableIntArray.Builder allEnds = ImmutableIntArray.builder();
    ImmutableIntArray.Builder allStrata = ImmutableIntArray.builder();
    Map<Integer, Stratum.Builder> builders = new LinkedHashMap<>();
    for (int from = 0, until = 0; from < exact.deletions(); from = until) {
      double shortest = exact.length(from) / DRIFT - 1;
      double longest = exact.length(from) * DRIFT + 1;
      double lengths = 0;
      while (until < exact.deletions()
          && exact.length(until) >= shortest
          && exact.length(until) <= longest) {
        lengths += exact.length(until++);
      }
      double mean = lengths / (until - from);
      // There are two strata for each doubling of the queue's length.
      Stratum.Builder stratum =
          builders.computeIfAbsent(
              Math.getExponent(mean * mean), unused -> new Stratum.Builder(builders.size()));
      stratum.addPeriod(from, until, lengths);
      allEnds.add(until);
      allStrata.add(stratum.index());
    }
    ends = allEnds.build().toArray();
    strataOfPeriods = allStrata.build();
    strata = builders.values().stream().map(builder -> new Stratum(exact, builder)).toList();
  }

  List<Stratum> strata() {
    return strata;
  }

  /** Returns the index of a period's stratum. */
  int stratum(int period) {
    return strataOfPeriods.get(period);
  }

  /** Returns when a period ends. The last one never does, since a relaxed run may take longer. */
  double end(int period) {
    return period + 1 < ends.length ? ends[period] : Double.POSITIVE_INFINITY;
  }

  /** Returns the period that holds a place. */
  int at(int place) {
    int found = Arrays.binarySearch(ends, place);
    return found < 0 ? -found - 1 : found + 1;
  }
}
