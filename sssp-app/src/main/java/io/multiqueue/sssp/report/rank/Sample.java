package io.multiqueue.sssp.report.rank;

import com.google.common.math.Quantiles;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import java.util.Collection;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One engine's figures for one pair of vertices.
 *
 * @param pair tells it from the other pairs
 * @param distance NaN, like the Dijkstra rank, if no path leads to the target
 * @param values NaN for those that it lacks
 * @param fitsTheorem whether the queue was long enough, with few ties, for the predicted rank error
 */
public record Sample(
    String pair, double distance, ToDoubleFunction<Metric> values, boolean fitsTheorem) {
  /** Returns whether the theorem can be expected of runs with these caveats. */
  public static boolean fitsTheorem(Predicate<Caveat> occurs) {
    return Stream.of(Caveat.SHORT_FRONTIER, Caveat.MANY_TIES, Caveat.THREADS_EXCEED_CORES)
        .noneMatch(occurs);
  }

  double of(Metric metric) {
    return values.applyAsDouble(metric);
  }

  boolean isReached() {
    return !Double.isNaN(of(Metric.DIJKSTRA_RANK));
  }

  /** Returns the power of two that begins its class of ranks. */
  long rankClass() {
    return Long.highestOneBit(Math.max(1, (long) of(Metric.DIJKSTRA_RANK)));
  }

  static double[] column(Collection<Sample> samples, Metric metric) {
    return samples.stream().mapToDouble(one -> one.of(metric)).filter(Double::isFinite).toArray();
  }

  static double mean(Collection<Sample> samples, Metric metric) {
    return DoubleStream.of(column(samples, metric)).average().orElse(Double.NaN);
  }

  /** Returns so many scans of all samples together, per necessary one. */
  static double share(Collection<Sample> samples, Metric scans) {
    return mean(samples, scans)
        / Math.max(1.0 / samples.size(), mean(samples, Metric.NECESSARY_SCANS));
  }

  static double quartile(double[] values, int index) {
    return values.length == 0 ? Double.NaN : Quantiles.quartiles().index(index).compute(values);
  }
}
