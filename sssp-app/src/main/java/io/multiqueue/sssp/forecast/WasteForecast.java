package io.multiqueue.sssp.forecast;

import com.google.common.base.Suppliers;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Labels;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the waste and the rank error on the paper's queue from one exact run. This is our model,
 * described in docs/forecast.md, and not a theorem. After one pass over the arcs, each forecast has
 * a fixed {@link Budget}. Threads may share it.
 */
public final class WasteForecast {
  /** The exact run must make at least this many times the frontier in deletions. */
  static final int LEAST_RENEWALS = 10;

  /** A queue this short has no room to grow in, however briefly it runs. */
  private static final int TINY_QUEUE = 4;

  /** The most offers above the distance that a vertex may get on average. */
  static final int MOST_OFFERS = 20;

  /** The share of the entries that may have the key of the deletion that made them. */
  private static final double MOST_WITHOUT_LEAD = 0.5;

  private final ExactRun exact;
  private final int reached;
  private final Forecast.@Nullable Obstacle obstacle;
  private final Supplier<Periods> periods;

  public WasteForecast(ExactRun exact) {
    this.exact = exact;
    reached = exact.distances().summary().reached();
    periods = Suppliers.memoize(() -> new Periods(exact));
    if (exact.frontier() > TINY_QUEUE && exact.deletions() < LEAST_RENEWALS * exact.frontier()) {
      obstacle = Forecast.Obstacle.UNSTEADY;
    } else if (exact.shareWithoutLead() > MOST_WITHOUT_LEAD) {
      obstacle = Forecast.Obstacle.TIED;
    } else {
      obstacle = isDense() ? Forecast.Obstacle.DENSE : null;
    }
  }

  private boolean isDense() {
    Distances distances = exact.distances();
    Network network = distances.network();
    long mostOffers = (long) MOST_OFFERS * reached;
    if (network.arcCount() <= mostOffers) {
      return false;
    }
    long offers = 0;
    for (int tail = 0; tail < network.vertexCount(); tail++) {
      if (distances.reaches(tail)) {
        for (int arc = network.firstArc(tail); arc < network.firstArc(tail + 1); arc++) {
          offers += startsRace(tail, arc) ? 1 : 0;
        }
      }
    }
    return offers > mostOffers;
  }

  /** Returns whether an arc offers a label above the distance that could ever be taken. */
  private boolean startsRace(int tail, int arc) {
    Distances distances = exact.distances();
    int head = distances.network().head(arc);
    if (head == tail || head == distances.source() || head == exact.tree().predecessor(tail)) {
      return false;
    }
    long offer = Labels.extend(distances.network(), distances.label(tail), arc);
    return offer > distances.label(head) && offer != Labels.UNREACHED;
  }

  /** Returns the forecast for a rule that converges. */
  public Forecast of(ChoiceRule rule, int threads) {
    double paper = RankErrorDistribution.of(rule).mean();
    if (paper == 0 && threads == 1) {
      return new Forecast(0, 0, 0, 0, null);
    }
    if (obstacle != null) {
      return Forecast.none(obstacle);
    }
    try {
      double hold = (threads - 1.0) * exact.deletions() / reached;
      return new Rounds(exact, periods.get(), new Relaxation(rule, paper, hold)).forecast(threads);
    } catch (Budget.Spent spent) {
      return Forecast.none(Forecast.Obstacle.TOO_COSTLY);
    }
  }
}
