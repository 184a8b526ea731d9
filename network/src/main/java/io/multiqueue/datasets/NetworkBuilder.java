package io.multiqueue.datasets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Collects arcs in any order and makes a {@link Network} of them in linear time. It holds 12 bytes
 * per arc, or 20 with real weights. It is not thread-safe: let each thread fill its own, and
 * {@linkplain #takeArcsOf join} them.
 */
public final class NetworkBuilder {
  private static final int FIRST_SEGMENT = 1 << 10;
  private static final int LARGEST_SEGMENT = 1 << 14;

  private final List<ArcSegment> closed = new ArrayList<>();
  private ArcSegment open = new ArcSegment(0);
  private long closedArcs;
  private int vertices;
  private boolean wide;
  private boolean real;

  /**
   * Starts a network with the vertices 0 to {@code vertices - 1} and no arc.
   *
   * @throws IllegalArgumentException if that is negative or above {@link Network#MAX_VERTICES}
   */
  public NetworkBuilder(int vertices) {
    if (vertices < 0 || vertices > Network.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a network has 0 to " + Network.MAX_VERTICES + " vertices, not " + vertices);
    }
    this.vertices = vertices;
  }

  /**
   * Adds a vertex and returns its number.
   *
   * @throws IllegalArgumentException past {@link Network#MAX_VERTICES}
   */
  public int addVertex() {
    if (vertices == Network.MAX_VERTICES) {
      throw new IllegalArgumentException("more than " + vertices + " vertices");
    }
    return vertices++;
  }

  /**
   * Adds an arc with an integer weight, and returns this builder.
   *
   * @throws IllegalArgumentException if an end is no vertex or the weight is negative
   */
  public NetworkBuilder addArc(int tail, int head, long weight) {
    if (weight >>> 31 == 0) {
      add(tail, head, weight);
    } else if (weight > 0) {
      addWide(tail, head, weight);
    } else {
      throw new IllegalArgumentException("a negative weight: " + weight);
    }
    return this;
  }

  /**
   * Adds an arc with a real weight, and returns this builder. All weights then become doubles.
   *
   * @throws IllegalArgumentException if an end is no vertex, or the weight negative or not finite
   */
  public NetworkBuilder addRealArc(int tail, int head, double weight) {
    if (weight < 0 || !Double.isFinite(weight)) {
      throw new IllegalArgumentException(
          (weight < 0 ? "a negative weight: " : "a weight that is not finite: ") + weight);
    }
    addWide(tail, head, ~Double.doubleToLongBits(Math.abs(weight)));
    real = true;
    return this;
  }

  private void addWide(int tail, int head, long code) {
    add(tail, head, 0);
    open.setLastWeight(code);
    wide = true;
  }

  private void add(int tail, int head, long weight) {
    if ((tail | head) < 0 || tail >= vertices || head >= vertices) {
      throw new IllegalArgumentException(
          "an arc from " + tail + " to " + head + " among " + vertices + " vertices");
    }
    if (open.size == open.tails.length) {
      reopen(Math.min(LARGEST_SEGMENT, Math.max(FIRST_SEGMENT, 2 * open.size)));
    }
    ArcSegment segment = open;
    int at = segment.size++;
    segment.tails[at] = tail;
    segment.arcs[at] = weight << 32 | head;
  }

  private void reopen(int capacity) {
    if (open.size > 0) {
      if (open.size < open.tails.length) {
        open.trim();
      }
      closed.add(open);
      closedArcs += open.size;
    }
    if (closedArcs > Network.MAX_ARCS) {
      throw new IllegalArgumentException("more than " + Network.MAX_ARCS + " arcs");
    }
    open = new ArcSegment(capacity);
  }

  /**
   * Moves the arcs of {@code other} behind those of this builder, without copying them.
   *
   * @throws IllegalArgumentException if it is this builder, or has more vertices
   */
  public void takeArcsOf(NetworkBuilder other) {
    if (other == this || other.vertices > vertices) {
      throw new IllegalArgumentException("needs another builder with no more vertices");
    }
    reopen(0);
    other.reopen(0);
    closed.addAll(other.closed);
    closedArcs += other.closedArcs;
    wide |= other.wide;
    real |= other.real;
    other.clear();
  }

  /**
   * Gives each vertex {@code v} the number {@code numbers[v]} in the arcs added so far.
   *
   * @throws IllegalArgumentException unless the numbers are a permutation of the vertices
   */
  public void renumber(int[] numbers) {
    BitSet taken = new BitSet(vertices);
    for (int number : numbers) {
      if (number >= 0 && number < vertices) {
        taken.set(number);
      }
    }
    if (numbers.length != vertices || taken.cardinality() != vertices) {
      throw new IllegalArgumentException("not a permutation of the vertices");
    }
    reopen(0);
    for (ArcSegment segment : closed) {
      segment.renumber(numbers);
    }
  }

  /** Returns the network, and leaves this builder with its vertices and no arc. */
  public Network build() {
    reopen(0);
    long[] arcs = new long[(int) closedArcs];
    int[] weights = wide ? new int[arcs.length] : null;
    int[] firstArc = new int[vertices + 1];
    for (ArcSegment segment : closed) {
      segment.count(firstArc);
    }
    for (int from = 1; from <= vertices; from += FIRST_SEGMENT) {
      accumulate(firstArc, from, Math.min(from + FIRST_SEGMENT, vertices + 1));
    }
    long max = 0;
    for (int i = closed.size() - 1; i >= 0; i--) {
      ArcSegment segment = closed.remove(i);
      long largest =
          weights == null
              ? segment.place(firstArc, arcs)
              : segment.place(firstArc, arcs, weights, real);
      max = Math.max(max, largest);
    }
    Network network = new Network(firstArc, arcs, weights, real, max);
    clear();
    return network;
  }

  /** Called piece by piece, because a fresh JVM compiles a method sooner than one long loop. */
  private static void accumulate(int[] counts, int from, int to) {
    for (int v = from; v < to; v++) {
      counts[v] += counts[v - 1];
    }
  }

  private void clear() {
    closed.clear();
    closedArcs = 0;
    wide = false;
    real = false;
  }
}
