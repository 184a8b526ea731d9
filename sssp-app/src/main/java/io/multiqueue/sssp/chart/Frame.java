package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Drawing.Anchor;
import io.multiqueue.sssp.chart.Ruler.Tick;
import java.util.List;

/** The box of a plot, with a labelled ruler to its left and one below. */
record Frame(Box box, Ruler x, Ruler y) {
  static final double RIGHT = Drawing.WIDTH - 6;

  private static final double TICK = 2.5;

  /** Below a column of this width, a name is broken into lines and not turned. */
  private static final double NARROWEST_COLUMN = 45;

  /** Returns the room that the vertical axis of a plot of this height takes. */
  static double roomFor(Drawing drawing, Ruler y, double height) {
    return roomForName(drawing, y.axis().label(), height) + tickRoom(drawing, y, height);
  }

  static double roomForName(Drawing drawing, String name, double height) {
    return Drawing.MARGIN + drawing.wrap(name, height).size() * Drawing.LINE_HEIGHT + 2;
  }

  private static double tickRoom(Drawing drawing, Ruler y, double height) {
    return drawing.widest(y.ticksUp(height).stream().map(Tick::label).toList()) + TICK + 2;
  }

  Point at(double xValue, double yValue) {
    return box.at(x.share(xValue), y.share(yValue));
  }

  void drawGrid(Drawing drawing) {
    Pen pen = Pen.solid(Colours.GRID, 0.4);
    for (Tick tick : x.ticksAcross(box.width(), drawing)) {
      drawing.line(pen, box.at(tick.share(), 0), box.at(tick.share(), 1));
    }
    for (Tick tick : y.ticksUp(box.height())) {
      drawing.line(pen, box.at(0, tick.share()), box.at(1, tick.share()));
    }
  }

  /** Draws both axes, with the vertical one's name in the given room to the left of the box. */
  void drawAxes(Drawing drawing, double room, double nameLength) {
    drawing.line(Pen.AXIS, box.at(0, 0), box.at(0, 1));
    for (Tick tick : y.ticksUp(box.height())) {
      Point at = box.at(0, tick.share());
      drawing.line(Pen.AXIS, at, at.plus(-TICK, 0));
      drawing.text(tick.label(), at.plus(-TICK - 1.5, 0), Anchor.END);
    }
    drawName(drawing, y.axis().label(), box.at(0, 0.5).plus(-room, 0), nameLength);
    drawBelow(drawing, x, box);
  }

  /** Draws a vertical axis' name, in lines of at most this length, to the right of a place. */
  static void drawName(Drawing drawing, String name, Point left, double length) {
    List<String> lines = drawing.wrap(name, length);
    for (int i = 0; i < lines.size(); i++) {
      Point at = left.plus(Drawing.MARGIN + (i + 0.5) * Drawing.LINE_HEIGHT, 0);
      drawing.text(lines.get(i), at, Anchor.MIDDLE, true, Colours.INK);
    }
  }

  /** Draws a ruler along the lower edge of a box that stands at the bottom of the drawing. */
  static void drawBelow(Drawing drawing, Ruler ruler, Box box) {
    drawing.line(Pen.AXIS, box.at(0, 0), box.at(1, 0));
    if (!ruler.axis().names().isEmpty()) {
      nameColumns(drawing, ruler.axis(), box);
      return;
    }
    for (Tick tick : ruler.ticksAcross(box.width(), drawing)) {
      Point at = box.at(tick.share(), 0);
      drawing.line(Pen.AXIS, at, at.plus(0, TICK));
      double centre = Drawing.onSheet(at.x(), drawing.width(tick.label()));
      drawing.text(tick.label(), new Point(centre, at.y() + 8), Anchor.MIDDLE);
    }
    drawing.grow(14);
    drawing.paragraph(ruler.axis().label(), box.at(0.5, 0).x());
  }

  /**
   * Names the equal columns of such a box. Long names are turned, and if they still touch, some are
   * left out.
   */
  static void nameColumns(Drawing drawing, Axis columns, Box box) {
    double width = box.width() / Math.max(1, columns.names().size());
    double longest = drawing.widest(columns.names());
    boolean turned = longest + 2 > width && width < NARROWEST_COLUMN;
    int stride = turned ? (int) Math.ceil(Drawing.TEXT_SIZE / width) : 1;
    int mostLines = 1;
    for (int i = 0; i < columns.names().size(); i += stride) {
      String name = columns.names().get(i);
      List<String> lines = turned ? List.of(name) : drawing.wrap(name, width - 2);
      mostLines = Math.max(mostLines, lines.size());
      for (int line = 0; line < lines.size(); line++) {
        Point at =
            box.at(0, 0).plus((i + 0.5) * width, turned ? 3 : 7 + line * Drawing.LINE_HEIGHT);
        drawing.text(lines.get(line), at, turned ? Anchor.END : Anchor.MIDDLE, turned, Colours.INK);
      }
    }
    drawing.grow(4 + (turned ? longest : mostLines * Drawing.LINE_HEIGHT));
    drawing.paragraph(columns.label(), box.at(0.5, 0).x());
  }

  /** Draws the key to a scale of colours, whose ends are fixed, at the bottom of the drawing. */
  static void drawColourBar(Drawing drawing, Axis scale) {
    int stripes = 64;
    drawing.grow(6);
    Box bar = new Box(40, drawing.grow(6), Drawing.WIDTH - 80, 6);
    for (int i = 0; i < stripes; i++) {
      // Each stripe runs on under the next ones, so that no seams show.
      double left = bar.at((double) i / stripes, 0).x();
      Box stripe = new Box(left, bar.top(), bar.right() - left, bar.height());
      drawing.fill(stripe.corners(), Colours.viridis((i + 0.5) / stripes), 1);
    }
    drawBelow(drawing, Ruler.fixed(scale), bar);
  }
}
