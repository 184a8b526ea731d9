package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.output.Numbers.count;
import static io.multiqueue.sssp.output.Numbers.counted;
import static io.multiqueue.sssp.output.Numbers.percent;
import static io.multiqueue.sssp.output.Numbers.range;
import static io.multiqueue.sssp.output.Numbers.significant;
import static java.util.stream.Collectors.joining;

import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.forecast.WasteForecast;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.report.VirtualTime;
import io.multiqueue.sssp.study.Case;
import io.multiqueue.sssp.study.Manifest;
import io.multiqueue.sssp.study.PlannedRun;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a study shows, in plain sentences. */
public final class Findings {
  private static final int MISSING_NAMED = 20;
  private static final double FORECAST_FACTOR = 1.35;
  private static final double BUDGET = 0.01;

  private Findings() {}

  public static Outline of(Study study) {
    Outline outline =
        new Outline("A study of " + String.join(", ", study.manifest().settings().graphs()));
    List<PlannedRun> missing = study.missing();
    outline.paragraph(
        "It has "
            + count(study.rows().size())
            + " of "
            + counted(study.rows().size() + missing.size(), "run")
            + ". "
            + (study.wrongRuns() == 0
                ? "Each gave exact Dijkstra's distances."
                : count(study.wrongRuns()) + " gave WRONG distances."));
    if (!missing.isEmpty()) {
      outline.section("Missing runs").bullets(missing(study, missing));
    }
    byGraph(study)
        .forEach(
            (graph, cells) -> {
              outline.section("Findings on " + graph).bullets(of(cells));
              List<DesignComparison> comparisons = DesignComparison.of(cells);
              for (DesignComparison comparison : comparisons) {
                outline.section(
                    "Each design at its highest ideal speed-up: "
                        + graph
                        + ", "
                        + comparison.threadWords()
                        + " (simulated)");
                outline.table(comparison.table());
              }
              if (!comparisons.isEmpty()) {
                outline.paragraph(VirtualTime.EXPLANATION);
              }
            });
    return outline;
  }

  static Map<String, List<Cell>> byGraph(Study study) {
    Map<String, List<Cell>> cells = new LinkedHashMap<>();
    Cell.grouped(study.rows(), row -> row.text("graph"))
        .forEach((graph, rows) -> cells.put(graph, Cell.of(rows, study.manifest())));
    return cells;
  }

  private static List<String> missing(Study study, List<PlannedRun> missing) {
    List<String> lines = new ArrayList<>();
    Cell.grouped(missing, study::shardOf)
        .forEach(
            (shard, runs) ->
                lines.add(
                    "Shard "
                        + shard
                        + (study.hasShardOf(runs.get(0))
                            ? " is unfinished"
                            : " is not in this report")
                        + (runs.size() == 1 ? ", and lacks run " : ", and lacks the runs ")
                        + runs.stream()
                            .limit(MISSING_NAMED)
                            .map(r -> "" + r.number())
                            .collect(joining(", "))
                        + (runs.size() > MISSING_NAMED
                            ? " and " + count(runs.size() - MISSING_NAMED) + " more."
                            : ".")));
    if (missing.size() <= MISSING_NAMED) {
      missing.forEach(run -> lines.add(describe(run, study.manifest())));
    }
    return lines;
  }

  private static String describe(PlannedRun run, Manifest manifest) {
    String graph = manifest.settings().graphs().get(run.graph());
    String source =
        manifest
            .graph(graph)
            .map(facts -> facts.sources().get(run.source()))
            .orElse("no. " + (run.source() + 1));
    Case setting = run.setting();
    return "run "
        + run.number()
        + ": "
        + graph
        + ", source "
        + source
        + ", "
        + setting.engine()
        + (setting.threadKind().isParallel() ? ", " + counted(setting.threads(), "thread") : "")
        + SettingWords.appended(setting.parameters())
        + ", trial "
        + run.trial();
  }

  private static List<String> of(List<Cell> cells) {
    List<String> findings = new ArrayList<>();
    List<Cell> predicted = cells.stream().filter(Cell::isPredicted).toList();
    findings.add(
        "Exact Dijkstra's queue holds "
            + significant(cells.get(0).mean("frontier"), 3)
            + " entries on average (the frontier).");
    if (!predicted.isEmpty()) {
      findings.add(theory(predicted));
      findings.add(forecast(predicted));
    }
    Cell.grouped(cells, Cell::slice)
        .forEach(
            (slice, settings) -> {
              if (slice.threadKind().isParallel()) {
                findings.add(waste(slice, settings));
              }
            });
    cells.stream()
        .filter(cell -> cell.slice().threadKind().isTimed())
        .min(Comparator.comparingDouble(Cell::medianMillis))
        .ifPresent(fastest -> findings.add(speed(fastest, cells)));
    if (cells.stream().anyMatch(cell -> cell.has(Caveat.THREADS_EXCEED_CORES))) {
      findings.add(
          "Some timed runs had more threads than cores; they are left out of the comparison with the predictions.");
    }
    if (cells.stream().anyMatch(cell -> cell.has(Caveat.THREADS_STALLED))) {
      findings.add(
          "In some traced runs the measured rank error is over twice the prediction, as when a thread loses its core; runs.csv marks them threads_stalled.");
    }
    if (cells.stream().anyMatch(cell -> cell.has(Caveat.COLD))) {
      findings.add("Times are cold: the sweep had no warm-up.");
    }
    return findings;
  }

  private static String theory(List<Cell> predicted) {
    DoubleSummaryStatistics ratios =
        predicted.stream()
            .filter(cell -> !cell.has(Caveat.SHORT_FRONTIER) && !cell.has(Caveat.MANY_TIES))
            .filter(cell -> cell.predictedRankError() > 0)
            .mapToDouble(cell -> cell.rankError() / cell.predictedRankError())
            .summaryStatistics();
    String scope = "the predicted rank error is under a tenth of the frontier and few keys tie";
    if (ratios.getCount() == 0) {
      return "The paper's prediction applies where "
          + scope
          + "; no relaxed setting here is like that.";
    }
    return "The mean rank error is "
        + range(significant(ratios.getMin(), 3), significant(ratios.getMax(), 3))
        + " times the paper's prediction in the "
        + counted(ratios.getCount(), "setting")
        + " where "
        + scope
        + ".";
  }

  /** The range is judged by the observed waste, so that a forecast cannot excuse itself. */
  private static String forecast(List<Cell> predicted) {
    List<Double> ratios =
        predicted.stream()
            .filter(cell -> !cell.has(Caveat.MANY_TIES))
            .filter(
                cell ->
                    WasteForecast.inRange(
                        cell.choices(),
                        cell.predictedRankError(),
                        cell.mean("frontier"),
                        cell.waste()))
            .map(cell -> cell.mean("predicted_waste") / cell.waste())
            .sorted()
            .toList();
    if (ratios.isEmpty()) {
      return "No setting lies in the range of our waste forecast (" + WasteForecast.RANGE + ").";
    }
    return "Our waste forecast, a model and not a theorem, is within a factor of "
        + FORECAST_FACTOR
        + " in "
        + ratios.stream().filter(r -> Math.max(r, 1 / r) <= FORECAST_FACTOR).count()
        + " of the "
        + counted(ratios.size(), "setting")
        + " in its range. It is "
        + range(significant(ratios.get(0), 3), significant(ratios.get(ratios.size() - 1), 3))
        + " times the mean waste.";
  }

  private static String waste(Cell.Slice slice, List<Cell> cells) {
    DoubleSummaryStatistics wastes = cells.stream().mapToDouble(Cell::waste).summaryStatistics();
    return "Engine "
        + slice
        + ": waste is "
        + range(percent(wastes.getMin()), percent(wastes.getMax()))
        + "."
        + PowerLaw.fit(cells)
            .map(
                law ->
                    " It grows with the rank error to the power "
                        + significant(law.exponent(), 3)
                        + ".")
            .orElse("")
        + cells.stream()
            .filter(cell -> cell.waste() <= BUDGET && cells.size() > 1)
            .max(Comparator.comparingDouble(Cell::rankError).thenComparing(Cell::queues))
            .map(
                cell ->
                    " The most relaxed setting within "
                        + percent(BUDGET)
                        + " is "
                        + cell.setting()
                        + ".")
            .orElse("");
  }

  private static String speed(Cell fastest, List<Cell> cells) {
    return "Fastest was "
        + fastest.slice()
        + SettingWords.appended(fastest.parameters())
        + ": a measured median of "
        + significant(fastest.medianMillis(), 3)
        + " ms"
        + cells.stream()
            .filter(
                cell ->
                    cell.slice().engine().equals(Designs.BASELINE.name()) && !cell.equals(fastest))
            .findAny()
            .map(
                exact ->
                    ", "
                        + significant(exact.medianMillis() / fastest.medianMillis(), 2)
                        + " times Dijkstra's speed")
            .orElse("")
        + ".";
  }
}
