package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Series.Kind;
import io.multiqueue.sssp.chart.Series.Value;
import io.multiqueue.sssp.chart.XyPlot.Look;
import io.multiqueue.sssp.chart.XyPlot.Rule;
import io.multiqueue.sssp.output.Fields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Series over two numeric axes. Series of the same name share a colour and a legend entry, so a
 * line and its band take one name. Points that an axis cannot show are left out, and so is a series
 * with none left.
 */
public final class XyChart extends Chart {
  private final Axis x;
  private final Axis y;
  private final List<Series> series = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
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
    return add(Kind.ERROR_BARS, name, xs, lows, highs);
  }

  /**
   * Adds a thin black step line through the best of some points, where low x and low y are both
   * good. The points may come in any order; those that another beats or equals in both are dropped.
   * A front of one point is a ring around it.
   */
  public XyChart front(String name, double[] xs, double[] ys) {
    return front(name, values(name, xs, ys, ys), Comparator.comparingDouble(Value::y));
  }

  /** Adds a line like {@link #front} where low x and high y are good. */
  public XyChart upperFront(String name, double[] xs, double[] ys) {
    return front(name, values(name, xs, ys, ys), Comparator.comparingDouble(Value::y).reversed());
  }

  private XyChart front(String name, List<Value> values, Comparator<Value> betterFirst) {
    List<Value> candidates =
        values.stream()
            .filter(value -> Double.isFinite(value.x()) && Double.isFinite(value.y()))
            .sorted(Comparator.comparingDouble(Value::x).thenComparing(betterFirst))
            .toList();
    List<Value> best = new ArrayList<>();
    for (Value value : candidates) {
      if (best.isEmpty() || betterFirst.compare(value, best.get(best.size() - 1)) < 0) {
        best.add(value);
      }
    }
    series.add(new Series(Kind.FRONT, name, best));
    return black(name);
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
      rules.add(new Rule(label, false, at));
    }
    return this;
  }

  /** Adds a labelled line across the chart at a value of x. */
  public XyChart vertical(String label, double at) {
    if (x.shows(at)) {
      rules.add(new Rule(label, true, at));
    }
    return this;
  }

  private XyChart add(Kind kind, String name, double[] xs, double[] ys) {
    return add(kind, name, xs, ys, ys);
  }

  private XyChart add(Kind kind, String name, double[] xs, double[] lows, double[] highs) {
    series.add(new Series(kind, name, values(name, xs, lows, highs)));
    return this;
  }

  private static List<Value> values(String name, double[] xs, double[] lows, double[] highs) {
    if (lows.length != xs.length || highs.length != xs.length) {
      throw new IllegalArgumentException("series '" + name + "' has columns of unequal length");
    }
    return IntStream.range(0, xs.length)
        .mapToObj(i -> new Value(xs[i], lows[i], highs[i]))
        .toList();
  }

  @Override
  Fields option() {
    return new XyOptions(plot()).option();
  }

  @Override
  Figure figure() {
    return new XyFigure(title(), plot());
  }

  private XyPlot plot() {
    return new XyPlot(x, y, List.copyOf(series), looks(), List.copyOf(rules));
  }

  /**
   * Counts also the names with no point to show, so that a name has one look in charts that go
   * together. Names that share a colour share a marker, unless they would then look the same.
   */
  private Map<String, Look> looks() {
    List<String> owners =
        series.stream()
            .filter(one -> one.kind() != Kind.FRONT)
            .map(one -> colourOwner(one.name()))
            .distinct()
            .toList();
    Map<String, Look> looks = new HashMap<>();
    Set<List<Object>> taken = new HashSet<>();
    int spare = owners.size();
    for (String name : series.stream().map(Series::name).distinct().toList()) {
      int owner = Math.max(0, owners.indexOf(colourOwner(name)));
      List<Kind> kinds =
          series.stream()
              .filter(one -> one.name().equals(name))
              .map(Series::kind)
              .filter(kind -> !kind.isInterval())
              .map(kind -> kind == Kind.MARKED ? Kind.LINE : kind)
              .distinct()
              .sorted()
              .toList();
      int index = taken.add(List.of(owner, kinds)) ? owner : spare++;
      looks.put(name, new Look(black.contains(name) ? Colours.INK : Colours.series(owner), index));
    }
    return looks;
  }

  private String colourOwner(String name) {
    return colourOwners.getOrDefault(name, name);
  }
}
