package io.multiqueue.sssp.chart;

import com.google.common.collect.Lists;
import io.multiqueue.sssp.chart.Series.Kind;
import io.multiqueue.sssp.chart.XyPlot.BarSlot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws one series, so that it can be told from the others in grey.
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
  private static final double POINTER_REACH = 12;

  private final Drawing drawing;
  private final Frame frame;
  private final XyPlot plot;
  private final Series series;
  private final Look look;
  private final Pen pen;

  SeriesPainter(Drawing drawing, Frame frame, XyPlot plot, Series series) {
    this.drawing = drawing;
    this.frame = frame;
    this.plot = plot;
    this.series = series;
    look = plot.look(series);
    Pen solid = Pen.solid(look.colour(), 0.9);
    pen =
        switch (series.kind()) {
          case DASHED -> solid.dashed(look.dash());
          case LINE, MARKED -> variesDashes(plot) ? solid.varied(look.dash()) : solid;
          case HORIZONTAL, VERTICAL ->
              Pen.solid(Colours.RULE, 0.5).dashed(1 + plot.series(series.kind()).indexOf(series));
          case FRONT -> Pen.solid(Colours.INK, 0.5);
          case ERROR_BARS, BARS, BAND, SCATTER -> Pen.solid(look.colour(), 0.5);
        };
  }

  private static boolean variesDashes(XyPlot plot) {
    return !plot.dashesHaveAMeaning()
        && plot.series(Kind.LINE).size() + plot.series(Kind.MARKED).size() > 1;
  }

  String name() {
    return series.name();
  }

  /** Draws all but the markers. */
  void drawBody() {
    List<Point> points = series.data().stream().map(this::place).toList();
    Box box = frame.box();
    Point first = points.get(0);
    switch (series.kind()) {
      case LINE, DASHED, MARKED -> drawing.line(pen, points);
      case FRONT -> drawing.line(pen, steps(points));
      case HORIZONTAL -> drawing.line(pen, first, new Point(box.right(), first.y()));
      case VERTICAL -> drawing.line(pen, first, new Point(first.x(), box.top()));
      case BARS -> drawBars(points);
      case BAND -> drawBand(points);
      case ERROR_BARS -> series.data().forEach(this::drawErrorBar);
      case SCATTER -> {}
    }
  }

  /** Draws the markers, and tells a page what to show at each point. */
  void drawMarkers() {
    List<Datum> visible =
        series.data().stream().filter(datum -> frame.box().holds(place(datum))).toList();
    List<Point> points = visible.stream().map(this::place).toList();
    if (series.kind() == Kind.FRONT) {
      visible.forEach(datum -> plot.withOwner(drawing, datum, () -> drawMarker(place(datum))));
      return;
    }
    (series.marksEveryPoint() ? points : few(points)).forEach(this::drawMarker);
    if (!series.kind().isInterval() && !series.kind().isRule()) {
      visible.forEach(datum -> drawing.tip(name(), place(datum), POINTER_REACH, tip(datum)));
    }
  }

  private List<String> tip(Datum datum) {
    Stream<Datum> intervals =
        plot.series().stream()
            .filter(one -> one.name().equals(name()) && one.kind().isInterval())
            .flatMap(one -> one.data().stream())
            .filter(ends -> ends.x() == datum.x() && ends.setting().equals(datum.setting()));
    String interval =
        intervals
            .findFirst()
            .map(
                ends ->
                    " (" + plot.y().text(ends.low()) + " to " + plot.y().text(ends.high()) + ")")
            .orElse("");
    return List.of(
        datum.setting().isEmpty() ? name() : datum.setting(),
        plot.x().line(datum.x()),
        plot.y().line(datum.y()) + interval);
  }

  /** Draws the series' part of its entry in the legend. */
  void drawSample(Point centre) {
    double half = Legend.SAMPLE_WIDTH / 2;
    switch (series.kind()) {
      case LINE, DASHED, MARKED, FRONT, HORIZONTAL ->
          drawing.line(pen, centre.plus(-half, 0), centre.plus(half, 0));
      case VERTICAL -> drawing.line(pen, centre.plus(0, 4), centre.plus(0, -4));
      case BARS -> drawBar(Box.around(centre, half, 6));
      case BAND ->
          drawing.fill(Box.around(centre, 2 * half, 6).corners(), look.colour(), BAND_OPACITY);
      case ERROR_BARS, SCATTER -> {}
    }
    drawMarker(centre);
  }

  private void drawMarker(Point at) {
    if (series.kind() == Kind.FRONT) {
      List<Point> ring = new ArrayList<>(Marker.RING.corners(at, Callouts.RING_RADIUS));
      ring.add(ring.get(0));
      drawing.line(pen, ring);
    } else if (series.marksEveryPoint()) {
      look.marker().draw(drawing, at, RADIUS, look.colour());
    } else if (!series.kind().isInterval() && !series.kind().isRule() && hasPeers()) {
      look.marker().draw(drawing, at, SMALL_RADIUS, look.colour());
    }
  }

  /** A line needs no marker of its own if it has the look of a marked one. */
  private boolean hasPeers() {
    return plot.series(series.kind()).stream().anyMatch(one -> !one.name().equals(name()))
        && plot.series(Kind.MARKED).stream().noneMatch(one -> plot.look(one).equals(look));
  }

  /** Spreads a few points evenly, shifted by series so that lines that coincide show all theirs. */
  private List<Point> few(List<Point> points) {
    if (points.size() <= FEW) {
      return points;
    }
    double shift = (look.dash() % 5 + 0.5) / 5;
    return IntStream.range(0, FEW)
        .mapToObj(i -> points.get((int) ((i + shift) * points.size() / FEW)))
        .toList();
  }

  /**
   * Returns a datum's place: the top of an interval, the middle of a bar's top, or where a rule
   * meets the axis.
   */
  private Point place(Datum datum) {
    BarSlot slot = series.kind() == Kind.BARS ? plot.slot(series) : new BarSlot(0, 0);
    return frame
        .at(datum.x(), series.kind().isInterval() ? datum.high() : datum.y())
        .plus(length(slot.offset() + slot.width() / 2), 0);
  }

  private double length(double positions) {
    return frame.box().width() * positions / (frame.x().high() - frame.x().low());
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
    drawing.fill(bar.corners(), look.colour(), look.dash() % 2 == 0 ? 0.65 : 0.3);
  }

  private void drawBand(List<Point> highs) {
    List<Point> lows =
        series.data().stream().map(datum -> frame.at(datum.x(), datum.low())).toList();
    List<Point> outline = new ArrayList<>(highs);
    outline.addAll(Lists.reverse(lows));
    if (highs.size() == 1) {
      Point high = highs.get(0);
      outline = new Box(high.x() - CAP, high.y(), 2 * CAP, lows.get(0).y() - high.y()).corners();
    }
    drawing.fill(outline, look.colour(), BAND_OPACITY);
  }

  /** An end has a cap, or an arrow where the frame cuts the bar. */
  private void drawErrorBar(Datum bar) {
    Box box = frame.box();
    Point low = frame.at(bar.x(), bar.low());
    Point high = frame.at(bar.x(), bar.high());
    if (low.y() < box.top() || high.y() > box.bottom()) {
      return;
    }
    low = new Point(low.x(), Math.min(low.y(), box.bottom()));
    high = new Point(high.x(), Math.max(high.y(), box.top()));
    drawing.line(pen, low, high);
    drawEnd(low, frame.y().reaches(bar.low()) ? 0 : -1.5 * CAP);
    drawEnd(high, frame.y().reaches(bar.high()) ? 0 : 1.5 * CAP);
  }

  private void drawEnd(Point end, double sweep) {
    drawing.line(pen, List.of(end.plus(-CAP, sweep), end, end.plus(CAP, sweep)));
  }
}
