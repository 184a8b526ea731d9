package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Rng;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Tentative distances as non-negative longs: the integer itself, or the bits of a double, which
 * order as the double does. A sum too large to hold becomes {@link #UNREACHED}.
 *
 * <p>Labels only fall, so threads read them plainly: an outdated value is too high, and costs at
 * most a failed compare-and-set or a needless scan.
 */
public final class Labels {
  public static final long UNREACHED = Long.MAX_VALUE;

  private static final VarHandle LABEL = MethodHandles.arrayElementVarHandle(long[].class);

  private static final VarHandle NARROW = MethodHandles.arrayElementVarHandle(int[].class);

  private Labels() {}

  /** Returns the label that {@code arc} offers to its head when its tail has {@code label}. */
  public static long extend(Network network, long label, int arc) {
    long weight = network.weightBits(arc);
    if (network.hasRealWeights()) {
      return addReals(label, weight);
    }
    long sum = label + weight;
    return (sum | sum >> 63) & UNREACHED;
  }

  private static long addReals(long label, long weight) {
    double sum = Double.longBitsToDouble(label) + Double.longBitsToDouble(weight);
    return sum <= Double.MAX_VALUE ? Double.doubleToRawLongBits(sum) : UNREACHED;
  }

  /** Returns a label or a weight as a number. */
  public static double toDouble(Network network, long bits) {
    return network.hasRealWeights() ? Double.longBitsToDouble(bits) : (double) bits;
  }

  /** Identifies an entry within a solve. A vertex's labels only fall, so none is made twice. */
  public static long fingerprint(long label, long vertex) {
    return Rng.hash(label) + vertex;
  }

  /** Lowers a label atomically unless it is that low already, and returns what it was before. */
  public static long getAndLower(long[] labels, int vertex, long offer) {
    long known = labels[vertex];
    while (offer < known && !LABEL.compareAndSet(labels, vertex, known, offer)) {
      known = (long) LABEL.getVolatile(labels, vertex);
    }
    return known;
  }

  public static int getAndLower(int[] labels, int vertex, int offer) {
    int known = labels[vertex];
    while (offer < known && !NARROW.compareAndSet(labels, vertex, known, offer)) {
      known = (int) NARROW.getVolatile(labels, vertex);
    }
    return known;
  }

  /** Loads an arc into the cache; Java has no prefetch. The arc need not exist. */
  static int touch(Network network, int arc) {
    return arc >= 0 && arc < network.arcCount() ? network.head(arc) : 0;
  }

  /**
   * Writes an own label unchanged. The store is opaque, since the compiler would drop a plain one.
   */
  static void rewrite(LabelArray labels, int vertex) {
    if (labels.isNarrow()) {
      NARROW.setOpaque(labels.narrow, vertex, labels.narrow[vertex]);
    } else {
      LABEL.setOpaque(labels.wide, vertex, labels.wide[vertex]);
    }
  }
}
