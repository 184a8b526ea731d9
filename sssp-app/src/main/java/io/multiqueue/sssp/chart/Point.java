package io.multiqueue.sssp.chart;

/** A place in a drawing, in points from its top left corner. */
record Point(double x, double y) {
  /** Returns the place at a share of the way to another. */
  Point towards(Point other, double share) {
    return plus(share * (other.x - x), share * (other.y - y));
  }

  Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }
}
