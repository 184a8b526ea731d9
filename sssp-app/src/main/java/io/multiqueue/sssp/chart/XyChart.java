package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Series.Kind;
import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Series over two axes. Series of the same name share a look and a legend entry, so a line and its
 * band take one name. Points that an axis cannot show are left out, and so is a series with none
 * left.
 */
public final class XyChart extends Chart {
  private final Axis x;
  private final Axis y;
  private final List<Series> series = new ArrayList<>();
  private final Map<String, Look> chosenLooks = new HashMap<>();
  private final Map<String, String> leaders = new HashMap<>();

  XyChart(String title, Axis x, Axis y) {
    super(title);
    this.x = x;
    this.y = y;
  }

  /** Adds a solid line. */
  public XyChart line(String name, double[] xs, double[] ys) {
    return add(Kind.LINE, name, points(xs, ys));
  }

  /** Adds a solid line with a symbol at each point. */
  public XyChart markedLine(String name, double[] xs, double[] ys) {
    return markedLine(name, points(xs, ys));
  }

  /** Adds such a line, with a bar for each point that has an interval. */
  public XyChart markedLine(String name, List<Datum> data) {
    return add(Kind.MARKED, name, data).errorBars(name, data);
  }

  /** Adds a dashed line. */
  public XyChart dashed(String name, double[] xs, double[] ys) {
    return add(Kind.DASHED, name, points(xs, ys));
  }

  /** Adds separate points. */
  public XyChart scatter(String name, double[] xs, double[] ys) {
    return scatter(name, points(xs, ys));
  }

  /** Adds separate points, with a bar for each that has an interval. */
  public XyChart scatter(String name, List<Datum> data) {
    return add(Kind.SCATTER, name, data).errorBars(name, data);
  }

  /**
   * Adds bars that rise from the x axis, centred on their x. Those of several series stand side by
   * side.
   */
  public XyChart bars(String name, double[] xs, double[] ys) {
    return add(Kind.BARS, name, points(xs, ys));
  }

  /** Adds a shaded band, such as a confidence interval. */
  public XyChart band(String name, double[] xs, double[] lows, double[] highs) {
    return add(Kind.BAND, name, intervals(xs, lows, highs));
  }

  /** Adds a vertical bar for each point's interval. The points are a series of the same name. */
  public XyChart errorBars(String name, double[] xs, double[] lows, double[] highs) {
    return errorBars(name, intervals(xs, lows, highs));
  }

  private XyChart errorBars(String name, List<Datum> data) {
    return add(
        Kind.ERROR_BARS, name, data.stream().filter(datum -> !Double.isNaN(datum.high())).toList());
  }

  /**
   * Adds a thin black step line through those of the chart's separate points that no other beats or
   * equals in both directions, and puts their labels beside them. A low x is good.
   */
  public XyChart front(String name, boolean highYIsGood) {
    Comparator<Datum> betterFirst =
        Comparator.comparingDouble(datum -> highYIsGood ? -datum.y() : datum.y());
    List<Datum> best = new ArrayList<>();
    series.stream()
        .filter(one -> one.kind() == Kind.SCATTER)
        .flatMap(one -> one.data().stream())
        .filter(datum -> Double.isFinite(datum.x()) && Double.isFinite(datum.y()))
        .sorted(Comparator.comparingDouble(Datum::x).thenComparing(betterFirst))
        .forEachOrdered(
            datum -> {
              if (best.isEmpty() || betterFirst.compare(datum, best.get(best.size() - 1)) < 0) {
                best.add(datum);
              }
            });
    return add(Kind.FRONT, name, best);
  }

  /** Adds a line across the chart at a value of y. */
  public XyChart horizontal(String name, double at) {
    return add(Kind.HORIZONTAL, name, List.of(Datum.at(Double.NaN, at)));
  }

  /** Adds a line across the chart at a value of x. */
  public XyChart vertical(String name, double at) {
    return add(Kind.VERTICAL, name, List.of(Datum.at(at, Double.NaN)));
  }

  /** Fixes a name's look. Should an earlier name have the very same, it gets a variant. */
  public XyChart look(String name, Look look) {
    chosenLooks.put(name, look);
    return this;
  }

  /**
   * Gives the series called {@code name} the look of those called {@code leader}, which come before
   * it.
   */
  public XyChart sameLook(String name, String leader) {
    leaders.put(name, leader);
    return this;
  }

  private XyChart add(Kind kind, String name, List<Datum> data) {
    series.add(new Series(kind, name, List.copyOf(data)));
    return this;
  }

  private static List<Datum> points(double[] xs, double[] ys) {
    return IntStream.range(0, xs.length).mapToObj(i -> Datum.at(xs[i], ys[i])).toList();
  }

  private static List<Datum> intervals(double[] xs, double[] lows, double[] highs) {
    return IntStream.range(0, xs.length)
        .mapToObj(i -> new Datum(xs[i], Double.NaN, lows[i], highs[i], "", ""))
        .toList();
  }

  @Override
  void draw(Drawing drawing) {
    plot().draw(drawing);
  }

  @Override
  List<String> remarks() {
    List<String> remarks = new ArrayList<>(x.remarks());
    remarks.addAll(y.remarks());
    List<String> hidden =
        series.stream()
            .filter(Series::marksEveryPoint)
            .flatMap(
                one ->
                    one.data().stream()
                        .filter(
                            datum ->
                                Double.isFinite(datum.x() + datum.y())
                                    && !(x.holds(datum.x()) && y.holds(datum.y())))
                        .map(datum -> one.name()))
            .toList();
    if (!hidden.isEmpty()) {
      remarks.add(
          "The axes have no place for "
              + Numbers.counted(hidden.size(), "point")
              + " ("
              + String.join("; ", new LinkedHashSet<>(hidden))
              + ").");
    }
    if (plot().cutsAnInterval()) {
      remarks.add("A bar that ends in an arrow goes on beyond the axis.");
    }
    return remarks;
  }

  @Override
  String csv() {
    StringBuilder csv =
        new StringBuilder(
            csvLine("series", "kind", "x", "y", "low", "high", "x_axis", "y_axis", "setting"));
    for (Series one : series) {
      String kind = one.kind().name().toLowerCase(Locale.ROOT);
      boolean ends = one.kind().isInterval();
      for (Datum datum : one.data()) {
        csv.append(
            csvLine(
                one.name(),
                kind,
                x.datum(datum.x()),
                ends ? null : datum.y(),
                ends ? datum.low() : null,
                ends ? datum.high() : null,
                x.label(),
                y.label(),
                datum.setting()));
      }
    }
    return csv.toString();
  }

  XyPlot plot() {
    List<Series> shown =
        series.stream().map(one -> one.shownBy(x, y)).filter(one -> !one.data().isEmpty()).toList();
    return new XyPlot(
        x, y, shown, looks(), shown.stream().anyMatch(one -> one.kind() == Kind.DASHED));
  }

  /**
   * Counts also the names with no point to show, so that a name has one look in charts that go
   * together.
   */
  private Map<String, Look> looks() {
    Map<String, Look> looks = new HashMap<>();
    List<Look> taken = new ArrayList<>();
    for (String name : series.stream().map(Series::name).distinct().toList()) {
      Look look = looks.get(leaders.getOrDefault(name, name));
      if (look == null) {
        Look first = chosenLooks.getOrDefault(name, Look.numbered(taken.size()));
        look = first;
        for (int count = 1; taken.contains(look); count++) {
          look = first.variant(count);
        }
        taken.add(look);
      }
      looks.put(name, look);
    }
    return looks;
  }
}
