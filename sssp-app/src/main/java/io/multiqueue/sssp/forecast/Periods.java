package io.multiqueue.sssp.forecast;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The exact run, cut into <i>periods</i> in each of which the queue's length and the {@link
 * TypicalLead} change little. Periods that are alike in both form a {@link Stratum}.
 */
final class Periods {
  /** A period ends when the queue has grown or shrunk by this factor, and by one entry more. */
  private static final double DRIFT = 1.3;

  /**
   * It also ends when the typical lead has doubled or halved, if the queue is as long as that
   * figure's window. In a shorter one such cuts would come before its disorder could follow them.
   */
  private static final double LEAD_DRIFT = 1;

  /** Even on an even mesh, the typical lead lies about so many octaves below the queue's length. */
  private static final double USUAL_SHORTFALL = 0.5;

  /**
   * What the periods of one stratum have in common.
   *
   * @param length the queue's, in half octaves
   * @param shortfall the whole octaves by which the typical lead is shorter than usual
   */
  private record Kind(int length, int shortfall) {
    static Kind of(double length) {
      return new Kind(Math.getExponent(length * length), 0);
    }

    static Kind of(double length, double typicalLead) {
      double shortfall = TypicalLead.octaves(length) - typicalLead - USUAL_SHORTFALL;
      return new Kind(of(length).length(), (int) Math.max(0, shortfall));
    }
  }

  private final ImmutableIntArray ends;
  private final ImmutableIntArray strataOfPeriods;
  private final List<Stratum> strata;

  /** Without {@code byLead}, the queue's length alone tells periods apart. */
  Periods(ExactRun exact, boolean byLead) {
    ImmutableIntArray.Builder allEnds = ImmutableIntArray.builder();
    ImmutableIntArray.Builder allStrata = ImmutableIntArray.builder();
    Map<Kind, Stratum.Builder> builders = new LinkedHashMap<>();
    TypicalLead lead = new TypicalLead(exact);
    for (int from = 0, until = 0; from < exact.deletions(); from = until) {
      double shortest = exact.length(from) / DRIFT - 1;
      double longest = exact.length(from) * DRIFT + 1;
      double firstLead = lead.at(from);
      boolean leadMatters = byLead && exact.length(from) >= TypicalLead.WINDOW;
      double lengths = 0;
      double leads = 0;
      while (until < exact.deletions()
          && exact.length(until) >= shortest
          && exact.length(until) <= longest
          && (!leadMatters || Math.abs(lead.at(until) - firstLead) <= LEAD_DRIFT)) {
        leads += lead.at(until);
        lengths += exact.length(until++);
      }
      double length = lengths / (until - from);
      Kind kind = byLead ? Kind.of(length, leads / (until - from)) : Kind.of(length);
      Stratum.Builder stratum =
          builders.computeIfAbsent(kind, unused -> new Stratum.Builder(builders.size()));
      stratum.addPeriod(from, until, lengths);
      allEnds.add(until);
      allStrata.add(stratum.index());
    }
    ends = allEnds.build();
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
    return period + 1 < ends.length() ? ends.get(period) : Double.POSITIVE_INFINITY;
  }

  /** Returns the period that holds a place. */
  int at(int place) {
    int found = Collections.binarySearch(ends.asList(), place);
    return found < 0 ? -found - 1 : found + 1;
  }
}
