package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The final labels of a solve.
 *
 * @param renumbering gives each vertex's place among the labels, unless that is its own number
 */
public record Distances(
    Network network, int source, LabelArray labels, @Nullable Renumbering renumbering)
    implements Solved {
  private static final long CHECKSUM_MASK = (1L << 62) - 1;

  /**
   * What identifies a result.
   *
   * @param checksum the sum of the finite distances; modulo 2^62 for integer weights
   * @param maxDistance a {@code Long} or a {@code Double}, like the weights
   */
  public record Summary(int reached, String checksum, Number maxDistance) {}

  public long label(int vertex) {
    return labels.get(renumbering == null ? vertex : renumbering.numberOf(vertex));
  }

  public boolean reaches(int vertex) {
    return label(vertex) != Labels.UNREACHED;
  }

  /** Returns a reached vertex's distance: a {@code Long} or a {@code Double}, like the weights. */
  public Number distance(int vertex) {
    return number(label(vertex));
  }

  @Override
  public boolean sameAs(Solved solved) {
    if (!(solved instanceof Distances other)) {
      return false;
    }
    if (isLaidOutLike(other)) {
      return Arrays.equals(labels.wide, other.labels.wide)
          && Arrays.equals(labels.narrow, other.labels.narrow);
    }
    for (int vertex = 0; vertex < labels.length(); vertex++) {
      if (label(vertex) != other.label(vertex)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether both have one width and one numbering, and so compare many times as fast. */
  public boolean isLaidOutLike(Distances other) {
    return Objects.equals(renumbering, other.renumbering)
        && labels.isNarrow() == other.labels.isNarrow();
  }

  /** Returns distances that outlast the next solve. */
  public Distances copy() {
    return new Distances(
        network, source, new LabelArray(labels.narrow.clone(), labels.wide.clone()), renumbering);
  }

  public Summary summary() {
    int reached = 0;
    long sum = 0;
    long max = 0;
    for (int vertex = 0; vertex < labels.length(); vertex++) {
      long label = label(vertex);
      if (label != Labels.UNREACHED) {
        reached++;
        sum += label;
        max = Math.max(max, label);
      }
    }
    String checksum = network.hasRealWeights() ? text(realSum()) : text(sum & CHECKSUM_MASK);
    return new Summary(reached, checksum, number(max));
  }

  /** Returns a distance with all its digits, and with an exponent only if it is extreme. */
  public static String text(Number distance) {
    double size = distance.doubleValue();
    return distance instanceof Double && size < 1e21 && (size == 0 || size > 1e-9)
        ? BigDecimal.valueOf(size).stripTrailingZeros().toPlainString()
        : distance.toString();
  }

  /** Kahan's summation, in the order of the vertices. */
  private double realSum() {
    double sum = 0;
    double excess = 0;
    for (int vertex = 0; vertex < labels.length() && Double.isFinite(sum); vertex++) {
      if (reaches(vertex)) {
        double term = Double.longBitsToDouble(label(vertex)) - excess;
        double next = sum + term;
        excess = (next - sum) - term;
        sum = next;
      }
    }
    return sum;
  }

  private Number number(long label) {
    if (network.hasRealWeights()) {
      return Double.longBitsToDouble(label);
    }
    return label;
  }

  /** An offer that overflows is dropped, which matters only if it was a vertex's best. */
  public void checkNoOverflow() {
    double longestPath = Labels.toDouble(network, network.maxWeightBits()) * labels.length();
    if (longestPath < (network.hasRealWeights() ? Double.MAX_VALUE / 2 : 0x1p62)) {
      return;
    }
    for (int tail = 0; tail < labels.length(); tail++) {
      for (int arc = network.firstArc(tail); arc < network.firstArc(tail + 1); arc++) {
        if (reaches(tail) && !reaches(network.head(arc))) {
          throw new IllegalArgumentException(
              "the distance to vertex "
                  + network.id(network.head(arc))
                  + " overflows 64 bits; scale the weights down");
        }
      }
    }
  }
}
