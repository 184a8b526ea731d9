package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.report.study.Cell.values;

import com.google.common.collect.Maps;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.report.WasteCharts;
import io.multiqueue.sssp.study.Manifest;
import io.multiqueue.sssp.study.Plan;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;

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
                  cells.stream().filter(c -> c.slice().threadKind().isParallel()).toList();
              Map<Cell.Slice, List<Cell>> slices = Cell.grouped(relaxed, Cell::slice);
              List<DesignComparison> comparisons = DesignComparison.of(cells);
              comparisons.forEach(comparison -> comparison.draw(page));
              slices.forEach((slice, settings) -> waste(page, slice, settings));
              rankErrors(page, relaxed);
              comparisons.forEach(
                  comparison -> slices.keySet().removeAll(comparison.designs().keySet()));
              wasteAgainstRankError(page, slices);
              times(page, cells);
              study.map(graph).ifPresent(map -> WasteCharts.map(page, map));
            });
    provenance(page, study.manifest());
    return page.html();
  }

  /** Draws waste against n or, if that is fixed, against the parameter with the most values. */
  private static void waste(Page page, Cell.Slice slice, List<Cell> cells) {
    List<String> varied = variedParameters(cells);
    if (varied.isEmpty()) {
      return;
    }
    String across =
        varied.contains(Parameter.QUEUES.key()) ? Parameter.QUEUES.key() : varied.get(0);
    String title = "Waste against " + Parameter.nameOf(across) + ": " + label(slice);
    boolean positive = cells.stream().allMatch(cell -> cell.value(across) > 0);
    XyChart chart =
        across.equals(Parameter.QUEUES.key())
            ? WasteCharts.againstQueues(title)
            : Chart.xy(
                title,
                positive
                    ? Axis.log2(Parameter.nameOf(across))
                    : Axis.linear(Parameter.nameOf(across)),
                Axis.log("waste").percent());
    Cell.grouped(
            cells,
            cell -> SettingWords.of(Maps.filterKeys(cell.parameters(), key -> !key.equals(across))))
        .forEach(
            (others, line) -> {
              String name = others.isEmpty() ? slice.engine() : others;
              double[] xs = values(line, cell -> cell.value(across));
              chart.markedLine(name, xs, values(line, Cell::waste));
              // A logarithmic axis cannot show an interval that reaches zero.
              double[] lows =
                  values(line, c -> Math.max(c.waste() - c.wasteMargin(), c.waste() / 4));
              chart.band(name, xs, lows, values(line, c -> c.waste() + c.wasteMargin()));
              if (line.stream().anyMatch(Cell::isPredicted)) {
                // Far beyond its range the forecast says nothing, and would only hide the data.
                chart.dashed(name + ", forecast", xs, values(line, StudyPage::shownForecast));
                chart.sameColour(name + ", forecast", name);
              }
            });
    page.chart(
        chart,
        "Solid: the mean. Band: its 95% interval, over the sources if there are several and else over"
            + " the trials, cut off at a quarter of the mean."
            + (cells.stream().anyMatch(Cell::isPredicted)
                ? " Dashed: our forecast, up to a predicted rank error of half the frontier."
                : "")
            + " Settings with no waste are not drawn.");
    if (cells.stream().allMatch(cell -> cell.choices() >= 1)
        && Set.copyOf(varied).equals(Set.of(Parameter.CHOICES.key(), Parameter.QUEUES.key()))) {
      page.chart(
          WasteCharts.heatMap(
              "Waste by c and n: " + label(slice),
              cells.stream()
                  .map(c -> new WasteCharts.Point(c.choices(), c.queues(), c.waste()))
                  .toList()));
    }
  }

  /**
   * Returns the parameters that have several values among these cells, the one with the most first.
   */
  private static List<String> variedParameters(List<Cell> cells) {
    ToLongFunction<String> values =
        key -> cells.stream().map(cell -> cell.value(key)).distinct().count();
    return cells.get(0).parameters().keySet().stream()
        .filter(key -> values.applyAsLong(key) > 1)
        .sorted(Comparator.comparingLong(values).reversed())
        .toList();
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
                            + (slices.size() > 1 ? " for " + label(slice) : "");
                    double[] ends = {law.from(), law.to()};
                    chart.line(name, ends, new double[] {law.at(law.from()), law.at(law.to())});
                    chart.sameColour(name, label(slice));
                  });
        });
    boolean fitted = slices.values().stream().anyMatch(cells -> PowerLaw.fit(cells).isPresent());
    page.chart(
        chart,
        "Each point is one setting; those with no waste or no rank error are not drawn."
            + (fitted ? " Each line is a least-squares fit to the " + PowerLaw.SCOPE + "." : ""));
  }

  private static void times(Page page, List<Cell> cells) {
    List<Cell> timed =
        cells.stream()
            .filter(c -> c.slice().threadKind().isTimed() && !Double.isNaN(c.waste()))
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
    page.chart(chart, "Each point is one setting: the median time and the mean waste of its runs.");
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
    return slice + (slice.threadKind().isTimed() ? " (measured)" : "");
  }
}
