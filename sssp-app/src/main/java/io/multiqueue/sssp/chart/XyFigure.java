package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Series.Kind;
import io.multiqueue.sssp.chart.Series.Value;
import io.multiqueue.sssp.chart.XyPlot.BarSlot;
import io.multiqueue.sssp.chart.XyPlot.Rule;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** An {@link XyChart} for print. */
record XyFigure(String title, XyPlot plot) implements Figure {
  private static final double HEIGHT = 135;

  @Override
  public void draw(Drawing drawing) {
    Ruler y = yRuler();
    double left = Frame.roomFor(drawing, y, HEIGHT);
    Frame frame =
        new Frame(new Box(left, drawing.grow(HEIGHT), Frame.RIGHT - left, HEIGHT), xRuler(), y);
    frame.drawGrid(drawing);
    frame.drawAxes(drawing, left, HEIGHT);
    List<Series> shown = plot.shown();
    List<SeriesPainter> painters =
        shown.stream()
            .sorted(Comparator.comparing(Series::kind))
            .map(one -> new SeriesPainter(drawing, frame, plot, one))
            .toList();
    drawing.clip(frame.box());
    painters.forEach(SeriesPainter::drawBody);
    drawing.clip(null);
    plot.rules().forEach(rule -> draw(drawing, frame, rule));
    painters.forEach(SeriesPainter::drawMarkers);
    Legend.draw(
        drawing,
        shown.stream()
            .map(Series::name)
            .distinct()
            .map(name -> new Legend.Entry(name, at -> drawSample(painters, name, at)))
            .toList());
  }

  private static void drawSample(List<SeriesPainter> painters, String name, Point at) {
    painters.stream()
        .filter(painter -> painter.name().equals(name))
        .forEach(painter -> painter.drawSample(at));
  }

  private static void draw(Drawing drawing, Frame frame, Rule rule) {
    Box box = frame.box();
    double share = (rule.vertical() ? frame.x() : frame.y()).share(rule.at());
    if (share < 0 || share > 1) {
      return;
    }
    Point end = rule.vertical() ? box.at(share, 1) : box.at(1, share);
    drawing.line(
        Pen.solid(Colours.RULE, 0.5).dashed(1),
        rule.vertical() ? box.at(share, 0) : box.at(0, share),
        end);
    boolean fitsAbove = end.y() - box.top() > Drawing.LINE_HEIGHT;
    drawing.label(rule.label(), end.plus(0, fitsAbove ? -0.5 : Drawing.LINE_HEIGHT + 0.5), box);
  }

  private Ruler xRuler() {
    DoubleSummaryStatistics positions = positions(plot.x(), plot.xValues());
    for (Series bars : plot.shown(Kind.BARS)) {
      BarSlot slot = plot.slot(bars);
      for (Value value : bars.values()) {
        double left = plot.x().position(value.x()) + slot.offset();
        positions.accept(left);
        positions.accept(left + slot.width());
      }
    }
    return Ruler.around(plot.x(), positions);
  }

  private Ruler yRuler() {
    Axis axis = plot.y();
    DoubleSummaryStatistics positions = positions(axis, plot.yValues());
    if (axis.isLinear()) {
      positions.accept(0);
      if (positions.getMin() == 0 && Double.isNaN(axis.min())) {
        axis = axis.range(0, axis.max());
      }
    }
    return Ruler.around(axis, positions);
  }

  private static DoubleSummaryStatistics positions(Axis axis, DoubleSummaryStatistics values) {
    DoubleSummaryStatistics positions = new DoubleSummaryStatistics();
    if (values.getCount() > 0) {
      positions.accept(axis.position(values.getMin()));
      positions.accept(axis.position(values.getMax()));
    }
    return positions;
  }

  @Override
  public String csv() {
    StringBuilder csv =
        new StringBuilder(
            Figure.line("series", "kind", "x", "y", "low", "high", "x_axis", "y_axis"));
    double none = Double.NaN;
    for (Series one : plot.given()) {
      String kind = one.kind().name().toLowerCase(Locale.ROOT);
      for (Value value : one.values()) {
        csv.append(
            one.kind().isInterval()
                ? line(one.name(), kind, value.x(), none, value.low(), value.y())
                : line(one.name(), kind, value.x(), value.y(), none, none));
      }
    }
    for (Rule rule : plot.rules()) {
      csv.append(
          rule.vertical()
              ? line(rule.label(), "vertical", rule.at(), none, none, none)
              : line(rule.label(), "horizontal", none, rule.at(), none, none));
    }
    return csv.toString();
  }

  private String line(String name, String kind, double x, double y, double low, double high) {
    return Figure.line(name, kind, x, y, low, high, plot.x().label(), plot.y().label());
  }
}
