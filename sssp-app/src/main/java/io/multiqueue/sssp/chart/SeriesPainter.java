package io.multiqueue.sssp.chart;

import com.google.common.collect.Lists;
import io.multiqueue.sssp.chart.Series.Kind;
import io.multiqueue.sssp.chart.Series.Value;
import io.multiqueue.sssp.chart.XyPlot.BarSlot;
import io.multiqueue.sssp.chart.XyPlot.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws one series for print, so that it can be told from the others in grey.
 *
 * <p>Each name has its marker. Plain lines, dashed lines and bars get a few small ones too, if the
 * chart has several of their kind. Lines also differ in their dashes, except that solid ones stay
 * solid beside dashed ones, since there the dash has a meaning.
 */
final class SeriesPainter {
  private static final double RADIUS = 2.1;
  private static final double SMALL_RADIUS = 1.5;
  private static final double CAP = 2;
  private static final int FEW = 4;
  private static final double BAND_OPACITY = 0.18;

  private final Drawing drawing;
  private final Frame frame;
  private final XyPlot plot;
  private final Series series;
  private final Look look;
  private final Pen pen;
  private final boolean hasPeers;

  SeriesPainter(Drawing drawing, Frame frame, XyPlot plot, Series series) {
    this.drawing = drawing;
    this.frame = frame;
    this.plot = plot;
    this.series = series;
    look = plot.look(series);
    hasPeers =
        plot.shown(series.kind()).stream().anyMatch(one -> !one.name().equals(series.name()));
    Pen solid = Pen.solid(look.colour(), 0.9);
    pen =
        switch (series.kind()) {
          case DASHED -> solid.dashed(look.index());
          case LINE, MARKED -> variesDashes(plot) ? solid.varied(look.index()) : solid;
          case FRONT, ERROR_BARS, BARS, BAND, SCATTER -> Pen.solid(look.colour(), 0.5);
        };
  }

  private static boolean variesDashes(XyPlot plot) {
    return plot.shown(Kind.DASHED).isEmpty()
        && plot.shown(Kind.LINE).size() + plot.shown(Kind.MARKED).size() > 1;
  }

  String name() {
    return series.name();
  }

  /** Draws all but the markers. */
  void drawBody() {
    List<Point> points = points();
    switch (series.kind()) {
      case LINE, DASHED, MARKED -> drawing.line(pen, points);
      case FRONT -> drawing.line(pen, steps(points));
      case BARS -> drawBars(points);
      case BAND -> drawBand(points);
      case ERROR_BARS ->
          series
              .values()
              .forEach(value -> drawErrorBar(low(value), frame.at(value.x(), value.y())));
      case SCATTER -> {}
    }
  }

  void drawMarkers() {
    List<Point> points = points().stream().filter(frame.box()::holds).toList();
    (series.marksEveryPoint() ? points : few(points)).forEach(this::drawMarker);
  }

  /** Draws the series' part of its entry in the legend. */
  void drawSample(Point centre) {
    double half = Legend.SAMPLE_WIDTH / 2;
    switch (series.kind()) {
      case LINE, DASHED, MARKED, FRONT ->
          drawing.line(pen, centre.plus(-half, 0), centre.plus(half, 0));
      case BARS -> drawBar(Box.around(centre, half, 6));
      case BAND ->
          drawing.fill(Box.around(centre, 2 * half, 6).corners(), look.colour(), BAND_OPACITY);
      case ERROR_BARS -> drawErrorBar(centre.plus(0, 4), centre.plus(0, -4));
      case SCATTER -> {}
    }
    drawMarker(centre);
  }

  private void drawMarker(Point at) {
    if (series.kind() == Kind.FRONT) {
      if (series.marksEveryPoint()) {
        List<Point> ring = new ArrayList<>();
        Marker.RING
            .outline()
            .forEach(corner -> ring.add(at.plus(4.2 * corner.x(), 4.2 * corner.y())));
        ring.add(ring.get(0));
        drawing.line(pen, ring);
      }
    } else if (series.marksEveryPoint()) {
      look.marker().draw(drawing, at, RADIUS, look.colour());
    } else if (hasPeers && (!series.kind().isInterval() || standsAlone())) {
      look.marker().draw(drawing, at, SMALL_RADIUS, look.colour());
    }
  }

  /** Returns whether this name has intervals only, and so no line or points to identify it. */
  private boolean standsAlone() {
    return plot.given().stream()
        .noneMatch(one -> one.name().equals(name()) && !one.kind().isInterval());
  }

  /** Spreads a few points evenly, shifted by series so that lines that coincide show all theirs. */
  private List<Point> few(List<Point> points) {
    if (points.size() <= FEW) {
      return points;
    }
    double shift = (look.index() % 5 + 0.5) / 5;
    return IntStream.range(0, FEW)
        .mapToObj(i -> points.get((int) ((i + shift) * points.size() / FEW)))
        .toList();
  }

  /** Returns each value's place: the top of an interval, or the middle of a bar's top. */
  private List<Point> points() {
    BarSlot slot = series.kind() == Kind.BARS ? plot.slot(series) : new BarSlot(0, 0);
    double shift = length(slot.offset() + slot.width() / 2);
    return series.values().stream()
        .map(value -> frame.at(value.x(), value.y()).plus(shift, 0))
        .toList();
  }

  private double length(double positions) {
    return frame.box().width() * positions / (frame.x().high() - frame.x().low());
  }

  private Point low(Value value) {
    return frame.at(value.x(), value.low());
  }

  private static List<Point> steps(List<Point> points) {
    List<Point> corners = new ArrayList<>(points.subList(0, 1));
    for (int i = 1; i < points.size(); i++) {
      corners.add(new Point(points.get(i).x(), points.get(i - 1).y()));
      corners.add(points.get(i));
    }
    return corners;
  }

  private void drawBars(List<Point> tops) {
    double width = length(plot.slot(series).width());
    for (Point top : tops) {
      drawBar(new Box(top.x() - width / 2, top.y(), width, frame.box().bottom() - top.y()));
    }
  }

  /** Neighbours are dark and pale in turn. */
  private void drawBar(Box bar) {
    drawing.fill(bar.corners(), look.colour(), look.index() % 2 == 0 ? 0.65 : 0.3);
  }

  private void drawBand(List<Point> highs) {
    List<Point> lows = series.values().stream().map(this::low).toList();
    List<Point> outline = new ArrayList<>(highs);
    outline.addAll(Lists.reverse(lows));
    if (highs.size() == 1) {
      Point high = highs.get(0);
      outline = new Box(high.x() - CAP, high.y(), 2 * CAP, lows.get(0).y() - high.y()).corners();
    }
    drawing.fill(outline, look.colour(), BAND_OPACITY);
  }

  /** An end that lies on or below the axis has no cap. */
  private void drawErrorBar(Point low, Point high) {
    drawing.line(pen, low, high);
    for (Point end : List.of(low, high)) {
      if (end.y() != frame.box().bottom()) {
        drawing.line(pen, end.plus(-CAP, 0), end.plus(CAP, 0));
      }
    }
  }
}
