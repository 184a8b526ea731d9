package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.Rng;
import java.util.Arrays;

/**
 * How far ahead the exact run inserts its entries, in one part of the run. An entry's <i>lead</i>
 * is the number of places from its insertion to its deletion. In a steady queue the mean lead is
 * the queue's length.
 */
final class Leads {
  private static final int QUANTILES = 1 << 10;

  /** Each distance at which we look into the queue is this much further than the last. */
  private static final double STEP = 1.2;

  private final double[] quantiles;

  private Leads(double[] quantiles) {
    this.quantiles = quantiles;
  }

  /**
   * Reads the leads off the queue at some places. The share of the leads above x is the chance that
   * the entry x places ahead is in the queue already. Leads are cut off at {@code longest}.
   */
  static Leads at(ExactRun exact, int[] places, double longest) {
    double[] quantiles = new double[QUANTILES];
    int filled = 0;
    int nearer = 0;
    for (int ahead = 1; nearer < longest && filled < QUANTILES; ) {
      int missing = 0;
      for (int place : places) {
        missing += exact.isQueued(place, ahead) ? 0 : 1;
      }
      int shorter = QUANTILES * missing / places.length;
      for (int i = filled; i < shorter; i++) {
        quantiles[i] = nearer + 0.5 + (ahead - nearer) * (i - filled + 0.5) / (shorter - filled);
      }
      filled = Math.max(filled, shorter);
      nearer = ahead;
      ahead = Math.max(ahead + 1, (int) (ahead * STEP));
    }
    Arrays.fill(quantiles, filled, QUANTILES, nearer + 0.5);
    return new Leads(quantiles);
  }

  Leads times(double factor) {
    return new Leads(Arrays.stream(quantiles).map(lead -> lead * factor).toArray());
  }

  Leads atMost(double longest) {
    return new Leads(Arrays.stream(quantiles).map(lead -> Math.min(lead, longest)).toArray());
  }

  double mean() {
    return Arrays.stream(quantiles).sum() / QUANTILES;
  }

  double draw(Rng random) {
    return quantiles[random.nextInt(QUANTILES)];
  }

  /** Draws how far ahead an entry lies that a steady queue holds at some moment. */
  double drawRemaining(Rng random) {
    while (true) {
      double ahead = random.nextDouble() * quantiles[QUANTILES - 1];
      if (ahead < draw(random)) {
        return ahead;
      }
    }
  }
}
