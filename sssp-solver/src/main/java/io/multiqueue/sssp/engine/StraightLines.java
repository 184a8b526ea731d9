package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Rng;
import java.util.Arrays;

/**
 * Lower bounds on distances, from where the vertices lie: the straight line between two, times the
 * least weight per length of any arc. No arc beats that, and so no path does, whatever the weights
 * mean. Longitudes and latitudes become points in space, whose lines cut through the globe.
 */
public final class StraightLines {
  /** Far more than the rounding of a length, and far too little to matter. */
  private static final double MARGIN = 1 - 1e-9;

  /** Between these, no product with a length overflows or loses digits. */
  private static final double LEAST_SCALE = 1e-200;

  private static final double MOST_SCALE = 1e300;
  private static final int SAMPLES = 1001;

  /**
   * Three numbers for each vertex. The scale is that of these rounded points, so they cost no
   * exactness.
   */
  private final float[] points;

  private final double scale;

  private StraightLines(float[] points, double scale) {
    this.points = points;
    this.scale = scale;
  }

  /**
   * How good the bounds are.
   *
   * @param share the least weight per length over that of a typical arc; at 1 the lines are as good
   *     as they can be
   * @param tail with {@code head}, the arc that has the least; -1 if no arc has a length
   */
  public record Tightness(double share, int tail, int head) {}

  static StraightLines of(Network network, Coordinates places) {
    StraightLines lengths = new StraightLines(points(network.vertexCount(), places), 1);
    double least = lengths.lightestArc(network).perLength();
    boolean isUsable = least >= LEAST_SCALE && least < Double.POSITIVE_INFINITY;
    return new StraightLines(lengths.points, isUsable ? MARGIN * Math.min(MOST_SCALE, least) : 0);
  }

  /** Moves the points around the origin, where floats are finest, and into the unit cube. */
  private static float[] points(int vertices, Coordinates places) {
    float[] points = new float[Math.multiplyExact(3, vertices)];
    double[] least = vertices == 0 ? new double[3] : inSpace(places, 0);
    double[] most = least.clone();
    for (int vertex = 0; vertex < vertices; vertex++) {
      double[] point = inSpace(places, vertex);
      for (int axis = 0; axis < 3; axis++) {
        least[axis] = Math.min(least[axis], point[axis]);
        most[axis] = Math.max(most[axis], point[axis]);
      }
    }
    double radius = Double.MIN_NORMAL;
    for (int axis = 0; axis < 3; axis++) {
      radius = Math.max(radius, most[axis] / 2 - least[axis] / 2);
    }
    for (int vertex = 0; vertex < vertices && Double.isFinite(radius); vertex++) {
      double[] point = inSpace(places, vertex);
      for (int axis = 0; axis < 3; axis++) {
        double middle = least[axis] / 2 + most[axis] / 2;
        points[3 * vertex + axis] = (float) ((point[axis] - middle) / radius);
      }
    }
    return points;
  }

  /** StrictMath gives the same points, and so the same seeded counts, on every computer. */
  private static double[] inSpace(Coordinates places, int vertex) {
    if (!places.geographic()) {
      return new double[] {places.x(vertex), places.y(vertex), 0};
    }
    double east = Math.toRadians(places.x(vertex));
    double north = Math.toRadians(places.y(vertex));
    double ring = StrictMath.cos(north);
    return new double[] {
      ring * StrictMath.cos(east), ring * StrictMath.sin(east), StrictMath.sin(north)
    };
  }

  /** Returns a number that no path between two vertices is shorter than. */
  public double between(int one, int other) {
    return scale * length(one, other);
  }

  private double length(int one, int other) {
    double x = (double) points[3 * one] - points[3 * other];
    double y = (double) points[3 * one + 1] - points[3 * other + 1];
    double z = (double) points[3 * one + 2] - points[3 * other + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  private record Arc(int tail, int head, double perLength) {}

  private Arc lightestArc(Network network) {
    Arc lightest = new Arc(-1, -1, Double.POSITIVE_INFINITY);
    for (int tail = 0; tail < network.vertexCount(); tail++) {
      for (int arc = network.firstArc(tail); arc < network.firstArc(tail + 1); arc++) {
        double perLength = weightPerLength(network, tail, arc);
        if (perLength < lightest.perLength()) {
          lightest = new Arc(tail, network.head(arc), perLength);
        }
      }
    }
    return lightest;
  }

  /** It is NaN or infinite for an arc of no length, which bounds nothing. */
  private double weightPerLength(Network network, int tail, int arc) {
    return Labels.toDouble(network, network.weightBits(arc)) / length(tail, network.head(arc));
  }

  /** Compares the scale with the median of a sample of the arcs of the network that it is from. */
  public Tightness tightness(Network network) {
    Rng random = new Rng(0, 0);
    double[] sample = new double[SAMPLES];
    int count = 0;
    for (int i = 0; i < SAMPLES && network.arcCount() > 0; i++) {
      int arc = random.nextInt(network.arcCount());
      sample[count] = weightPerLength(network, tailOf(network, arc), arc);
      count += Double.isFinite(sample[count]) ? 1 : 0;
    }
    Arrays.sort(sample, 0, count);
    Arc lightest = lightestArc(network);
    double share = scale == 0 ? 0 : count == 0 ? 1 : scale / sample[count / 2];
    return new Tightness(share, lightest.tail(), lightest.head());
  }

  private static int tailOf(Network network, int arc) {
    int low = 0;
    for (int high = network.vertexCount() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (network.firstArc(middle + 1) <= arc) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the same bounds for a copy in which vertex v has the number {@code numbers[v]}. */
  StraightLines renumbered(int[] numbers) {
    float[] moved = new float[points.length];
    for (int vertex = 0; vertex < numbers.length; vertex++) {
      System.arraycopy(points, 3 * vertex, moved, 3 * numbers[vertex], 3);
    }
    return new StraightLines(moved, scale);
  }
}
