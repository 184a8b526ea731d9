package io.multiqueue.sssp.report;

import com.google.common.math.Stats;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Table;
import java.util.Collection;
import java.util.function.DoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The mean of a quantity that is never negative, with its 95% interval.
 *
 * <p>Waste and time are skewed: a few observations are far above the rest. Student's interval
 * around such a mean often reaches below zero. So it is formed for the mean's logarithm, whose
 * standard error is about that of the mean divided by the mean. It is then positive, and longer
 * above.
 *
 * @param low NaN, like {@code high}, if there is only one observation
 */
public record Interval(double mean, double low, double high, int observations) {
  /** Two observations say next to nothing of their spread. */
  private static final int LEAST_OBSERVATIONS = 3;

  /** Ends that are further apart than this factor are not worth printing. */
  private static final double WIDEST = 1000;

  public static Interval of(Collection<Double> values) {
    double mean = values.isEmpty() ? Double.NaN : Stats.meanOf(values);
    if (values.size() < 2) {
      return new Interval(mean, Double.NaN, Double.NaN, values.size());
    }
    double factor = mean == 0 ? 1 : Math.exp(margin(Stats.of(values)) / mean);
    return new Interval(mean, mean / factor, mean * factor, values.size());
  }

  /** Returns the geometric mean of positive ratios, with its interval. */
  public static Interval ofRatios(Collection<Double> ratios) {
    if (ratios.size() < 2) {
      return of(ratios);
    }
    Stats logs = Stats.of(ratios.stream().map(Math::log).toList());
    double margin = margin(logs);
    return new Interval(
        Math.exp(logs.mean()),
        Math.exp(logs.mean() - margin),
        Math.exp(logs.mean() + margin),
        ratios.size());
  }

  private static double margin(Stats stats) {
    return studentsT(stats.count() - 1)
        * stats.sampleStandardDeviation()
        / Math.sqrt((double) stats.count());
  }

  public static double studentsT(long degreesOfFreedom) {
    return TDistribution.of((double) degreesOfFreedom).inverseCumulativeProbability(0.975);
  }

  /** Returns the interval of a quantity that cannot exceed {@code bound}. */
  public Interval atMost(double bound) {
    return new Interval(mean, low, Math.min(high, bound), observations);
  }

  public boolean isDependable() {
    return observations >= LEAST_OBSERVATIONS;
  }

  public boolean hasEnds() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  /**
   * Returns "2.1 (1.9 to 2.4)", or the mean alone if there is no interval or its ends read the
   * same.
   */
  public Finding quote(DoubleFunction<String> format) {

    if (isVeryWide()) {
      return Finding.of(format.apply(mean) + " (very uncertain)");
    }
    return hasEnds() && !format.apply(low).equals(format.apply(high))
        ? new Finding(
            format.apply(mean) + " (" + format.apply(low) + " to " + format.apply(high) + ")", true)
        : Finding.of(format.apply(mean));
  }

  /** Returns the mean and its ends for a table whose header has the unit. */
  public String cell(Metric metric) {
    if (isVeryWide()) {
      return Table.bounded(metric.bare(mean), "?", "?");
    }
    if (hasEnds() && low < high) {
      return Table.bounded(metric.bare(mean), metric.bare(low), metric.bare(high));
    }
    return Double.isNaN(mean) ? Table.NONE : metric.bare(mean);
  }

  public boolean isVeryWide() {
    return high > WIDEST * low;
  }
}
