package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.output.Numbers.counted;
import static io.multiqueue.sssp.output.Numbers.percent;
import static io.multiqueue.sssp.output.Numbers.range;
import static io.multiqueue.sssp.output.Numbers.significant;

import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The sentences on one graph. Each is left out, or says so, where the runs cannot support it. */
final class Conclusions {
  private static final double FORECAST_FACTOR = 1.35;
  private static final double BUDGET = 0.01;

  /** With more, only those at the most threads get a sentence. The page has all in its table. */
  private static final int MOST_SLICES = 6;

  private Conclusions() {}

  static List<String> of(GraphResults results) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The frontier, the mean length of exact Dijkstra's queue, is "
            + significant(results.frontier(), 3)
            + ".");
    Cell.grouped(
            results.all().stream().filter(Cell::isPredicted).toList(),
            cell -> cell.slice().threadKind().figures())
        .forEach(
            (kind, cells) -> {
              theory(kind, cells).ifPresent(sentences::add);
              adjusted(kind, cells).ifPresent(sentences::add);
              forecast(kind, cells).ifPresent(sentences::add);
            });
    Map<Cell.Slice, List<Cell>> slices = Cell.grouped(results.relaxed(), Cell::slice);
    (slices.size() > MOST_SLICES ? Cell.grouped(results.atMostThreads(), Cell::slice) : slices)
        .forEach(
            (slice, cells) ->
                sentences.add(
                    "Engine "
                        + results.label(slice)
                        + ": "
                        + waste(cells)
                        + growth(cells)
                        + budget(cells)));
    results
        .comparableTimes()
        .forEach((cpu, cells) -> speed(cells, results.on(cpu)).ifPresent(sentences::add));
    sentences.addAll(cautions(results));
    return sentences;
  }

  private static Optional<String> theory(String kind, List<Cell> predicted) {
    List<Cell> relaxed = predicted.stream().filter(cell -> cell.predictedRankError() > 0).toList();
    if (relaxed.isEmpty()) {
      return Optional.empty();
    }
    double[] ratios =
        relaxed.stream()
            .filter(cell -> !cell.has(Caveat.SHORT_FRONTIER) && !cell.has(Caveat.MANY_TIES))
            .mapToDouble(cell -> cell.rankError() / cell.predictedRankError())
            .toArray();
    String scope = "the predicted rank error is under a tenth of the frontier and few keys tie";
    if (ratios.length == 0) {
      return Optional.of(
          "The paper's prediction applies where "
              + scope
              + "; no "
              + kind
              + " setting is like that from all its sources.");
    }
    return Optional.of(
        "The "
            + kind
            + " mean rank error is "
            + spanOf(ratios)
            + " times the paper's prediction in the "
            + counted(ratios.length, "setting")
            + " where "
            + scope
            + ".");
  }

  /** Speaks of the settings that the paper's prediction leaves out. */
  private static Optional<String> adjusted(String kind, List<Cell> predicted) {
    double[] ratios =
        predicted.stream()
            .filter(
                cell -> cell.has(Caveat.SHORT_FRONTIER) && !cell.has(Caveat.ADJUSTED_OUT_OF_RANGE))
            .filter(
                cell ->
                    cell.rows().stream()
                        .allMatch(row -> row.numberIfPresent("adjusted_rank_error") > 0))
            .mapToDouble(cell -> cell.rankError() / cell.mean("adjusted_rank_error"))
            .toArray();
    return ratios.length == 0
        ? Optional.empty()
        : Optional.of(
            "In "
                + counted(ratios.length, "setting")
                + " nearer the frontier, the "
                + kind
                + " mean rank error is "
                + spanOf(ratios)
                + " times our adjusted prediction.");
  }

  /** The range is the one that each run was promised, and so includes the forecast's misses. */
  private static Optional<String> forecast(String kind, List<Cell> predicted) {
    List<Cell> promised =
        predicted.stream()
            .filter(cell -> !cell.has(Caveat.FORECAST_OUT_OF_RANGE))
            .filter(cell -> cell.rows().stream().allMatch(row -> row.number("predicted_waste") > 0))
            .toList();
    if (promised.isEmpty()) {
      return Optional.empty();
    }
    double[] ratios = Cell.values(promised, cell -> cell.waste() / cell.mean("predicted_waste"));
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
            + " waste is "
            + spanOf(ratios)
            + " times the forecast.");
  }

  private static String spanOf(double[] ratios) {
    return range(significant(Doubles.min(ratios), 3), significant(Doubles.max(ratios), 3));
  }

  private static String waste(List<Cell> cells) {
    if (cells.size() == 1) {
      return "waste is " + cells.get(0).interval("waste").text(Numbers::percent) + ".";
    }
    double[] wastes = Cell.values(cells, Cell::waste);
    return "waste is "
        + range(percent(Doubles.min(wastes)), percent(Doubles.max(wastes)))
        + " over "
        + counted(cells.size(), "setting")
        + ".";
  }

  private static String growth(List<Cell> cells) {
    return PowerLaw.fit(cells)
        .map(
            law ->
                (law.floor() > 0
                        ? " Above a fitted floor of " + percent(law.floor()) + ", it"
                        : " It")
                    + " grows with the rank error to the power "
                    + law.exponentText()
                    + ".")
        .orElse("");
  }

  /** A setting counts as within the budget only if its whole interval is. */
  private static String budget(List<Cell> cells) {
    if (cells.size() < 2 || !cells.stream().allMatch(Cell::hadItsCores)) {
      return "";
    }
    List<Cell> byError =
        cells.stream()
            .sorted(
                Comparator.comparingDouble(Cell::rankError).thenComparing(Cell::queues).reversed())
            .toList();
    int undecided = 0;
    for (Cell cell : byError) {
      Interval waste = cell.interval("waste");
      if (waste.isDependable() && waste.high() <= BUDGET) {
        return " The most relaxed of them that is shown to be within "
            + percent(BUDGET)
            + " is "
            + cell.setting()
            + ", with "
            + waste.text(Numbers::percent)
            + (undecided == 0 ? "." : "; " + undecided + " more relaxed may be too.");
      }
      undecided += waste.low() > BUDGET ? 0 : 1;
    }
    return "";
  }

  /** The least time alone shows nothing: it must differ from the others by more than the noise. */
  private static Optional<String> speed(List<Cell> cells, String where) {
    if (cells.size() < 2) {
      return Optional.empty();
    }
    Cell best = Collections.min(cells, Comparator.comparingDouble(Cell::millis));
    List<Cell> others = cells.stream().filter(cell -> !cell.equals(best)).toList();
    if (others.stream().anyMatch(other -> !best.speedOver(other).hasEnds())) {
      return Optional.of(
          "The times"
              + where
              + " are not ranked: that takes two trials or sources of each setting.");
    }
    long asFast = others.stream().filter(other -> best.speedOver(other).low() <= 1).count();
    return Optional.of(
        (asFast == 0 ? "Fastest" + where + " was " : "The least time" + where + " was that of ")
            + best.name()
            + ": a measured mean of "
            + significant(best.millis(), 3)
            + " ms"
            + Cell.baselineAmong(others)
                .map(
                    exact ->
                        ", "
                            + best.speedOver(exact).text(ratio -> significant(ratio, 2))
                            + " times Dijkstra's speed")
                .orElse("")
            + (asFast == 0
                ? "."
                : ". " + counted(asFast, "other setting") + " cannot be told apart from it."));
  }

  private static List<String> cautions(GraphResults results) {
    List<String> cautions = new ArrayList<>();
    Predicate<Caveat> occurs = caveat -> results.all().stream().anyMatch(cell -> cell.has(caveat));
    if (results.runsLeftOut() > 0) {
      cautions.add(
          "Settings are compared only on the sources that all of them have, which leaves out "
              + counted(results.runsLeftOut(), "run")
              + ".");
    }
    if (results.hasForecastsOfTwoModels()) {
      cautions.add(
          "The forecasts in rows of schema 1 or 2 are from an earlier model than the others, and the means mix both.");
    }
    if (results.hasTwoDesignsOfOneEngine()) {
      cautions.add(
          "The rows of bucket with schema 1 are of an earlier design of that engine, and are only listed.");
    }
    if (results.timed().size() > 1) {
      cautions.add(
          "Timed runs are from "
              + results.timed().size()
              + " kinds of processor, which are kept apart.");
    }
    if (results.timed().keySet().stream().anyMatch(cpu -> cpu.contains(Study.ONE_OF_SEVERAL))) {
      cautions.add(
          "Some times are not compared: their folder has rows of several processors, and does not say which is which.");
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
