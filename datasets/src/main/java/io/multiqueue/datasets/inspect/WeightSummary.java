package io.multiqueue.datasets.inspect;

import io.multiqueue.datasets.Network;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The spread of a network's weights. Those that an arc has are {@code Long} or {@code Double}.
 *
 * @param median the lower one where there are two
 */
public record WeightSummary(Number min, Number median, double mean, Number max) {
  private static final int DIGIT_BITS = 16;

  /** Returns the summary, unless there is no arc. */
  public static Optional<WeightSummary> of(Network network) {
    int arcs = network.arcCount();
    if (arcs == 0) {
      return Optional.empty();
    }
    long min = IntStream.range(0, arcs).mapToLong(network::weightBits).min().orElseThrow();
    double mean =
        IntStream.range(0, arcs).mapToDouble(network::getEdgeWeight).average().orElseThrow();
    return Optional.of(
        new WeightSummary(
            value(network, min),
            value(network, select(network, (arcs - 1) / 2)),
            mean,
            value(network, network.maxWeightBits())));
  }

  private static Number value(Network network, long bits) {
    if (network.hasRealWeights()) {
      return Double.longBitsToDouble(bits);
    }
    return bits;
  }

  /** Finds the weight of a rank digit by digit, which needs no copy of the weights. */
  private static long select(Network network, int rank) {
    long prefix = 0;
    int left = rank;
    for (int shift = Long.SIZE - DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
      int[] counts = new int[1 << DIGIT_BITS];
      for (int arc = 0; arc < network.arcCount(); arc++) {
        long high = network.weightBits(arc) >>> shift;
        if (high >>> DIGIT_BITS == prefix) {
          counts[(int) high & (counts.length - 1)]++;
        }
      }
      int digit = 0;
      while (left >= counts[digit]) {
        left -= counts[digit++];
      }
      prefix = prefix << DIGIT_BITS | digit;
    }
    return prefix;
  }
}
