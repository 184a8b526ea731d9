package io.multiqueue.sssp.advice;

import io.multiqueue.theory.ChoiceRule;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The simulated waste of one setting: the wasted scans from all sources, per necessary one.
 *
 * @param low with {@code high}, the 95% interval of the mean over all seeds, for these sources
 * @param least with {@code most}, the extremes of the single runs
 * @param worstSource the largest mean of one source
 */
public record Waste(
    ChoiceRule rule,
    int runs,
    double mean,
    double low,
    double high,
    double least,
    double most,
    double worstSource) {

  /**
   * Sums up runs. The interval is Welch's, taken on the logarithm so that it stays above zero.
   *
   * @param wastes for each source, the waste of each run; one run only if chance plays no part
   * @param necessary for each source, the scans of the exact search
   */
  public static Waste of(ChoiceRule rule, double[][] wastes, int[] necessary) {
    double total = Math.max(1, Arrays.stream(necessary).asDoubleStream().sum());
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    double mean = 0;
    double worst = 0;
    double variance = 0;
    double varianceOfVariance = 0;
    for (int source = 0; source < wastes.length; source++) {
      DoubleSummaryStatistics runs = Arrays.stream(wastes[source]).summaryStatistics();
      all.combine(runs);
      double weight = necessary[source] / total;
      double average = runs.getAverage();
      mean += weight * average;
      worst = Math.max(worst, average);
      if (runs.getMin() < runs.getMax()) {
        int count = wastes[source].length;
        double squares =
            Arrays.stream(wastes[source]).map(w -> (w - average) * (w - average)).sum();
        double part = weight * weight * squares / (count - 1) / count;
        variance += part;
        varianceOfVariance += part * part / (count - 1);
      }
    }
    double factor = 1;
    if (variance > 0) {
      TDistribution t = TDistribution.of(variance * variance / varianceOfVariance);
      factor = StrictMath.exp(t.inverseCumulativeProbability(0.975) * Math.sqrt(variance) / mean);
    }
    return new Waste(
        rule,
        (int) all.getCount(),
        mean,
        mean / factor,
        mean * factor,
        all.getMin(),
        all.getMax(),
        worst);
  }

  /** Returns whether the whole interval is within the budget. */
  public boolean fits(double budget) {
    return high <= budget;
  }
}
