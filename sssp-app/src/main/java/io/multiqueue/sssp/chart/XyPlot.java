package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Series.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The layout of an {@link XyChart}, from those of its series that have points to show.
 *
 * @param dashesHaveAMeaning whether its solid lines must stay solid
 */
record XyPlot(
    Axis x, Axis y, List<Series> series, Map<String, Look> looks, boolean dashesHaveAMeaning) {
  private static final double HEIGHT = 135;

  /** Where a series' bars begin, from their x, and how wide they are, both as positions. */
  record BarSlot(double offset, double width) {}

  void draw(Drawing drawing) {
    Drawn drawn = drawFrame(drawing, xRuler(), roomForAxis(drawing, HEIGHT), HEIGHT);
    Legend.draw(drawing, drawn.legend());
    for (Datum datum : drawn.unlabelled()) {
      String line = "At " + x.text(datum.x()) + " and " + y.text(datum.y()) + ": " + datum.label();
      withOwner(drawing, datum, () -> drawing.paragraph(line, Drawing.WIDTH / 2));
    }
  }

  /**
   * What is left to draw below a frame: its legend, and the points of fronts whose label found no
   * room.
   */
  record Drawn(List<Legend.Entry> legend, List<Datum> unlabelled) {}

  XyPlot besideDashedLines() {
    return new XyPlot(x, y, series, looks, true);
  }

  double roomForAxis(Drawing drawing, double height) {
    return Frame.roomFor(drawing, yRuler(), height);
  }

  Drawn drawFrame(Drawing drawing, Ruler across, double left, double height) {
    Frame frame =
        new Frame(
            new Box(left, drawing.grow(height), Frame.RIGHT - left, height), across, yRuler());
    frame.drawGrid(drawing);
    frame.drawAxes(drawing, left, height);
    List<SeriesPainter> painters =
        series.stream()
            .sorted(Comparator.comparing(Series::kind))
            .map(one -> new SeriesPainter(drawing, frame, this, one))
            .toList();
    drawing.clip(frame.box());
    painters.forEach(
        painter -> drawing.group(painter.name(), /* isLegend= */ false, painter::drawBody));
    drawing.clip(null);
    painters.forEach(
        painter -> drawing.group(painter.name(), /* isLegend= */ false, painter::drawMarkers));
    return new Drawn(
        series.stream()
            .map(Series::name)
            .distinct()
            .map(name -> new Legend.Entry(name, at -> drawSample(painters, name, at)))
            .toList(),
        drawLabels(drawing, frame));
  }

  /** Labels the points of the fronts, and returns those whose label found no room. */
  private List<Datum> drawLabels(Drawing drawing, Frame frame) {
    List<Point> marked =
        series.stream()
            .filter(Series::marksEveryPoint)
            .flatMap(one -> one.data().stream())
            .map(datum -> frame.at(datum.x(), datum.y()))
            .filter(frame.box()::holds)
            .toList();
    List<Datum> unplaced = new ArrayList<>();
    for (Series front : series(Kind.FRONT)) {
      Callouts callouts = new Callouts(drawing, frame, marked);
      for (Datum datum : front.data()) {
        Runnable label =
            () -> {
              if (!callouts.draw(datum)) {
                unplaced.add(datum);
              }
            };
        drawing.group(front.name(), /* isLegend= */ false, () -> withOwner(drawing, datum, label));
      }
    }
    return unplaced;
  }

  /** Lets a page hide what is drawn for a point of a front, with the series that it comes from. */
  void withOwner(Drawing drawing, Datum datum, Runnable painter) {
    Series owner =
        series(Kind.SCATTER).stream()
            .filter(one -> one.data().contains(datum))
            .findFirst()
            .orElseThrow();
    drawing.group(owner.name(), /* isLegend= */ false, painter);
  }

  private static void drawSample(List<SeriesPainter> painters, String name, Point at) {
    painters.stream()
        .filter(painter -> painter.name().equals(name))
        .forEach(painter -> painter.drawSample(at));
  }

  List<Series> series(Kind kind) {
    return series.stream().filter(one -> one.kind() == kind).toList();
  }

  Look look(Series one) {
    return Objects.requireNonNull(looks.get(one.name()));
  }

  /** Shares the room around each x among the series of bars. */
  BarSlot slot(Series bars) {
    List<Series> all = series(Kind.BARS);
    double[] places = positions(x, all, Datum::x).distinct().sorted().toArray();
    double pitch = places.length > 1 ? Double.MAX_VALUE : 1;
    for (int i = 1; i < places.length; i++) {
      pitch = Math.min(pitch, places[i] - places[i - 1]);
    }
    double width = 0.9 * pitch / all.size();
    return new BarSlot((all.indexOf(bars) - all.size() / 2.0) * width, width);
  }

  boolean cutsAnInterval() {
    Ruler up = yRuler();
    return series(Kind.ERROR_BARS).stream()
        .flatMap(bars -> bars.data().stream())
        .anyMatch(bar -> !up.reaches(bar.low()) || !up.reaches(bar.high()));
  }

  Ruler xRuler() {
    DoubleSummaryStatistics range = positions(x, series, Datum::x).summaryStatistics();
    for (Series bars : series(Kind.BARS)) {
      BarSlot slot = slot(bars);
      positions(x, List.of(bars), Datum::x)
          .flatMap(at -> DoubleStream.of(at + slot.offset(), at + slot.offset() + slot.width()))
          .forEach(range);
    }
    return Ruler.around(x, range);
  }

  /**
   * The points decide the range. An interval from a few trials can span several powers of ten, and
   * would flatten them. So its end counts only within a factor of two of them, or on a linear axis
   * within their own span.
   */
  private Ruler yRuler() {
    DoubleSummaryStatistics range = positions(y, series, Datum::y).summaryStatistics();
    boolean anyPoint = range.getCount() > 0;
    if (y.isLinear()) {
      range.accept(0);
    }
    double slack = y.isLinear() ? range.getMax() - range.getMin() : y.position(20) - y.position(10);
    double lowest = range.getMin() - slack;
    double highest = range.getMax() + slack;
    DoubleStream.concat(positions(y, series, Datum::low), positions(y, series, Datum::high))
        .filter(end -> !anyPoint || (end >= lowest && end <= highest))
        .forEach(range);
    boolean fromZero = y.isLinear() && range.getMin() == 0 && Double.isNaN(y.min());
    return Ruler.around(fromZero ? y.range(0, y.max()) : y, range);
  }

  private static DoubleStream positions(
      Axis axis, List<Series> series, ToDoubleFunction<Datum> value) {
    return series.stream()
        .flatMap(one -> one.data().stream())
        .mapToDouble(value)
        .filter(axis::shows)
        .map(axis::position);
  }
}
