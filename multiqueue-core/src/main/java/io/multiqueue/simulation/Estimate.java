package io.multiqueue.simulation;

import java.util.Arrays;

/**
 * A simulated mean with its 95% confidence interval.
 *
 * @param mean the mean
 * @param halfWidth the distance from the mean to either end of the interval
 */
public record Estimate(double mean, double halfWidth) {
  /** Every estimate comes from this many nearly independent values. */
  static final int BATCHES = 32;

  /** The 97.5% quantile of Student's t with 31 degrees of freedom. */
  private static final double T_QUANTILE = 2.0395134464;

  static Estimate of(double[] batches) {
    return around(average(batches), batches);
  }

  static Estimate around(double mean, double[] batches) {
    double variance = covariance(batches, 0) * BATCHES / (BATCHES - 1);
    return new Estimate(mean, T_QUANTILE * Math.sqrt(variance / BATCHES));
  }

  /** Returns the covariance of the batches with those {@code lag} places on. */
  static double covariance(double[] batches, int lag) {
    double average = average(batches);
    double sum = 0;
    for (int i = lag; i < batches.length; i++) {
      sum += (batches[i] - average) * (batches[i - lag] - average);
    }
    return sum / batches.length;
  }

  /** Adds in order, since a stream's sum differs between Java versions. */
  static double average(double[] batches) {
    return Arrays.stream(batches).reduce(0, Double::sum) / batches.length;
  }

  /** Returns the lower end of the interval. */
  public double low() {
    return mean - halfWidth;
  }

  /** Returns the upper end of the interval. */
  public double high() {
    return mean + halfWidth;
  }

  /** Tells whether the interval holds a value. */
  public boolean contains(double value) {
    return low() <= value && value <= high();
  }
}
