package io.multiqueue.sssp.report.study;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Look;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.study.Panel.Fact;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts that a study gets unasked. Each appears only if the study varies what it shows. */
final class StandardCharts {
  /** Values within this factor of each other make a flat chart. */
  private static final double FLAT = 1.1;

  private static final int LEAST_POINTS = 3;
  private static final int MOST_CHARTS_OF_SETTINGS = 2;
  private static final int CURVE_POINTS = 24;
  static final List<Dimension> BY_DESIGN = List.of(Dimension.DESIGN, Dimension.STICKINESS);

  private final Page page;
  private final GraphResults results;
  private final View view;

  /** A figure may stand alone, so with several graphs its title ends in this. */
  private final String suffix;

  StandardCharts(Page page, GraphResults results, View view, boolean nameGraph) {
    this.page = page;
    this.results = results;
    this.view = view;
    suffix = nameGraph ? ", " + results.graph() : "";
  }

  void draw() {
    List<Cell> shown = view.shown(results.comparable());
    List<Cell> focused = view.atOneCount(shown);
    new ModelCharts(page, suffix, inTitle()).draw(shown, focused);
    Panel.split(withFairTimes(shown), List.of()).forEach(this::scaling);
    Panel.split(withFairTimes(focused), List.of()).forEach(this::tradeOffs);
    List<Cell> relaxed = Panel.parallel(focused);
    Cell.grouped(relaxed, Cell::slice).values().stream()
        .map(Panel::new)
        .filter(
            slice ->
                vary(slice.cells(), Metric.WASTE, LEAST_POINTS)
                    && !slice.variedParameters(slice.sample()).isEmpty())
        .sorted(Comparator.comparing(slice -> -slice.cells().size()))
        .limit(MOST_CHARTS_OF_SETTINGS)
        .forEach(this::wasteAgainstSetting);
    rankErrorAgainstPrediction(relaxed);
    wasteAgainstRankError(relaxed);
  }

  /**
   * Compares graphs: the designs at their best settings, or all settings if there is only one
   * design.
   */
  static void compareGraphs(Page page, Panel panel, String kind) {
    String where = ": " + panel.sample().slice().threadWords() + kind;
    Set<Fact> inTitle = Set.of(Fact.KIND, Fact.THREADS);
    Panel relaxed = new Panel(Panel.parallel(panel.cells()));
    if (relaxed.designs().size() == 1
        && vary(relaxed.cells(), Metric.RANK_ERROR, 2 * LEAST_POINTS)) {
      XyChart chart =
          Chart.xy(
              "Waste against rank error, by graph" + where,
              ChartStyle.axis(Metric.RANK_ERROR),
              ChartStyle.axis(Metric.WASTE));
      new Plot(chart, relaxed, List.of(Dimension.GRAPH))
          .points(Metric.RANK_ERROR, Metric.WASTE)
          .addTo(page, inTitle, "");
      return;
    }
    Metric merit = relaxed.sample().has(panel.speedup()) ? panel.speedup() : panel.merit();
    for (Metric metric : ImmutableSet.of(merit, Metric.WASTE)) {
      if (relaxed.cells().stream().anyMatch(cell -> cell.mean(metric) > 0)) {
        XyChart chart =
            Chart.xy(
                title(metric) + " by graph" + where,
                Dimension.GRAPH.axis(relaxed.cells()),
                ChartStyle.axis(metric));
        new Plot(chart, relaxed, BY_DESIGN).along(Dimension.GRAPH, metric).addTo(page, inTitle, "");
      }
    }
  }

  /** Returns the simulations, and the timed cells whose times may be compared. */
  static List<Cell> withFairTimes(List<Cell> cells) {
    return cells.stream().filter(Cell::mayBeRanked).toList();
  }

  /** A title ends in the kind of its figures, and so need not begin with it. */
  private static String title(Metric metric) {
    return switch (metric) {
      case MODELLED_TIME -> Metric.TIME.title();
      case MODELLED_SPEEDUP -> Metric.SPEEDUP.title();
      default -> metric.title();
    };
  }

  /** Returns some facts, and the graph if the titles name it. */
  private Set<Fact> inTitle(Fact... facts) {
    return Sets.union(Set.of(facts), suffix.isEmpty() ? Set.of() : Set.of(Fact.GRAPH));
  }

  /** Draws what more threads buy: a line for each design, at its best setting for each count. */
  private void scaling(Panel panel) {
    List<List<Cell>> lines =
        Cell.grouped(Panel.parallel(panel.cells()), cell -> Dimension.words(BY_DESIGN, cell))
            .values()
            .stream()
            .filter(line -> Dimension.THREADS.variesIn(line))
            .toList();
    List<Cell> cells = lines.stream().flatMap(List::stream).toList();
    if (cells.isEmpty()) {
      return;
    }
    if (panel.hasTimes()) {
      againstThreads(
          Stream.concat(panel.cells().stream().filter(Cell::isDijkstra), cells.stream()).toList(),
          panel.merit(),
          ChartStyle.axis(panel.merit()));
    }
    if (cells.get(0).has(panel.speedup())) {
      againstThreads(cells, panel.speedup(), ChartStyle.axis(panel.speedup(), Axis::log2));
    } else if (panel.isTimed()
        && lines.stream().allMatch(line -> line.get(0).slice().threads() == 1)) {
      List<Cell> overOne = new ArrayList<>();
      for (List<Cell> line : lines) {
        Cell alone = Collections.min(Panel.onThreads(line, 1), Cell.FASTEST_FIRST);
        line.forEach(cell -> overOne.add(cell.over(alone)));
      }
      againstThreads(overOne, Metric.SPEEDUP, Axis.log2("speed-up over one thread"));
    }
    if (vary(cells, Metric.WASTE, 2)) {
      againstThreads(cells, Metric.WASTE, ChartStyle.axis(Metric.WASTE));
    }
  }

  private void againstThreads(List<Cell> cells, Metric metric, Axis y) {
    String title = title(metric) + " against threads" + results.kind(cells.get(0).slice()) + suffix;
    new Plot(Chart.xy(title, Dimension.THREADS.axis(cells), y), new Panel(cells), BY_DESIGN)
        .along(Dimension.THREADS, metric)
        .addTo(page, inTitle(Fact.KIND), "");
  }

  /** Draws what relaxation buys in time. */
  private void tradeOffs(Panel panel) {
    ProgramComparison.draw(
        page,
        panel,
        results.kind(panel.sample().slice()) + suffix,
        inTitle(Fact.KIND, Fact.THREADS));
    List<Cell> relaxed = Panel.parallel(panel.cells());
    for (Metric cost : List.of(Metric.WASTE, Metric.RANK_ERROR)) {
      if (panel.hasTimes()
          && DoubleStream.of(Cell.means(relaxed, cost)).filter(Double::isFinite).distinct().count()
              > 1) {
        tradeOff(panel, cost);
      }
    }
  }

  private void tradeOff(Panel panel, Metric cost) {
    Cell.Slice slice = panel.sample().slice();
    String title =
        title(panel.merit())
            + " against "
            + cost.heading()
            + ": "
            + slice.threadWords()
            + results.kind(slice)
            + suffix;
    new Plot(
            Chart.xy(title, ChartStyle.cost(cost), ChartStyle.axis(panel.merit())),
            panel,
            BY_DESIGN)
        .points(cost, panel.merit())
        .addTo(page, inTitle(Fact.KIND, Fact.THREADS), "");
  }

  /** Draws waste against the parameter with the most values, which among equals is n. */
  private void wasteAgainstSetting(Panel panel) {
    Cell.Slice slice = panel.sample().slice();
    List<Dimension> varied =
        panel.variedParameters(panel.sample()).stream()
            .sorted(
                Comparator.comparing((Dimension one) -> one.values(panel.cells()).size())
                    .thenComparing(Dimension.QUEUES::equals)
                    .reversed())
            .toList();
    Dimension across = varied.get(0);
    String subject = "Waste against " + across.heading() + ": ";
    XyChart chart =
        Chart.xy(
            subject + slice + results.kind(slice) + suffix,
            across.axis(panel.cells()),
            ChartStyle.axis(Metric.WASTE));
    // Papers refer to the files by the engine's name in the data.
    chart.nameFiles(
        subject
            + slice.describe(slice.engine())
            + (slice.engine().equals(slice.design()) ? results.kind(slice) : "")
            + suffix);
    new Plot(
            chart,
            new Panel(panel.cells().stream().filter(across::appliesTo).toList()),
            varied.subList(1, varied.size()))
        .along(across, Metric.WASTE)
        .predictions(across, Metric.WASTE)
        .addTo(page, inTitle(Fact.KIND, Fact.THREADS), "");
  }

  private void rankErrorAgainstPrediction(List<Cell> relaxed) {
    Metric predicted = Metric.PREDICTED_RANK_ERROR;
    List<Cell> cells =
        relaxed.stream()
            .filter(
                cell ->
                    cell.isPredicted()
                        && cell.mean(predicted) > 0
                        && cell.mean(Metric.RANK_ERROR) > 0)
            .toList();
    if (!vary(cells, predicted, LEAST_POINTS)) {
      return;
    }
    XyChart chart =
        Chart.xy(
            "Rank error against Walzer and Williams's prediction" + suffix,
            ChartStyle.axis(predicted),
            Axis.log("mean rank error in Dijkstra"));
    chart.nameFiles("Rank error against the paper's prediction" + suffix);
    Plot plot = new Plot(chart, new Panel(cells), BY_DESIGN).points(predicted, Metric.RANK_ERROR);
    double[] ends = {
      Doubles.min(Cell.means(cells, predicted)), Doubles.max(Cell.means(cells, predicted))
    };
    chart.dashed("as predicted", ends, ends).look("as predicted", Look.REFERENCE);
    double frontier = results.frontiers().getAverage();
    if (!Prediction.fitsQueue(ends[1], frontier)) {
      chart.vertical("frontier", frontier);
    }
    plot.addTo(page, inTitle(), "");
  }

  private void wasteAgainstRankError(List<Cell> relaxed) {
    List<Cell> drawn =
        relaxed.stream()
            .filter(cell -> cell.mean(Metric.WASTE) > 0 && cell.mean(Metric.RANK_ERROR) > 0)
            .toList();
    if (!vary(drawn, Metric.RANK_ERROR, LEAST_POINTS)) {
      return;
    }
    XyChart chart =
        Chart.xy(
            "Waste against rank error" + suffix,
            ChartStyle.axis(Metric.RANK_ERROR),
            ChartStyle.axis(Metric.WASTE));
    Plot plot =
        new Plot(chart, new Panel(relaxed), BY_DESIGN).points(Metric.RANK_ERROR, Metric.WASTE);
    // Among many designs, curves would only hide the points.
    Optional<PowerLaw> fit =
        Cell.grouped(drawn, Cell::slice).size() == 1
            ? results.law(drawn.get(0).slice())
            : Optional.empty();
    fit.ifPresent(
        law -> {
          double[] xs =
              IntStream.rangeClosed(0, CURVE_POINTS)
                  .mapToDouble(
                      i -> law.from() * Math.pow(law.to() / law.from(), (double) i / CURVE_POINTS))
                  .toArray();
          String name = "exponent " + law.quote().text();
          chart.line(name, xs, Arrays.stream(xs).map(law::at).toArray()).look(name, Look.REFERENCE);
        });
    plot.addTo(
        page,
        inTitle(),
        fit.map(
                law ->
                    " The line is a power"
                        + (law.floor() > 0 ? " above a floor" : "")
                        + ", fitted to "
                        + law.scope()
                        + "; its exponent has a 95% interval.")
            .orElse(""));
  }

  /**
   * Returns whether at least {@code least} of the means can stand on a logarithmic axis, and they
   * differ.
   */
  private static boolean vary(List<Cell> cells, Metric metric, int least) {
    double[] shown =
        DoubleStream.of(Cell.means(cells, metric)).filter(value -> value > 0).toArray();
    return shown.length >= least && Doubles.max(shown) > FLAT * Doubles.min(shown);
  }
}
