package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Drawing.Anchor;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts labels beside points, where they cover no series and no other label. Each takes the nearest
 * free place, if possible one that no other point is nearer to, and a thin line leads to it from
 * its point.
 */
final class Callouts {
  /** That of the ring around a labelled point. */
  static final double RING_RADIUS = 3.6;

  private static final double WIDEST = 80;
  private static final double FARTHEST = 110;
  private static final int STEP = 2;

  /**
   * A line over a series is as bad as one that is this much longer, for each point of its length
   * there.
   */
  private static final double CROSSING = 4;

  /**
   * A label that is nearer to another point than to its own is as bad as one that is this much
   * further away, for each point of the difference.
   */
  private static final double MISLEADING = 8;

  private static final Pen LEADER = Pen.solid("#888888", 0.3);

  private record Place(Box box, Point start, Point end, double cost) {}

  private final Drawing drawing;
  private final Frame frame;
  private final List<Point> marked;

  /** Which squares of one point hold any ink, and which a label or its line. Both go row by row. */
  private final BitSet inked = new BitSet();

  private final BitSet labelled = new BitSet();

  /** Takes the series that the drawing has by now as obstacles. {@code marked} are their points. */
  Callouts(Drawing drawing, Frame frame, List<Point> marked) {
    this.drawing = drawing;
    this.frame = frame;
    this.marked = marked;
    drawing.parts().stream().filter(Drawing.Group.class::isInstance).forEach(this::avoid);
  }

  private void avoid(Drawing.Part part) {
    if (part instanceof Drawing.Group group) {
      group.parts().forEach(this::avoid);
    } else if (part instanceof Drawing.Shape shape) {
      List<Point> points = shape.points();
      for (int i = shape.fill() == null ? 1 : 0; i < points.size(); i++) {
        squares(points.get(Math.floorMod(i - 1, points.size())), points.get(i)).forEach(inked::set);
      }
    }
  }

  /** Draws a point's label, if it has one to show. Returns false if there is no room for it. */
  boolean draw(Datum datum) {
    Point point = frame.at(datum.x(), datum.y());
    if (datum.label().isEmpty() || !frame.box().holds(point)) {
      return true;
    }
    List<String> lines = drawing.wrap(datum.label(), WIDEST);
    Place place =
        bestPlace(point, drawing.widest(lines) + 3, lines.size() * Drawing.LINE_HEIGHT + 1);
    if (place == null) {
      return false;
    }
    for (int i = 0; i < lines.size(); i++) {
      drawing.text(
          lines.get(i),
          new Point(
              place.box.left() + 1.5, place.box.top() + 0.5 + (i + 0.5) * Drawing.LINE_HEIGHT),
          Anchor.START);
    }
    drawing.line(LEADER, place.start, place.end);
    for (BitSet squares : List.of(inked, labelled)) {
      rowStarts(place.box)
          .forEach(start -> squares.set(start, start + (int) Math.ceil(place.box.width())));
      squares(place.start, place.end).forEach(squares::set);
    }
    return true;
  }

  private @Nullable Place bestPlace(Point point, double width, double height) {
    Box plot = frame.box();
    Place best = null;
    for (int top = (int) plot.top(); top + height < plot.bottom(); top += STEP) {
      for (int left = (int) plot.left() + 2; left + width < plot.right(); left += STEP) {
        Box box = new Box(left, top, width, height);
        Point end = box.nearestTo(point);
        double distance = box.distanceTo(point);
        if (distance < RING_RADIUS + 2
            || distance > (best == null ? FARTHEST : Math.min(FARTHEST, best.cost))
            || !isFree(box)) {
          continue;
        }
        Point start = point.towards(end, RING_RADIUS / distance);
        double nearest = marked.stream().mapToDouble(box::distanceTo).reduce(distance, Math::min);
        double cost =
            distance
                + MISLEADING * (distance - nearest)
                + CROSSING * squares(start, end).filter(inked::get).count()
                + Math.abs(box.at(0, 0.5).y() - end.y()) / 4;
        if ((best == null || cost < best.cost) && squares(start, end).noneMatch(labelled::get)) {
          best = new Place(box, start, end, cost);
        }
      }
    }
    return best;
  }

  private boolean isFree(Box box) {
    return rowStarts(box)
        .allMatch(start -> inked.get(start, start + (int) Math.ceil(box.width())).isEmpty());
  }

  private static IntStream rowStarts(Box box) {
    return IntStream.range(0, (int) Math.ceil(box.height()))
        .map(row -> square(new Point(box.left(), box.top() + row)));
  }

  /** Returns the squares of the plot that a straight line passes. */
  private IntStream squares(Point from, Point to) {
    int steps = 1 + (int) Math.min(10_000, 2 * Math.hypot(to.x() - from.x(), to.y() - from.y()));
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> from.towards(to, (double) step / steps))
        .filter(frame.box()::holds)
        .mapToInt(Callouts::square);
  }

  private static int square(Point point) {
    int row = (int) point.y();
    return row * (int) Drawing.WIDTH + (int) point.x();
  }
}
