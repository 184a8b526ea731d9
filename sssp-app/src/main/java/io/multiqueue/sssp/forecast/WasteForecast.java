package io.multiqueue.sssp.forecast;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Labels;
import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import java.util.Map;
import java.util.TreeMap;

/**
 * Predicts the waste on the paper's queue from one exact run. This is our model, described in
 * docs/forecast.md, and not a theorem. After one pass over the arcs, the cost of a forecast does
 * not grow with the graph. Threads may share it.
 */
public final class WasteForecast {
  /** Says in words where the forecast holds; {@link #inRange} checks all but the ties. */
  public static final String RANGE =
      "waste from 0.1% to 10%, c from 1.1 to 8, a rank error under an eighth of the frontier, a frontier of 50 or more, few ties";

  private static final double LEAST_WASTE = 0.001;
  private static final double MOST_WASTE = 0.1;
  private static final double LEAST_FRONTIER = 50;

  private final ExactRun exact;
  private final Map<Integer, Stratum> strata = new TreeMap<>();
  private final Rivals rivals;
  private int reached;

  public WasteForecast(ExactRun exact) {
    this.exact = exact;
    Distances distances = exact.distances();
    Network network = distances.network();
    rivals = new Rivals(distances);
    for (int tail = 0; tail < network.vertexCount(); tail++) {
      if (!distances.reaches(tail)) {
        continue;
      }
      reached++;
      int length = exact.length(exact.place(tail));
      // Two strata for each doubling of the length.
      int level = Math.getExponent((double) length * length);
      Stratum stratum = strata.computeIfAbsent(level, unused -> new Stratum());
      stratum.addVertex(length);
      for (int arc = network.firstArc(tail); arc < network.firstArc(tail + 1); arc++) {
        add(stratum, tail, arc);
      }
    }
    strata.values().forEach(stratum -> stratum.finish(exact));
  }

  private void add(Stratum stratum, int tail, int arc) {
    Distances distances = exact.distances();
    int head = distances.network().head(arc);
    if (head == tail
        || head == distances.source()
        || head == exact.tree().predecessor(tail)
        || arc == exact.tree().arcTo(head)) {
      return;
    }
    long offer = Labels.extend(distances.network(), distances.label(tail), arc);
    rivals.consider(tail, arc, offer);
    if (offer > distances.label(head) && offer != Labels.UNREACHED) {
      stratum.addOffer(tail, arc);
    }
  }

  /** Returns whether the forecast's error was measured for such a case, and found to be small. */
  public static boolean inRange(double choices, double rankError, double frontier, double waste) {
    return waste >= LEAST_WASTE
        && waste <= MOST_WASTE
        && rankError < frontier / 8
        && frontier >= LEAST_FRONTIER
        && choices >= 1.1
        && choices <= 8;
  }

  /** Returns the expected wasted scans per reached vertex. The rule must converge. */
  public double waste(ChoiceRule rule, int threads) {
    if (rule.queues() == 1 && threads == 1) {
      return 0;
    }
    Lateness lateness = new Lateness(ChoiceDistribution.of(rule));
    double wait = rule.queues() / Math.min(rule.choices(), rule.queues());
    double hold = (threads - 1.0) * exact.deletions() / reached;
    double wasted = 0;
    for (Stratum stratum : strata.values()) {
      wasted += stratum.wastedScans(exact, rivals, lateness, wait, hold);
    }
    return wasted / reached;
  }
}
