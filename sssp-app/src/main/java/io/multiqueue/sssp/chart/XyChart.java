package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Series over two numeric axes. Series of the same name share a colour and a legend entry, so a
 * line and its band take one name. Points that an axis cannot show are left out, and so is a series
 * with none left.
 */
public final class XyChart extends Chart {
  /**
   * As paths, which the legend does not stretch: circle, square, triangle, diamond, triangle
   * pointing down, plus, cross, and triangles pointing right and left. There is one more than there
   * are colours, so a pair of both repeats late.
   */
  private static final List<String> SYMBOLS =
      List.of(
          "circle",
          "path://M0 0H2V2H0Z",
          "path://M1 0L2 2H0Z",
          "path://M1 0L2 1L1 2L0 1Z",
          "path://M0 0H2L1 2Z",
          "path://M1 0H2V1H3V2H2V3H1V2H0V1H1Z",
          "path://M1 0L2 1L3 0L4 1L3 2L4 3L3 4L2 3L1 4L0 3L1 2L0 1Z",
          "path://M0 0L2 1L0 2Z",
          "path://M2 0V2L0 1Z");

  private enum Kind {
    BARS,
    BAND,
    LINE,
    DASHED,
    MARKED,
    SCATTER;

    boolean isArea() {
      return this == BARS || this == BAND;
    }
  }

  /** Each point is its x and then its y, or for a band its two. */
  private record Series(Kind kind, String name, List<double[]> points) {}

  private final Axis x;
  private final Axis y;
  private final List<Series> series = new ArrayList<>();
  private final List<Fields> markers = new ArrayList<>();
  private final DoubleSummaryStatistics xValues = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics yValues = new DoubleSummaryStatistics();

  /**
   * Also the names with no point to show, so that a name has one colour in charts that go together.
   */
  private final Set<String> namesGiven = new LinkedHashSet<>();

  private final Set<String> black = new HashSet<>();
  private final Map<String, String> colourOwners = new HashMap<>();

  XyChart(String title, Axis x, Axis y) {
    super(title);
    this.x = x;
    this.y = y;
  }

  /** Adds a solid line. */
  public XyChart line(String name, double[] xs, double[] ys) {
    return add(Kind.LINE, name, xs, ys);
  }

  /** Adds a solid line with a symbol at each point. */
  public XyChart markedLine(String name, double[] xs, double[] ys) {
    return add(Kind.MARKED, name, xs, ys);
  }

  /** Adds a dashed line. */
  public XyChart dashed(String name, double[] xs, double[] ys) {
    return add(Kind.DASHED, name, xs, ys);
  }

  /** Adds separate points. */
  public XyChart scatter(String name, double[] xs, double[] ys) {
    return add(Kind.SCATTER, name, xs, ys);
  }

  /**
   * Adds bars that rise from the x axis, centred on their x. Those of several series stand side by
   * side.
   */
  public XyChart bars(String name, double[] xs, double[] ys) {
    return add(Kind.BARS, name, xs, ys);
  }

  /** Adds a shaded band, such as a confidence interval. */
  public XyChart band(String name, double[] xs, double[] lows, double[] highs) {
    return add(Kind.BAND, name, xs, lows, highs);
  }

  /** Adds a vertical bar for each point's interval. The points are a series of the same name. */
  public XyChart errorBars(String name, double[] xs, double[] lows, double[] highs) {
    return add(Kind.BAND, name, xs, lows, highs);
  }

  /** Gives the series called {@code name} the colour of those called {@code other}. */
  public XyChart sameColour(String name, String other) {
    colourOwners.put(name, other);
    return this;
  }

  /** Draws the series called {@code name} in black, as a reference for the coloured ones. */
  public XyChart black(String name) {
    black.add(name);
    return this;
  }

  /** Adds a labelled line across the chart at a value of y. */
  public XyChart horizontal(String label, double at) {
    if (y.shows(at)) {
      yValues.accept(at);
      marker(label, "yAxis", y.coordinate(at), List.of("-", y.coordinate(at)));
    }
    return this;
  }

  /** Adds a labelled line across the chart at a value of x. */
  public XyChart vertical(String label, double at) {
    if (x.shows(at)) {
      xValues.accept(at);
      marker(label, "xAxis", x.coordinate(at), List.of(x.coordinate(at), "-"));
    }
    return this;
  }

  /** The half-given point draws nothing, but stretches the axis to reach the line. */
  private void marker(String label, String axis, Object at, List<Object> point) {
    Fields line =
        new Fields()
            .put("symbol", "none")
            .put("precision", -1)
            .put("lineStyle", new Fields().put("color", "#555555").put("type", List.of(2, 3)))
            .put("data", List.of(new Fields().put(axis, at)));
    markers.add(
        new Fields()
            .put("type", "scatter")
            .put("silent", true)
            .put("tooltip", new Fields().put("show", false))
            .put("text", Page.printable(label))
            .put("data", List.of(point))
            .put("markLine", line));
  }

  private XyChart add(Kind kind, String name, double[] xs, double[]... columns) {
    if (Arrays.stream(columns).anyMatch(column -> column.length != xs.length)) {
      throw new IllegalArgumentException("series '" + name + "' has columns of unequal length");
    }
    namesGiven.add(name);
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      double[] point = new double[1 + columns.length];
      point[0] = xs[i];
      for (int j = 0; j < columns.length; j++) {
        point[j + 1] = columns[j][i];
      }
      // A band whose lower end is off a logarithmic axis is still drawn, down to the axis.
      if (x.shows(xs[i]) && Double.isFinite(point[1]) && y.shows(point[columns.length])) {
        points.add(point);
        xValues.accept(point[0]);
        Arrays.stream(point, 1, point.length).filter(y::shows).forEach(yValues);
      }
    }
    if (!points.isEmpty()) {
      series.add(new Series(kind, name, points));
    }
    return this;
  }

  @Override
  Fields option() {
    List<String> names = series.stream().map(Series::name).distinct().toList();
    List<String> owners = namesGiven.stream().map(this::colourOwner).distinct().toList();
    List<Fields> drawn = new ArrayList<>();
    Map<String, Fields> legend = new LinkedHashMap<>();
    for (Series one : series) {
      String id = Integer.toString(names.indexOf(one.name));
      int colour = owners.indexOf(colourOwner(one.name));
      drawn.add(
          shape(one, SYMBOLS.get(colour % SYMBOLS.size()))
              .put("name", id)
              .put("text", Page.printable(one.name))
              .put("color", black.contains(one.name) ? Colours.INK : Colours.series(colour))
              .put("z", one.kind.isArea() ? 2 : one.kind == Kind.SCATTER ? 4 : 3));
      legend.putIfAbsent(id, legendEntry(id, one.name));
    }
    // The legend takes its symbol from the first series of a name, which should not be the band.
    drawn.sort(Comparator.comparing(one -> one.asMap().containsKey("draw")));
    drawn.addAll(markers);
    Fields across = barSeries().isEmpty() ? x.option(xValues) : x.option().put("raggedEnds", true);
    return new Fields()
        .put("grid", List.of(new Fields()))
        .put("xAxis", List.of(across.put("scale", true)))
        .put("yAxis", List.of(y.option(yValues)))
        .put("legend", new Fields().put("data", List.copyOf(legend.values())))
        .put("series", drawn);
  }

  private String colourOwner(String name) {
    return colourOwners.getOrDefault(name, name);
  }

  private Fields legendEntry(String id, String name) {
    Fields entry = new Fields().put("name", id).put("text", Page.printable(name));
    List<Kind> kinds =
        series.stream().filter(one -> one.name.equals(name)).map(Series::kind).toList();
    if (kinds.stream().allMatch(Kind::isArea)) {
      entry.put("itemStyle", new Fields().put("opacity", kinds.contains(Kind.BARS) ? 0.6 : 0.25));
    } else if (!kinds.contains(Kind.MARKED) && !kinds.contains(Kind.SCATTER)) {
      entry.put("itemStyle", new Fields().put("opacity", 0));
    }
    return entry;
  }

  private Fields shape(Series one, String symbol) {
    Fields shape = new Fields().put("data", one.points.stream().map(this::row).toList());
    return switch (one.kind) {
      case BARS -> custom(shape.put("data", barRows(one)), "bar", List.of(0, 2, 3), List.of(1));
      case BAND -> custom(shape, "band", List.of(0), List.of(1, 2));
      case SCATTER -> shape.put("type", "scatter").put("symbol", symbol).put("symbolSize", 9);
      case LINE, DASHED, MARKED -> {
        boolean marked = one.kind == Kind.MARKED || one.points.size() == 1;
        Object stroke = one.kind == Kind.DASHED ? List.of(6, 4) : "solid";
        yield shape
            .put("type", "line")
            .put("zlevel", 0) // Left out, ECharts logs a warning on hover.
            .put("symbol", marked ? symbol : "none")
            .put("symbolSize", 7)
            .put("lineStyle", new Fields().put("width", 2).put("type", stroke))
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

  private List<Object> row(double[] point) {
    List<Object> row = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      row.add((i == 0 ? x : y).coordinate(point[i]));
    }
    return row;
  }

  private List<Series> barSeries() {
    return series.stream().filter(one -> one.kind == Kind.BARS).toList();
  }

  /** Returns {@code [x, y, left edge, right edge]} for each bar. */
  private List<List<Object>> barRows(Series one) {
    List<Series> all = barSeries();
    double[] places =
        all.stream()
            .flatMap(bars -> bars.points.stream())
            .mapToDouble(point -> x.position(point[0]))
            .distinct()
            .sorted()
            .toArray();
    double pitch = places.length > 1 ? Double.MAX_VALUE : 1;
    for (int i = 1; i < places.length; i++) {
      pitch = Math.min(pitch, places[i] - places[i - 1]);
    }
    double width = 0.9 * pitch / all.size();
    double offset = (all.indexOf(one) - all.size() / 2.0) * width;
    List<List<Object>> rows = new ArrayList<>();
    for (double[] point : one.points) {
      double left = x.position(point[0]) + offset;
      rows.add(
          List.of(
              x.coordinate(point[0]),
              y.coordinate(point[1]),
              compact(left),
              compact(left + width)));
    }
    return rows;
  }
}
