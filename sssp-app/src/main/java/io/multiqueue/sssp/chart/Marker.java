package io.multiqueue.sssp.chart;

import java.util.List;
import java.util.stream.IntStream;

/** The symbol at a series' points: a polygon within the square from -1 to 1, with y downwards. */
record Marker(List<Point> outline, boolean hollow) {
  static final Marker RING = new Marker(star(12, 1), true);
  static final Marker STAR = new Marker(star(5, 0.45), true);

  /**
   * Circle, square, triangle, diamond, plus, triangle pointing down, cross, triangles pointing
   * right and left, star and hourglass. Their number is odd, so each comes once solid and once
   * hollow.
   */
  private static final List<List<Point>> OUTLINES =
      List.of(
          RING.outline,
          polygon(0.85, -1, -1, 1, -1, 1, 1, -1, 1),
          polygon(1, 0, -1, 1, 1, -1, 1),
          polygon(1, 0, -1, 1, 0, 0, 1, -1, 0),
          polygon(
              1 / 3.0, -1, -3, 1, -3, 1, -1, 3, -1, 3, 1, 1, 1, 1, 3, -1, 3, -1, 1, -3, 1, -3, -1,
              -1, -1),
          polygon(1, -1, -1, 1, -1, 0, 1),
          polygon(
              0.5, -1, -2, 0, -1, 1, -2, 2, -1, 1, 0, 2, 1, 1, 2, 0, 1, -1, 2, -2, 1, -1, 0, -2,
              -1),
          polygon(1, -1, -1, 1, 0, -1, 1),
          polygon(1, 1, -1, 1, 1, -1, 0),
          STAR.outline,
          polygon(0.9, -1, -1, 1, -1, -1, 1, 1, 1));

  /** Returns the marker of a series, counted from 0. The first 22 all differ. */
  static Marker of(int index) {
    return new Marker(OUTLINES.get(index % OUTLINES.size()), index % 2 == 1);
  }

  /** Returns the same shape, solid if this is hollow and hollow if it is solid. */
  Marker inverted() {
    return new Marker(outline, !hollow);
  }

  /** Returns one of the other shapes, counted from 1, with the same fill. */
  Marker reshaped(int count) {
    int back = 1 + (count - 1) % (OUTLINES.size() - 1);
    return new Marker(
        OUTLINES.get(Math.floorMod(OUTLINES.indexOf(outline) - back, OUTLINES.size())), hollow);
  }

  List<Point> corners(Point centre, double radius) {
    return outline.stream()
        .map(corner -> centre.plus(radius * corner.x(), radius * corner.y()))
        .toList();
  }

  void draw(Drawing drawing, Point at, double radius, String colour) {
    drawing.outlined(corners(at, radius), hollow ? Colours.PAPER : colour, Pen.solid(colour, 0.6));
  }

  private static List<Point> polygon(double scale, int... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(scale * coordinates[2 * i], scale * coordinates[2 * i + 1]))
        .toList();
  }

  private static List<Point> star(int tips, double innerRadius) {
    return IntStream.range(0, 2 * tips)
        .mapToObj(
            i -> {
              double radius = i % 2 == 0 ? 1 : innerRadius;
              double angle = Math.PI * i / tips;
              return new Point(radius * StrictMath.sin(angle), -radius * StrictMath.cos(angle));
            })
        .toList();
  }
}
