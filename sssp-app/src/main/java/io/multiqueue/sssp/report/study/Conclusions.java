package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.chart.Chart.column;
import static io.multiqueue.sssp.measure.Metric.ADJUSTED_RANK_ERROR;
import static io.multiqueue.sssp.measure.Metric.PREDICTED_RANK_ERROR;
import static io.multiqueue.sssp.measure.Metric.PREDICTED_WASTE;
import static io.multiqueue.sssp.measure.Metric.RANK_ERROR;
import static io.multiqueue.sssp.measure.Metric.TIME;
import static io.multiqueue.sssp.measure.Metric.WASTE;
import static io.multiqueue.sssp.output.Numbers.counted;
import static io.multiqueue.sssp.output.Numbers.percent;
import static io.multiqueue.sssp.output.Numbers.range;
import static io.multiqueue.sssp.output.Numbers.significant;

import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Finding;
import io.multiqueue.sssp.report.GraphWords;
import io.multiqueue.sssp.report.Interval;
import io.multiqueue.sssp.report.ModelWords;
import io.multiqueue.sssp.report.PredictionWords;
import io.multiqueue.sssp.report.ProgramWords;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The sentences on one graph. Each names what it rests on, and is left out, or says so, where the
 * runs cannot support it.
 */
final class Conclusions {
  private static final double FORECAST_FACTOR = 1.35;
  private static final double BUDGET = 0.01;

  /** With more, only those at the most threads get a sentence. The page has all in its table. */
  private static final int MOST_SLICES = 6;

  private Conclusions() {}

  static List<Finding> of(GraphResults results) {
    List<Finding> findings =
        new ArrayList<>(List.of(frontier(results.frontiers(), results.start())));
    Cell.grouped(
            results.all().stream().filter(Cell::isPredicted).toList(),
            cell -> cell.slice().threadKind().figures())
        .forEach(
            (kind, cells) ->
                Stream.of(theory(kind, cells), adjusted(kind, cells), forecast(kind, cells))
                    .flatMap(Optional::stream)
                    .map(Finding::of)
                    .forEach(findings::add));
    List<Cell> relaxed =
        Panel.parallel(results.comparable()).stream().filter(cell -> cell.has(WASTE)).toList();
    boolean many = Cell.grouped(relaxed, Cell::slice).size() > MOST_SLICES;
    Cell.grouped(many ? Panel.atMostThreads(relaxed) : relaxed, Cell::slice)
        .forEach(
            (slice, cells) ->
                findings.add(
                    Finding.of("Engine " + slice + results.kind(slice) + ": ")
                        .then(waste(cells))
                        .then(budget(cells))
                        .then(results.law(slice).map(Conclusions::growth).orElse(Finding.of("")))));
    Cell.grouped(
            results.comparable().stream().filter(Cell::hasComparableTimes).toList(),
            cell -> cell.slice().cpu())
        .forEach(
            (cpu, cells) -> {
              speed(cells, results.on(cpu)).ifPresent(findings::add);
              findings.addAll(ProgramComparison.findings(cells, results.on(cpu)));
            });
    List<Cell> modelled = results.comparable().stream().filter(Cell::isModelled).toList();
    if (!modelled.isEmpty()) {
      findings.add(modelledSpeed(modelled));
    }
    ModelCheck.of(results.comparable()).sentence().map(Finding::of).ifPresent(findings::add);
    cautions(results).forEach(caution -> findings.add(Finding.of(caution)));
    return findings;
  }

  private static Finding frontier(DoubleSummaryStatistics frontiers, String start) {
    return Finding.of(
        "The frontier, the mean length of "
            + (start.equals("source") ? "exact Dijkstra's" : "the exact search's")
            + " queue, is "
            + significant(frontiers.getAverage(), 3)
            + (frontiers.getCount() > 1 ? " on average over " : " from ")
            + counted(frontiers.getCount(), start)
            + ".");
  }

  private static Optional<String> theory(String kind, List<Cell> predicted) {
    List<Cell> relaxed =
        predicted.stream().filter(cell -> cell.mean(PREDICTED_RANK_ERROR) > 0).toList();
    if (relaxed.isEmpty()) {
      return Optional.empty();
    }
    List<Cell> covered =
        relaxed.stream()
            .filter(cell -> !cell.has(Caveat.SHORT_FRONTIER) && !cell.has(Caveat.MANY_TIES))
            .toList();
    String scope = "the predicted rank error is under a tenth of the frontier and few keys tie";
    return Optional.of(
        covered.isEmpty()
            ? "Walzer and Williams's prediction applies where "
                + scope
                + "; no "
                + kind
                + " setting is like that from all its "
                + relaxed.get(0).start()
                + "s."
            : "The "
                + kind
                + " mean rank error is "
                + spanOf(ratios(covered, RANK_ERROR, PREDICTED_RANK_ERROR))
                + " times Walzer and Williams's prediction in the "
                + counted(covered.size(), "setting")
                + " where "
                + scope
                + ".");
  }

  /** Speaks of the settings that the theorem leaves out. */
  private static Optional<String> adjusted(String kind, List<Cell> predicted) {
    List<Cell> near =
        promised(predicted, ADJUSTED_RANK_ERROR, Caveat.ADJUSTED_OUT_OF_RANGE).stream()
            .filter(cell -> cell.has(Caveat.SHORT_FRONTIER))
            .toList();
    return near.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "In "
                + counted(near.size(), "setting")
                + " nearer the frontier, the "
                + kind
                + " mean rank error is "
                + spanOf(ratios(near, RANK_ERROR, ADJUSTED_RANK_ERROR))
                + " times our adjusted prediction.");
  }

  /** The range is the one that each run was promised, and so includes the forecast's misses. */
  private static Optional<String> forecast(String kind, List<Cell> predicted) {
    List<Cell> promised = promised(predicted, PREDICTED_WASTE, Caveat.FORECAST_OUT_OF_RANGE);
    if (promised.isEmpty()) {
      return Optional.empty();
    }
    double[] ratios = ratios(promised, WASTE, PREDICTED_WASTE);
    return Optional.of(
        "Our waste forecast, a model and not a theorem, is within a factor of "
            + FORECAST_FACTOR
            + " in "
            + Arrays.stream(ratios)
                .filter(ratio -> Math.max(ratio, 1 / ratio) <= FORECAST_FACTOR)
                .count()
            + " of the "
            + counted(ratios.length, "setting")
            + " in its range. The "
            + kind
            + " waste there is "
            + spanOf(ratios)
            + " times the forecast."
            + PredictionWords.onForecasts(promised, Cell::has)
            + (promised.get(0).isModelled() ? ModelWords.ON_FORECAST : ""));
  }

  /** Returns the cells whose every run has a prediction within its range. */
  private static List<Cell> promised(List<Cell> cells, Metric prediction, Caveat outOfRange) {
    return cells.stream()
        .filter(
            cell ->
                !cell.has(outOfRange)
                    && cell.rows().stream().allMatch(row -> row.value(prediction) > 0))
        .toList();
  }

  private static double[] ratios(List<Cell> cells, Metric found, Metric predicted) {
    return column(cells, cell -> cell.mean(found) / cell.mean(predicted));
  }

  private static String spanOf(double[] ratios) {
    return range(significant(Doubles.min(ratios), 3), significant(Doubles.max(ratios), 3));
  }

  private static Finding waste(List<Cell> cells) {
    if (cells.size() == 1) {
      return Finding.of("waste is ")
          .then(cells.get(0).interval(WASTE).quote(Numbers::percent))
          .then(" over " + counted(cells.get(0).rows().size(), "run") + ".");
    }
    double[] wastes = Cell.means(cells, WASTE);
    return Finding.of(
        "waste is "
            + range(percent(Doubles.min(wastes)), percent(Doubles.max(wastes)))
            + " over "
            + counted(cells.size(), "setting")
            + ".");
  }

  private static Finding growth(PowerLaw law) {
    return Finding.of(
            " Over "
                + law.scope()
                + ", waste"
                + (law.floor() > 0 ? " above a fitted floor of " + percent(law.floor()) : "")
                + " grows with the rank error to the power ")
        .then(law.quote())
        .then(".");
  }

  /** A setting counts as within the budget only if its whole interval is. */
  private static Finding budget(List<Cell> cells) {
    if (cells.size() < 2
        || !cells.stream().allMatch(cell -> cell.hadItsCores() && cell.has(RANK_ERROR))) {
      return Finding.of("");
    }
    List<Cell> byError =
        cells.stream()
            .sorted(
                Comparator.<Cell>comparingDouble(cell -> cell.mean(RANK_ERROR))
                    .thenComparing(Dimension.QUEUES::number)
                    .reversed())
            .toList();
    int undecided = 0;
    for (Cell cell : byError) {
      Interval waste = cell.interval(WASTE);
      if (waste.isDependable() && waste.high() <= BUDGET) {
        return Finding.of(
                " The most relaxed of them that is shown to be within "
                    + percent(BUDGET)
                    + " is "
                    + SettingWords.of(cell.parameters())
                    + ", with ")
            .then(waste.quote(Numbers::percent))
            .then(
                " over "
                    + counted(waste.observations(), cell.unit())
                    + (undecided == 0 ? "." : "; " + undecided + " more relaxed may be too."));
      }
      undecided += waste.low() > BUDGET ? 0 : 1;
    }
    return Finding.of("");
  }

  /** The least time alone shows nothing: it must differ from the others by more than the noise. */
  private static Optional<Finding> speed(List<Cell> cells, String where) {
    if (cells.size() < 2) {
      return Optional.empty();
    }
    Cell best = Collections.min(cells, Cell.FASTEST_FIRST);
    List<Interval> leads =
        cells.stream().filter(cell -> !cell.equals(best)).map(best::speedOver).toList();
    if (!leads.stream().allMatch(Interval::hasEnds)) {
      return Optional.of(
          Finding.of(
              "The times"
                  + where
                  + " are not ranked: that takes two trials or sources of each setting."));
    }
    long asFast = leads.stream().filter(lead -> lead.low() <= 1).count();
    Finding finding =
        Finding.of(
            (asFast == 0 ? "Fastest" + where + " was " : "The least time" + where + " was that of ")
                + best.name()
                + ", among "
                + counted(cells.size(), "setting")
                + ": a measured mean of "
                + TIME.text(best.mean(TIME))
                + " over "
                + counted(best.rows().size(), "run"));
    if (!best.isDijkstra() && best.has(Metric.SPEEDUP)) {
      finding =
          finding
              .then(", ")
              .then(best.interval(Metric.SPEEDUP).quote(Metric.SPEEDUP::bare))
              .then(" times Dijkstra's speed");
    }
    return Optional.of(
        finding.then(
            asFast == 0
                ? "."
                : ". " + counted(asFast, "other setting") + " cannot be told apart from it."));
  }

  private static Finding modelledSpeed(List<Cell> cells) {
    Cell best = Collections.min(cells, Cell.FASTEST_FIRST);
    double least = best.mean(Metric.MODELLED_TIME);
    List<Cell> close =
        cells.stream()
            .filter(
                cell ->
                    !cell.equals(best)
                        && ModelWords.cannotTell(least, cell.mean(Metric.MODELLED_TIME)))
            .toList();
    return Finding.of(
        "On the "
            + best.slice().cpu()
            + (cells.size() == 1
                ? ", the modelled time of " + best.name() + " is "
                : ", the least modelled time among "
                    + counted(cells.size(), "setting")
                    + " is that of "
                    + best.name()
                    + ": ")
            + Metric.MODELLED_TIME.text(least)
            + (best.isDijkstra()
                ? "."
                : ", "
                    + Metric.MODELLED_SPEEDUP.bare(best.mean(Metric.MODELLED_SPEEDUP))
                    + " times Dijkstra's speed.")
            + (close.isEmpty()
                ? ""
                : " The model cannot tell "
                    + counted(close.size(), "other setting")
                    + " from it, of "
                    + String.join(", ", Dimension.DESIGN.values(close))
                    + ".")
            + ModelWords.ERROR);
  }

  private static List<String> cautions(GraphResults results) {
    List<String> cautions = new ArrayList<>();
    results.all().stream()
        .flatMap(
            cell ->
                cell.rows().stream()
                    .flatMap(row -> row.whyNotModelled().stream())
                    .map(why -> ModelWords.notModelled(cell.slice().design(), why)))
        .distinct()
        .forEach(cautions::add);
    Predicate<Caveat> occurs = caveat -> results.all().stream().anyMatch(cell -> cell.has(caveat));
    if (results.runsLeftOut() > 0) {
      cautions.add(
          "Settings are compared only on the sources that all of them have"
              + (results.processors().isEmpty() ? "" : ", timed on one node")
              + ", which leaves out "
              + counted(results.runsLeftOut(), "run")
              + ".");
    }
    if (results.hasForecastsOfTwoModels()) {
      cautions.add(
          "The forecasts in rows of schema 1 or 2 are from an earlier model than the others, and the means mix both.");
    }
    if (results.all().stream().anyMatch(Cell::hasRenumberedTime)) {
      cautions.add(
          GraphWords.ON_RENUMBERING + " For timed runs, runs.csv says how long the copy took.");
    }
    for (String engine : results.redesigned()) {
      cautions.add(
          "The oldest rows of "
              + engine
              + " are of an earlier design of that engine, and are only listed.");
    }
    for (String engine : results.outdated()) {
      cautions.add("The rows of " + engine + " are of an earlier design of that engine.");
    }
    if (occurs.test(Caveat.PROGRAM)) {
      cautions.add(ProgramWords.onTimes(results.enginesWith(Caveat.PROGRAM)));
    }
    if (occurs.test(Caveat.BELOW_CLOCK)) {
      cautions.add(ProgramWords.belowClock(results.enginesWith(Caveat.BELOW_CLOCK)));
    }
    if (!results.all().get(0).onSearch().isEmpty()) {
      cautions.add(results.all().get(0).onSearch().strip());
    }
    if (occurs.test(Caveat.UNVERIFIED)) {
      cautions.add(ProgramWords.unverified(results.enginesWith(Caveat.UNVERIFIED)));
    }
    if (occurs.test(Caveat.PURGED)) {
      cautions.add(GraphWords.ON_PURGES);
    }
    if (occurs.test(Caveat.TRACED_IN_TURN)) {
      cautions.add(GraphWords.ON_TRACING_IN_TURN);
    }
    if (results.processors().size() > 1) {
      cautions.add(
          "Timed runs are from "
              + results.processors().size()
              + " kinds of processor, which are kept apart.");
    }
    if (results.processors().stream().anyMatch(cpu -> cpu.contains(Study.ONE_OF_SEVERAL))) {
      cautions.add(
          "Some times are not compared: their folder has rows of several processors, and does not say which is which.");
    }
    if (results.all().stream()
        .anyMatch(cell -> cell.slice().threadKind().isTimed() && cell.runs().wereTimedApart())) {
      cautions.add(
          "Times are not compared: the settings of one trial ran in different shards or on different nodes, so a difference may be that of the nodes. A new study keeps them together.");
    }
    if (occurs.test(Caveat.COLD)) {
      cautions.add(
          "Times are not compared: with no warm-up, each depends on how much the JVM had run before it.");
    }
    if (occurs.test(Caveat.THREADS_EXCEED_CORES)) {
      cautions.add(
          "Some timed runs had more threads than cores, and so measure the scheduler; they are left out of the comparison with the predictions.");
    }
    if (occurs.test(Caveat.THREADS_STALLED)) {
      cautions.add(
          "In some traced runs the measured rank error is over twice the prediction, as when a thread loses its core; runs.csv marks them threads_stalled.");
    }
    return cautions;
  }
}
