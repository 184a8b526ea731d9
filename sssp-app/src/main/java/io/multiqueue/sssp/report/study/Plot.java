package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.chart.Chart.column;

import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Datum;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.MetricSpec.Goal;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.CoreShortage;
import io.multiqueue.sssp.report.Interval;
import io.multiqueue.sssp.report.study.Panel.Fact;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A chart of a study's cells. Each point carries its setting, and the caption follows from what is
 * drawn.
 */
final class Plot {
  /** The share of a category's width over which its points are spread. */
  private static final double SPREAD = 0.7;

  private final Panel panel;

  private final Map<String, List<Cell>> series;
  private final Set<Metric> shown = EnumSet.noneOf(Metric.class);
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<Cell> drawn = new LinkedHashSet<>();
  private final List<Cell> rivals = new ArrayList<>();
  private final List<Dimension> by;
  private XyChart chart;
  private boolean hasBars;

  /** Starts a chart with one series for each combination of values in the dimensions {@code by}. */
  Plot(XyChart chart, Panel panel, List<Dimension> by) {
    this.chart = chart;
    this.panel = panel;
    this.by = by;
    boolean mixed = panel.cells().stream().map(cell -> cell.slice().cpu()).distinct().count() > 1;
    series =
        Cell.grouped(
            panel.cells(), cell -> name(cell, by) + (mixed ? ", " + origin(cell.slice()) : ""));
    giveLooks();
  }

  /** Goes on in another chart, which is to have the same caption. */
  Plot continueIn(XyChart next) {
    chart = next;
    giveLooks();
    return this;
  }

  private void giveLooks() {
    series.forEach(
        (name, cells) -> {
          if (by.isEmpty() || by.contains(Dimension.DESIGN) || standsApart(cells.get(0), by)) {
            Cell.Slice slice =
                Collections.min(cells, Comparator.comparing(cell -> cell.slice().stickiness()))
                    .slice();
            chart.look(
                name, ChartStyle.look(slice.engine(), slice.threadKind(), slice.stickiness()));
          }
        });
  }

  /** Dijkstra is its own series among those of another design. */
  private boolean standsApart(Cell cell, List<Dimension> by) {
    return cell.isDijkstra()
        && !by.contains(Dimension.DESIGN)
        && Dimension.DESIGN.variesIn(panel.cells());
  }

  /** A parameter is named only for the designs in which it varies. */
  private String name(Cell cell, List<Dimension> by) {
    if (standsApart(cell, by)) {
      return cell.slice().design();
    }
    List<Dimension> varied = panel.variedParameters(cell);
    String words =
        Dimension.words(
            by.stream()
                .filter(
                    one ->
                        !by.contains(Dimension.DESIGN)
                            || Dimension.GENERAL.contains(one)
                            || varied.contains(one))
                .toList(),
            cell);
    return words.isEmpty() ? cell.slice().design() : words;
  }

  private String origin(Cell.Slice slice) {
    long processors =
        panel.cells().stream()
            .map(Cell::slice)
            .filter(one -> one.threadKind().isTimed())
            .map(Cell.Slice::cpu)
            .distinct()
            .count();
    return slice.threadWords()
        + (slice.threadKind().isModelled() ? " (modelled)" : "")
        + (processors > 1 && slice.threadKind().isTimed() ? " on " + slice.cpu() : "");
  }

  /**
   * Draws a metric along a dimension. Where a series has several settings at one place, its fastest
   * stands there.
   */
  Plot along(Dimension x, Metric y) {
    List<String> places = x.values(panel.cells());
    boolean sharePlaces =
        series.values().stream().mapToInt(cells -> x.values(cells).size()).sum() > places.size();
    int index = 0;
    for (Map.Entry<String, List<Cell>> one : series.entrySet()) {
      List<Cell> best = fastestAlong(x, one.getValue());
      Cell.grouped(one.getValue(), x::text).values().stream()
          .filter(same -> same.size() > 1)
          .forEach(rivals::addAll);
      double shift = sharePlaces ? SPREAD * ((index++ + 0.5) / series.size() - 0.5) : 0;
      List<Datum> data =
          best.stream()
              .map(
                  cell ->
                      datum(
                          cell,
                          x.isNumeric() ? x.number(cell) : places.indexOf(x.text(cell)) + shift,
                          y,
                          true))
              .toList();
      if (!x.isNumeric()) {
        chart.scatter(one.getKey(), data);
      } else if (x.equals(Dimension.THREADS) && !best.get(0).slice().threadKind().isParallel()) {
        chart.horizontal(one.getKey(), data.get(0).y());
      } else {
        chart.markedLine(one.getKey(), data);
      }
    }
    if (!rivals.isEmpty()) {
      remarks.add(" Each point is the " + panel.bestSetting() + ".");
    }
    return this;
  }

  private static List<Cell> fastestAlong(Dimension x, List<Cell> cells) {
    Map<String, List<Cell>> places = Cell.grouped(cells, x::text);
    return x.values(cells).stream()
        .map(
            place -> Collections.min(Objects.requireNonNull(places.get(place)), Cell.FASTEST_FIRST))
        .toList();
  }

  /**
   * Adds the predictions of a metric that is drawn along a number. Far beyond their range they
   * would only hide the data.
   */
  Plot predictions(Dimension x, Metric y) {
    y.prediction()
        .filter(unused -> x.isNumeric())
        .ifPresent(
            prediction ->
                series.forEach(
                    (name, cells) -> {
                      List<Cell> line =
                          fastestAlong(x, cells).stream()
                              .filter(
                                  cell ->
                                      cell.isPredicted()
                                          && cell.mean(prediction) > 0
                                          && cell.mean(Metric.PREDICTED_RANK_ERROR)
                                              <= cell.mean(Metric.FRONTIER) / 2)
                              .toList();
                      if (!line.isEmpty()) {
                        boolean ours = prediction == Metric.PREDICTED_WASTE;
                        String dashed = name + (ours ? ", forecast" : ", predicted");
                        chart
                            .dashed(dashed, column(line, x::number), Cell.means(line, prediction))
                            .sameLook(dashed, name);
                        remarks.add(
                            " Dashed: "
                                + (ours
                                    ? "the forecast of sssp's model"
                                    : "Walzer and Williams's prediction")
                                + ", up to a predicted rank error of half the frontier.");
                        shown.add(prediction);
                      }
                    }));
    return this;
  }

  /** Returns whether y is a speed and x is not. */
  static boolean isTradeOff(Metric x, Metric y) {
    return y.goal() != Goal.NONE && x.goal() == Goal.NONE;
  }

  /** Draws each setting as a point. A trade-off gets intervals and its front. */
  Plot points(Metric x, Metric y) {
    boolean tradeOff = isTradeOff(x, y);
    series.forEach(
        (name, cells) ->
            chart.scatter(
                name, cells.stream().map(cell -> datum(cell, cell.cost(x), y, tradeOff)).toList()));
    shown.add(x);
    remarks.add(" Each point is the mean of one setting.");
    if (tradeOff) {
      chart.front(ChartStyle.FRONT, y.goal() == Goal.HIGH);
      remarks.add(ChartStyle.FRONT_MEANING);
    }
    return this;
  }

  /** Draws each setting with its interval, at an x that is none of its own metrics. */
  Plot pointsAt(ToDoubleFunction<Cell> x, Metric y) {
    series.forEach(
        (name, cells) ->
            chart.scatter(
                name,
                cells.stream().map(cell -> datum(cell, x.applyAsDouble(cell), y, true)).toList()));
    return this;
  }

  private Datum datum(Cell cell, double x, Metric y, boolean withBar) {
    Interval value = cell.interval(y);
    boolean bar = withBar && value.isDependable() && value.low() > 0 && value.high() > value.low();
    hasBars |= bar;
    shown.add(y);
    drawn.add(cell);
    String setting =
        (Dimension.GRAPH.variesIn(panel.cells()) ? cell.graph() + ": " : "") + cell.name();
    List<Dimension> label =
        Stream.concat(
                Dimension.GENERAL.stream()
                    .filter(
                        one ->
                            one.equals(Dimension.DESIGN)
                                || one.variesIn(Panel.parallel(panel.cells()))),
                panel.variedParameters(cell).stream())
            .toList();
    return new Datum(
        x,
        value.mean(),
        bar ? value.low() : Double.NaN,
        bar ? value.high() : Double.NaN,
        setting,
        Dimension.words(label, cell));
  }

  /** Adds the chart to a page. The caption has {@code explanation} after what the chart shows. */
  void addTo(Page page, Set<Fact> inTitle, String explanation) {
    addTo(page, chart, inTitle, explanation);
  }

  /** Adds a chart that holds all those that were drawn in. */
  void addTo(Page page, Chart whole, Set<Fact> inTitle, String explanation) {
    Panel points = new Panel(List.copyOf(drawn));
    Caveats caveats = new Caveats(points.cells(), shown, rivals);
    caveats.shortOfCores().map(CoreShortage::footnote).ifPresent(whole::footnote);
    page.chart(
        whole,
        points.basis(inTitle)
            + String.join("", remarks)
            + (hasBars ? " Bars are " + points.intervals() + "." : "")
            + explanation
            + panel.constants()
            + caveats.text());
  }
}
