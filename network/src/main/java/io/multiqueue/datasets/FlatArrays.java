package io.multiqueue.datasets;

import java.util.BitSet;

/** Checks arrays that a {@link Network} is to take over. */
final class FlatArrays {
  /** Loops go piece by piece, because a fresh JVM compiles a method sooner than one long loop. */
  private static final int PIECE = 1 << 10;

  private FlatArrays() {}

  static int checkAndFindMaxWeight(int[] firstArc, long[] arcs) {
    int vertices = firstArc.length - 1;
    if (vertices < 0
        || vertices > Network.MAX_VERTICES
        || firstArc[0] != 0
        || firstArc[vertices] != arcs.length) {
      throw new IllegalArgumentException("the offsets do not run from 0 to the number of arcs");
    }
    for (int from = 0; from < vertices; from += PIECE) {
      checkOrder(firstArc, from, Math.min(vertices, from + PIECE));
    }
    int max = 0;
    for (long from = 0; from < arcs.length; from += PIECE) {
      max =
          Math.max(
              max,
              maxWeight(arcs, (int) from, (int) Math.min(arcs.length, from + PIECE), vertices));
    }
    return max;
  }

  /** Returns each vertex's first arc, once vertex v has the number {@code numbers[v]}. */
  static int[] offsetsAfterRenumbering(int[] firstArc, int[] numbers) {
    int vertices = firstArc.length - 1;
    if (numbers.length != vertices) {
      throw new IllegalArgumentException(numbers.length + " numbers for " + vertices + " vertices");
    }
    int[] offsets = new int[vertices + 1];
    BitSet used = new BitSet(vertices);
    for (int v = 0; v < vertices; v++) {
      int number = numbers[v];
      if (number < 0 || number >= vertices || used.get(number)) {
        throw new IllegalArgumentException("the number " + number + " is out of range or repeated");
      }
      used.set(number);
      offsets[number + 1] = firstArc[v + 1] - firstArc[v];
    }
    for (int v = 0; v < vertices; v++) {
      offsets[v + 1] += offsets[v];
    }
    return offsets;
  }

  private static void checkOrder(int[] firstArc, int from, int to) {
    for (int v = from; v < to; v++) {
      if (firstArc[v] > firstArc[v + 1]) {
        throw new IllegalArgumentException("the offsets fall at vertex " + v);
      }
    }
  }

  private static int maxWeight(long[] arcs, int from, int to, int vertices) {
    int max = 0;
    for (int arc = from; arc < to; arc++) {
      int head = (int) arcs[arc];
      int weight = (int) (arcs[arc] >> 32);
      if ((head | weight) < 0 || head >= vertices) {
        throw new IllegalArgumentException(
            weight < 0
                ? "arc " + arc + " has a negative weight: " + weight
                : "arc "
                    + arc
                    + " leads to vertex "
                    + Integer.toUnsignedLong(head)
                    + ", but ids end at "
                    + (vertices - 1));
      }
      if (weight > max) {
        max = weight;
      }
    }
    return max;
  }
}
