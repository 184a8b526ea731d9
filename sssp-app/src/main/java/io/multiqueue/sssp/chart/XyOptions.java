package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Series.Kind;
import io.multiqueue.sssp.chart.Series.Value;
import io.multiqueue.sssp.chart.XyPlot.BarSlot;
import io.multiqueue.sssp.chart.XyPlot.Rule;
import io.multiqueue.sssp.output.Fields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes a plot as ECharts options. */
final class XyOptions {
  private final XyPlot plot;
  private final List<Series> series;

  XyOptions(XyPlot plot) {
    this.plot = plot;
    series = plot.shown();
  }

  Fields option() {
    List<String> names = series.stream().map(Series::name).distinct().toList();
    List<Fields> drawn = new ArrayList<>();
    for (Series one : series) {
      drawn.add(
          shape(one)
              .put("name", Integer.toString(names.indexOf(one.name())))
              .put("text", Page.printable(one.name()))
              .put("color", plot.look(one).colour())
              .put("z", one.kind().isArea() ? 2 : one.kind() == Kind.SCATTER ? 4 : 3));
    }
    // The legend takes its symbol from the first series of a name, which should not be the band.
    drawn.sort(Comparator.comparing(one -> one.asMap().containsKey("draw")));
    plot.rules().forEach(rule -> drawn.add(rule(rule)));
    List<Fields> legend =
        names.stream().map(name -> legendEntry(names.indexOf(name), name)).toList();
    Fields across =
        plot.shown(Kind.BARS).isEmpty()
            ? plot.x().option(plot.xValues())
            : plot.x().option().put("raggedEnds", true);
    return new Fields()
        .put("grid", List.of(new Fields()))
        .put("xAxis", List.of(across.put("scale", true)))
        .put("yAxis", List.of(plot.y().option(plot.yValues())))
        .put("legend", new Fields().put("data", legend))
        .put("series", drawn);
  }

  /** The half-given point draws nothing, but stretches the axis to reach the line. */
  private Fields rule(Rule rule) {
    Object at = (rule.vertical() ? plot.x() : plot.y()).coordinate(rule.at());
    Fields line =
        new Fields()
            .put("symbol", "none")
            .put("precision", -1)
            .put("lineStyle", new Fields().put("color", Colours.RULE).put("type", List.of(2, 3)))
            .put("data", List.of(new Fields().put(rule.vertical() ? "xAxis" : "yAxis", at)));
    return new Fields()
        .put("type", "scatter")
        .put("silent", true)
        .put("tooltip", new Fields().put("show", false))
        .put("text", Page.printable(rule.label()))
        .put("data", List.of(rule.vertical() ? List.of(at, "-") : List.of("-", at)))
        .put("markLine", line);
  }

  private Fields legendEntry(int id, String name) {
    Fields entry = new Fields().put("name", Integer.toString(id)).put("text", Page.printable(name));
    List<Series> parts = series.stream().filter(one -> one.name().equals(name)).toList();
    List<Kind> kinds = parts.stream().map(Series::kind).toList();
    if (kinds.stream().allMatch(kind -> kind.isArea() || kind.isInterval())) {
      entry.put("itemStyle", new Fields().put("opacity", kinds.contains(Kind.BARS) ? 0.6 : 0.25));
    } else if (parts.stream().noneMatch(Series::marksEveryPoint)) {
      entry.put("itemStyle", new Fields().put("opacity", 0));
    }
    return entry;
  }

  private Fields shape(Series one) {
    Fields shape =
        new Fields().put("data", one.values().stream().map(value -> row(one, value)).toList());
    Marker marker = one.kind() == Kind.FRONT ? Marker.RING : plot.look(one).marker();
    String symbol = (marker.hollow() ? "empty" : "") + marker.symbol();
    return switch (one.kind()) {
      case BARS -> custom(shape.put("data", barRows(one)), "bar", List.of(0, 2, 3), List.of(1));
      case BAND -> custom(shape, "band", List.of(0), List.of(1, 2));
      case ERROR_BARS -> custom(shape, "errorBar", List.of(0), List.of(1, 2));
      case SCATTER -> shape.put("type", "scatter").put("symbol", symbol).put("symbolSize", 9);
      case LINE, DASHED, MARKED, FRONT -> {
        boolean front = one.kind() == Kind.FRONT;
        Object stroke = one.kind() == Kind.DASHED ? List.of(6, 4) : "solid";
        yield shape
            .put("type", "line")
            .put("zlevel", 0) // Left out, ECharts logs a warning on hover.
            .put("step", front ? "end" : "")
            .put("symbol", one.marksEveryPoint() ? symbol : "none")
            .put("symbolSize", front ? 18 : 8)
            .put("lineStyle", new Fields().put("width", front ? 1 : 2).put("type", stroke))
            .put("emphasis", new Fields().put("disabled", true));
      }
    };
  }

  private static Fields custom(Fields shape, String draw, List<Integer> xs, List<Integer> ys) {
    return shape
        .put("type", "custom")
        .put("draw", draw)
        .put("clip", true)
        .put("encode", new Fields().put("x", xs).put("y", ys));
  }

  private List<Object> row(Series one, Value value) {
    Object x = plot.x().coordinate(value.x());
    Object y = plot.y().coordinate(value.y());
    return one.kind().isInterval()
        ? List.of(x, plot.y().coordinate(value.low()), y)
        : List.of(x, y);
  }

  /** Returns {@code [x, y, left edge, right edge]} for each bar. */
  private List<List<Object>> barRows(Series one) {
    BarSlot slot = plot.slot(one);
    List<List<Object>> rows = new ArrayList<>();
    for (Value value : one.values()) {
      double left = plot.x().position(value.x()) + slot.offset();
      rows.add(
          List.of(
              plot.x().coordinate(value.x()),
              plot.y().coordinate(value.y()),
              Chart.compact(left),
              Chart.compact(left + slot.width())));
    }
    return rows;
  }
}
