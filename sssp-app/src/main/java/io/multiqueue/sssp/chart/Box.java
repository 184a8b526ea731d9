package io.multiqueue.sssp.chart;

import java.util.List;

/** A rectangle in a drawing. */
record Box(double left, double top, double width, double height) {
  static Box around(Point centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  /** Returns the place at shares of the width and of the height, from the bottom left. */
  Point at(double across, double up) {
    return new Point(left + across * width, bottom() - up * height);
  }

  boolean holds(Point point) {
    double slack = 0.01;
    return point.x() > left - slack
        && point.x() < right() + slack
        && point.y() > top - slack
        && point.y() < bottom() + slack;
  }

  Point nearestTo(Point point) {
    return new Point(
        Math.max(left, Math.min(point.x(), right())), Math.max(top, Math.min(point.y(), bottom())));
  }

  double distanceTo(Point point) {
    Point nearest = nearestTo(point);
    return Math.hypot(nearest.x() - point.x(), nearest.y() - point.y());
  }

  List<Point> corners() {
    return List.of(at(0, 0), at(0, 1), at(1, 1), at(1, 0));
  }
}
