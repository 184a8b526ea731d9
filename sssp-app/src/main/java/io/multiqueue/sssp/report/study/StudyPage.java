package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.WasteCharts;
import io.multiqueue.sssp.study.Manifest;
import io.multiqueue.sssp.study.Plan;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A study as one offline page: findings, then each graph's charts, then how it was made. */
public final class StudyPage {
  private StudyPage() {}

  public static String html(Study study) {
    Page page = Findings.of(study).page();
    Findings.byGraph(study)
        .forEach(
            (graph, cells) -> {
              page.section("Charts for " + graph);
              List<Cell> relaxed =
                  cells.stream().filter(c -> c.slice().engine().isRelaxed()).toList();
              Map<Cell.Slice, List<Cell>> slices = Cell.grouped(relaxed, Cell::slice);
              slices.forEach((slice, settings) -> waste(page, slice, settings));
              rankErrors(page, relaxed);
              wasteAgainstRankError(page, slices);
              times(page, cells);
              study.map(graph).ifPresent(map -> WasteCharts.map(page, map));
            });
    provenance(page, study.manifest());
    return page.html();
  }

  private static void waste(Page page, Cell.Slice slice, List<Cell> cells) {
    XyChart chart = WasteCharts.againstQueues("Waste against n: " + label(slice));
    Cell.grouped(cells, Cell::choices)
        .forEach(
            (choices, line) -> {
              String name = WasteCharts.choices(choices);
              double[] queues = values(line, Cell::queues);
              chart.markedLine(name, queues, values(line, Cell::waste));
              // A logarithmic axis cannot show an interval that reaches zero.
              double[] lows =
                  values(line, c -> Math.max(c.waste() - c.wasteMargin(), c.waste() / 4));
              chart.band(name, queues, lows, values(line, c -> c.waste() + c.wasteMargin()));
              if (line.stream().anyMatch(Cell::isPredicted)) {
                // Far beyond its range the forecast says nothing, and would only hide the data.
                chart.dashed(name + ", forecast", queues, values(line, StudyPage::shownForecast));
                chart.sameColour(name + ", forecast", name);
              }
            });
    page.chart(
        chart,
        "Solid: the mean. Band: its 95% interval, over the sources if there are several and else over"
            + " the trials, cut off at a quarter of the mean. Dashed: our forecast, up to a predicted"
            + " rank error of half the frontier. Settings with no waste are not drawn.");
    page.chart(
        WasteCharts.heatMap(
            "Waste by c and n: " + label(slice),
            cells.stream()
                .map(c -> new WasteCharts.Point(c.choices(), c.queues(), c.waste()))
                .toList()));
  }

  private static double shownForecast(Cell cell) {
    return cell.predictedRankError() <= cell.mean("frontier") / 2
        ? cell.mean("predicted_waste")
        : Double.NaN;
  }

  private static void rankErrors(Page page, List<Cell> relaxed) {
    List<Cell> cells =
        relaxed.stream()
            .filter(cell -> cell.isPredicted() && cell.predictedRankError() > 0)
            .toList();
    if (cells.isEmpty()) {
      return;
    }
    XyChart chart =
        Chart.xy(
            "Rank error against the paper's prediction",
            Axis.log("predicted mean rank error"),
            Axis.log("mean rank error in Dijkstra"));
    Cell.grouped(cells, Cell::slice)
        .forEach(
            (slice, points) ->
                chart.scatter(
                    label(slice),
                    values(points, Cell::predictedRankError),
                    values(points, Cell::rankError)));
    DoubleSummaryStatistics all =
        cells.stream().mapToDouble(Cell::predictedRankError).summaryStatistics();
    double[] ends = {all.getMin(), all.getMax()};
    chart.dashed("as predicted", ends, ends).vertical("frontier", cells.get(0).mean("frontier"));
    page.chart(
        chart,
        "The theorem assumes endless queues. Toward the frontier they run dry, and the error falls below it.");
  }

  private static void wasteAgainstRankError(Page page, Map<Cell.Slice, List<Cell>> slices) {
    if (slices.isEmpty()) {
      return;
    }
    XyChart chart =
        Chart.xy(
            "Waste against rank error", Axis.log("mean rank error"), Axis.log("waste").percent());
    slices.forEach(
        (slice, cells) -> {
          chart.scatter(label(slice), values(cells, Cell::rankError), values(cells, Cell::waste));
          PowerLaw.fit(cells)
              .ifPresent(
                  law -> {
                    String name =
                        "exponent "
                            + Numbers.significant(law.exponent(), 3)
                            + (slices.size() > 1 ? " for " + slice : "");
                    double[] ends = {law.from(), law.to()};
                    chart.line(name, ends, new double[] {law.at(law.from()), law.at(law.to())});
                    chart.sameColour(name, label(slice));
                  });
        });
    page.chart(chart, "Each line is a least-squares fit to the " + PowerLaw.SCOPE + ".");
  }

  private static void times(Page page, List<Cell> cells) {
    List<Cell> timed =
        cells.stream()
            .filter(c -> c.slice().engine().isTimed() && !Double.isNaN(c.waste()))
            .toList();
    if (timed.isEmpty()) {
      return;
    }
    XyChart chart = WasteCharts.timeAgainstWaste("Time against waste (measured)");
    Cell.grouped(timed, Cell::slice)
        .forEach(
            (slice, points) ->
                chart.scatter(
                    slice.toString(),
                    values(points, Cell::waste),
                    values(points, Cell::medianMillis)));
    page.chart(chart, "Each point is one c and n: the median time and the mean waste of its runs.");
  }

  private static void provenance(Page page, Manifest manifest) {
    Plan plan = manifest.settings();

    List<String> facts = new ArrayList<>();
    for (Manifest.GraphFacts graph : manifest.graphs()) {
      facts.add(
          graph.name()
              + ": "
              + Numbers.count(graph.vertices())
              + " vertices, "
              + Numbers.count(graph.arcs())
              + " arcs; "
              + graph.readAs()
              + "; SHA-256 "
              + graph.sha256());
    }
    facts.add(
        Numbers.counted(plan.sources(), "source")
            + " and "
            + Numbers.counted(plan.trials(), "trial")
            + " per setting, with seeds from "
            + plan.seed()
            + (plan.distinct() ? "; the compared queues are distinct." : "."));
    manifest.machines().stream().map(Machine::toString).forEach(facts::add);
    page.section("How it was made").findings(facts);
  }

  private static String label(Cell.Slice slice) {
    return slice + (slice.engine().isTimed() ? " (measured)" : "");
  }

  private static double[] values(List<Cell> cells, ToDoubleFunction<Cell> value) {
    return cells.stream().mapToDouble(value).toArray();
  }
}
