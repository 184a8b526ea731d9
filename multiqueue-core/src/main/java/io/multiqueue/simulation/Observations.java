package io.multiqueue.simulation;

import io.multiqueue.quality.Histogram;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Successive observations of one count, kept as a histogram and as the means of batches. */
final class Observations {
  /** Over three standard deviations of the correlation between independent batches. */
  private static final double PLAIN_CORRELATION = 0.55;

  private final Histogram histogram = new Histogram();
  private final double[] sums = new double[Estimate.BATCHES];
  private final long[] counts = new long[Estimate.BATCHES];

  void add(int batch, long value) {
    histogram.add(value);
    sums[batch] += (double) value;
    counts[batch]++;
  }

  Histogram histogram() {
    return histogram;
  }

  Estimate mean() {
    return Estimate.around(histogram.mean(), means());
  }

  List<Double> batchMeans() {
    return Arrays.stream(means()).boxed().toList();
  }

  boolean drifts() {
    return Estimate.covariance(means(), 1) > PLAIN_CORRELATION * Estimate.covariance(means(), 0);
  }

  private double[] means() {
    return IntStream.range(0, sums.length).mapToDouble(i -> sums[i] / (double) counts[i]).toArray();
  }
}
