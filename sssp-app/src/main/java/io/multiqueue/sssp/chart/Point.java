package io.multiqueue.sssp.chart;

/** A place in a drawing, in points from its top left corner. */
record Point(double x, double y) {
  Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }
}
