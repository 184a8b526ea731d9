package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Rng;
import java.util.Arrays;

/**
 * Chooses the width of the buckets from a sample of the arcs.
 *
 * <p>A bucket is first in, first out. A vertex can therefore be scanned before a better label
 * reaches it over arcs that are lighter than the width, and long chains of such arcs waste many
 * scans. The chains die out if a vertex has fewer than one light arc on average. So the width is
 * the largest power of two for which that holds: on New York, with three arcs at a crossing, it is
 * 512, and under a third of the arcs are lighter. Arcs of weight 0 are light under any width, and
 * are left out of the sample.
 */
public final class BucketWidth {
  private static final int SAMPLES = 256;

  private BucketWidth() {}

  /**
   * Sets {@link Parameter#DELTA}. If the user has not, it is {@code factor} times the sampled
   * width.
   */
  public static Settings fit(Settings settings, Network network, int factor) {
    double asked = settings.value(Parameter.DELTA);
    double width =
        asked == Parameter.BY_GRAPH ? Math.min(Double.MAX_VALUE, factor * of(network)) : asked;
    return settings.with(Parameter.DELTA, usable(width, network));
  }

  /** Returns the nearest width that the network's labels can have. */
  public static double usable(double width, Network network) {
    return network.hasRealWeights()
        ? Math.max(Double.MIN_VALUE, width)
        : Math.max(1, Math.rint(width));
  }

  public static double of(Network network) {
    Rng random = new Rng(0, 0);
    long[] weights = new long[SAMPLES];
    int positive = 0;
    double degrees = 0;
    for (int i = 0; i < SAMPLES && network.arcCount() > 0; i++) {
      int arc = random.nextInt(network.arcCount());
      int head = network.head(arc);
      degrees += network.firstArc(head + 1) - network.firstArc(head);
      if (network.weightBits(arc) > 0) {
        weights[positive++] = network.weightBits(arc);
      }
    }
    if (positive == 0) {
      return 1;
    }
    Arrays.sort(weights, 0, positive);
    double lightShare = 1 / Math.max(2, degrees / SAMPLES);
    double heaviestLight = Labels.toDouble(network, weights[(int) (lightShare * positive)]);
    return Math.scalb(1.0, Math.getExponent(heaviestLight));
  }
}
