package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Wrapping;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Shapes and texts in the order of painting, on a sheet as wide as a column that grows downwards.
 */
final class Drawing {
  /** 8.5 cm, in points like all lengths here. */
  static final double WIDTH = 241;

  static final double MARGIN = 2;
  static final double TEXT_SIZE = 7.5;
  static final double LINE_HEIGHT = 9;

  /** How far below the middle of a line of text its baseline lies. */
  private static final double BASELINE = 0.35 * TEXT_SIZE;

  sealed interface Part permits Shape, Text, Group {}

  /**
   * The parts that a page can hide as one series, or else the entry in the legend that hides them.
   */
  record Group(int series, boolean isLegend, List<Part> parts) implements Part {}

  /** A polygon if it is filled, or else an open line. Nothing of it shows outside the clip. */
  record Shape(
      List<Point> points,
      @Nullable String fill,
      double opacity,
      @Nullable Pen pen,
      @Nullable Box clip)
      implements Part {}

  /** One line of text, anchored on its baseline. If turned, it reads upwards. */
  record Text(String text, Point at, Anchor anchor, boolean turned, String colour)
      implements Part {}

  /** Which part of a text lies at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END;

    /** Returns how much of a text of this width comes before its place. */
    double lead(double width) {
      return switch (this) {
        case START -> 0;
        case MIDDLE -> width / 2;
        case END -> width;
      };
    }
  }

  private final String title;
  private final Typeface typeface;
  private final List<Part> parts = new ArrayList<>();
  private final List<String> series = new ArrayList<>();
  private final List<List<Object>> tips = new ArrayList<>();
  private double height = MARGIN;
  private @Nullable Box clip;

  Drawing(String title, Typeface typeface) {
    this.title = Page.printable(title);
    this.typeface = typeface;
  }

  Typeface typeface() {
    return typeface;
  }

  String title() {
    return title;
  }

  List<Part> parts() {
    return parts;
  }

  double height() {
    return height;
  }

  /** Makes room at the bottom, and returns where that room begins. */
  double grow(double more) {
    double top = height;
    height += more;
    return top;
  }

  double width(String text) {
    return typeface.width(Page.printable(text));
  }

  double widest(List<String> texts) {
    return texts.stream().mapToDouble(this::width).max().orElse(0);
  }

  List<String> wrap(String text, double width) {
    return Wrapping.lines(Page.printable(text), width, typeface::width);
  }

  /**
   * Makes all that {@code painter} adds a part of the series of this name, or of its entry in the
   * legend.
   */
  void group(String name, boolean isLegend, Runnable painter) {
    int start = parts.size();
    painter.run();
    List<Part> added = parts.subList(start, parts.size());
    Group group = new Group(numberOf(name), isLegend, List.copyOf(added));
    added.clear();
    if (!group.parts().isEmpty()) {
      parts.add(group);
    }
  }

  private int numberOf(String name) {
    if (!series.contains(name)) {
      series.add(name);
    }
    return series.indexOf(name);
  }

  /**
   * Lets a page show some lines while the pointer is within {@code reach} of a place in a series.
   */
  void tip(String name, Point at, double reach, List<String> lines) {
    String text =
        lines.stream()
            .filter(line -> !line.isEmpty())
            .map(Page::printable)
            .collect(Collectors.joining("\n"));
    tips.add(
        List.of(
            Math.rint(10 * at.x()) / 10,
            Math.rint(10 * at.y()) / 10,
            Math.ceil(reach),
            numberOf(name),
            text));
  }

  /** Returns the tips, each as x, y, reach, series and text. */
  Fields tips() {
    return new Fields().put("tips", tips);
  }

  /** Cuts the shapes that follow to a box, or with null no longer. */
  void clip(@Nullable Box box) {
    clip = box;
  }

  void line(Pen pen, List<Point> points) {
    parts.add(new Shape(points, null, 1, pen, clip));
  }

  void line(Pen pen, Point from, Point to) {
    line(pen, List.of(from, to));
  }

  void fill(List<Point> corners, String colour, double opacity) {
    parts.add(new Shape(corners, colour, opacity, null, clip));
  }

  void outlined(List<Point> corners, String fill, Pen pen) {
    parts.add(new Shape(corners, fill, 1, pen, clip));
  }

  /** Adds a line of text whose height is centred on a place. */
  void text(String text, Point at, Anchor anchor) {
    text(text, at, anchor, false, Colours.INK);
  }

  void text(String text, Point at, Anchor anchor, boolean turned, String colour) {
    Point baseline = turned ? at.plus(BASELINE, 0) : at.plus(0, BASELINE);
    parts.add(new Text(Page.printable(text), baseline, anchor, turned, colour));
  }

  /** Adds centred lines at the bottom, as near to {@code centre} as the sheet allows. */
  void paragraph(String text, double centre) {
    for (String line : wrap(text, WIDTH - 2 * MARGIN)) {
      text(
          line,
          new Point(onSheet(centre, width(line)), grow(LINE_HEIGHT) + LINE_HEIGHT / 2),
          Anchor.MIDDLE);
    }
  }

  /** Returns the nearest centre at which something of this width stays on the sheet. */
  static double onSheet(double centre, double width) {
    return Math.max(MARGIN + width / 2, Math.min(centre, WIDTH - MARGIN - width / 2));
  }
}
