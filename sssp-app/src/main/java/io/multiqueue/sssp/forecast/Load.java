package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.Rng;
import org.jspecify.annotations.Nullable;

/**
 * What the model at present assumes of the relaxed run in one stratum: how much it wastes, and how
 * much longer that makes its queue.
 */
final class Load {
  // The steady queues of all strata together make so many deletions, or so many relaxations.
  private static final int DELETIONS = 40_000;
  private static final int RELAXATIONS = 32;
  // However rare its stratum, each makes so many deletions, or so many relaxations if that is less.
  private static final int LEAST_DELETIONS = 1024;
  private static final int LEAST_RELAXATIONS = 64;

  /** The steady queue is drawn anew when its length is off by this factor. */
  private static final double TOLERANCE = 1.1;

  /** A stretch of fewer steps is too short to be typical, so each round draws its own. */
  private static final int CHEAP = 8000;

  /** One step changes the load by at most a power of this, whatever a rare burst has shown. */
  private static final double MOST_CHANGE = 8;

  private final Stratum stratum;
  private final Relaxation setting;
  private final double shareOfRun;
  private double waste;
  private double growth = 1;
  private double drawnGrowth;
  private long cost;
  private SteadyQueue.@Nullable Stretch stretch;

  Load(Stratum stratum, Relaxation setting, double shareOfRun) {
    this.stratum = stratum;
    this.setting = setting;
    this.shareOfRun = shareOfRun;
  }

  Stratum stratum() {
    return stratum;
  }

  /** Returns the wasted scans per vertex. */
  double waste() {
    return waste;
  }

  double shareOfRun() {
    return shareOfRun;
  }

  /** Returns the mean rank error of the steady queue that was drawn last. */
  double rankError() {
    return stretch == null ? 0 : stretch.rankError();
  }

  /** Returns a stretch of the steady queue that has this load's length. */
  SteadyQueue.Stretch stretch(Rng random, Budget budget) {
    boolean isOff = growth > TOLERANCE * drawnGrowth || drawnGrowth > TOLERANCE * growth;
    if (stretch == null || isOff || cost < CHEAP) {
      long before = budget.left();
      Scaled size = Scaled.of(setting, stratum.leads(), growth);
      double wanted = shareOfRun * Math.max(DELETIONS, RELAXATIONS * size.relaxation());
      double least = Math.min(LEAST_DELETIONS, LEAST_RELAXATIONS * (1 + size.relaxation()));
      stretch =
          new SteadyQueue(size, random, budget).run((long) Math.max(least, wanted), stratum.ties());
      drawnGrowth = growth;
      cost = before - budget.left();
    }
    return stretch;
  }

  /**
   * Moves part of the way to what the races found. A whole step would overshoot, because more load
   * means less waste.
   */
  void moveTowards(RaceCounts found, double placesPerVertex, double step) {
    if (found.places > 0) {
      double foundWaste = placesPerVertex * (double) found.wastedScans / found.places;
      // By Little's law, entries lengthen the queue by their rate times their stay.
      double foundGrowth = 1 + found.extraStay / found.places / stratum.length();
      waste = between(1 + waste, 1 + foundWaste, step) - 1;
      growth = between(growth, foundGrowth, step);
    }
  }

  private static double between(double from, double to, double step) {
    return from * StrictMath.pow(Math.min(to / from, MOST_CHANGE), step);
  }
}
