package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.output.Numbers.counted;

import com.google.common.collect.Iterables;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.report.PredictionWords;
import io.multiqueue.sssp.report.SettingWords;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * The cells of one chart or table, and what its caption must say of them. There is at least one.
 */
record Panel(List<Cell> cells) {
  /**
   * Splits cells so that those of a panel have the same kind of figures, and agree in the {@code
   * fixed} dimensions. A sequential solve stands beside the other designs at every count of
   * threads.
   */
  static List<Panel> split(List<Cell> cells, List<Dimension> fixed) {
    List<Dimension> apartFromThreads =
        fixed.stream().filter(one -> !one.equals(Dimension.THREADS)).toList();
    List<Panel> panels = new ArrayList<>();
    for (List<Cell> group :
        Cell.grouped(
                cells,
                cell ->
                    List.of(
                        cell.slice().cpu(),
                        apartFromThreads.stream().map(one -> one.text(cell)).toList()))
            .values()) {
      List<Integer> counts =
          parallel(group).stream().map(cell -> cell.slice().threads()).distinct().sorted().toList();
      if (counts.isEmpty() || !fixed.contains(Dimension.THREADS)) {
        panels.add(new Panel(group));
      } else {
        counts.forEach(count -> panels.add(new Panel(onThreads(group, count))));
      }
    }
    return panels;
  }

  /**
   * Returns the cells at the most threads that had their cores, or else at the fewest, for each
   * graph and processor.
   */
  static List<Cell> atMostThreads(List<Cell> cells) {
    return split(cells, List.of(Dimension.GRAPH)).stream()
        .flatMap(
            panel -> {
              List<Cell> parallel = parallel(panel.cells);
              ToIntFunction<Cell> threads = cell -> cell.slice().threads();
              int chosen =
                  parallel.stream()
                      .filter(Cell::hadItsCores)
                      .mapToInt(threads)
                      .max()
                      .orElseGet(() -> parallel.stream().mapToInt(threads).min().orElse(0));
              return onThreads(panel.cells, chosen).stream();
            })
        .toList();
  }

  /** Returns the parallel cells with so many threads, and the sequential ones. */
  static List<Cell> onThreads(List<Cell> cells, int threads) {
    return cells.stream()
        .filter(
            cell -> !cell.slice().threadKind().isParallel() || cell.slice().threads() == threads)
        .toList();
  }

  static List<Cell> parallel(List<Cell> cells) {
    return cells.stream().filter(cell -> cell.slice().threadKind().isParallel()).toList();
  }

  /** Returns a cell that speaks for the panel's threads. */
  Cell sample() {
    return Iterables.getFirst(parallel(cells), cells.get(0));
  }

  boolean isTimed() {
    return sample().slice().threadKind().isTimed();
  }

  /** Returns the measure of speed by which a setting is the best. */
  Metric speed() {
    return isTimed() ? Metric.TIME : Metric.IDEAL_SPEEDUP;
  }

  String bestSetting() {
    return "setting with the "
        + (isTimed()
            ? "least mean time"
            : sample().has(Metric.IDEAL_SPEEDUP) ? "highest ideal speed-up" : "least waste");
  }

  /** Returns the parameters in which the settings of a cell's design differ here. */
  List<Dimension> variedParameters(Cell cell) {
    List<Cell> own = ofDesign(cell);
    return Dimension.parameters(own).stream().filter(parameter -> parameter.variesIn(own)).toList();
  }

  /** Returns the parameters that all settings of a cell's design have in common, as a phrase. */
  String constantParameters(Cell cell) {
    Map<String, Double> constants = new LinkedHashMap<>();
    List<Cell> own = ofDesign(cell);
    Dimension.parameters(own).stream()
        .filter(parameter -> !parameter.variesIn(own))
        .forEach(parameter -> constants.put(parameter.key(), parameter.number(cell)));
    return SettingWords.of(constants);
  }

  private List<Cell> ofDesign(Cell cell) {
    return cells.stream()
        .filter(other -> other.slice().design().equals(cell.slice().design()))
        .toList();
  }

  /** Returns the first cell of each design. */
  List<Cell> designs() {
    return Cell.grouped(cells, Dimension.DESIGN::text).values().stream()
        .map(own -> own.get(0))
        .toList();
  }

  /** Says which parameters each design has throughout; nothing if there are none. */
  String constants() {
    String words =
        designs().stream()
            .filter(cell -> !constantParameters(cell).isEmpty())
            .map(
                cell ->
                    (designs().size() > 1 ? cell.slice().design() + " has " : "")
                        + constantParameters(cell))
            .collect(Collectors.joining("; "));
    return words.isEmpty() ? "" : " Throughout, " + words + ".";
  }

  /** Names the design and the graph where they are the same throughout: " of mbq on NY". */
  String subject() {
    return (Dimension.DESIGN.variesIn(cells) ? "" : " of " + sample().slice().design()) + place();
  }

  String place() {
    return Dimension.GRAPH.variesIn(cells) ? "" : " on " + sample().graph();
  }

  /** Names the threads if they are the same throughout: " with 16 threads". */
  String threads() {
    return parallel(cells).stream().map(Dimension.THREADS::words).distinct().count() == 1
        ? " with " + sample().slice().threadWords()
        : "";
  }

  /**
   * Says how the values came about, with {@code place} in the sentence, and how many runs each
   * rests on.
   */
  String basis(String place) {
    List<String> processors =
        cells.stream()
            .map(cell -> cell.slice().cpu())
            .filter(cpu -> !cpu.isEmpty())
            .distinct()
            .toList();
    boolean anyVirtual = cells.stream().anyMatch(cell -> !cell.slice().threadKind().isTimed());
    String kind =
        processors.isEmpty()
            ? " Simulated"
            : anyVirtual ? " Simulated on virtual threads or measured" : " Measured";
    return kind
        + place
        + (threads().isEmpty() && processors.isEmpty() ? " with virtual threads" : threads())
        + (processors.isEmpty() ? "" : " (" + String.join("; ", processors) + ")")
        + "; each value rests on "
        + span(cell -> cell.rows().size(), "run")
        + " from "
        + span(cell -> cell.sources().size(), "source")
        + ".";
  }

  private String span(ToIntFunction<Cell> count, String noun) {
    IntSummaryStatistics counts = cells.stream().mapToInt(count).summaryStatistics();
    return (counts.getMin() < counts.getMax() ? counts.getMin() + " to " : "")
        + counted(counts.getMax(), noun);
  }

  /** Returns "95% intervals over the sources", or what else they are over. */
  String intervals() {
    return "95% intervals over the "
        + cells.stream()
            .map(cell -> cell.unit() + "s")
            .distinct()
            .collect(Collectors.joining(" or the "));
  }

  /** Returns a short warning if some real threads had no core of their own. */
  Optional<String> shortOfCores() {
    return cells.stream()
        .filter(cell -> !cell.hadItsCores())
        .min(Comparator.comparing(cell -> cell.slice().threads()))
        .map(
            cell ->
                (Dimension.THREADS.variesIn(
                            cells.stream()
                                .filter(one -> one.slice().threadKind() == ThreadKind.REAL)
                                .toList())
                        ? "From " + cell.slice().threads() + " on, threads"
                        : cell.slice().threadWords())
                    + " took turns on "
                    + Machine.coresOf(cell.slice().cpu()));
  }

  /** Returns what speaks against the figures of these metrics. */
  String caveats(Collection<Metric> shown) {
    StringBuilder caveats = new StringBuilder();
    shortOfCores()
        .ifPresent(words -> caveats.append(" " + words + ", so those runs measure the scheduler."));
    if (shown.contains(Metric.TIME) && cells.stream().anyMatch(cell -> cell.has(Caveat.COLD))) {
      caveats.append(" The times had no warm-up, and cannot be compared.");
    }
    if (shown.contains(Metric.RANK_ERROR)
        && cells.stream()
            .anyMatch(cell -> cell.hadItsCores() && cell.has(Caveat.THREADS_STALLED))) {
      caveats.append(PredictionWords.STALLED);
    }
    if (shown.contains(Metric.IDEAL_SPEEDUP)) {
      caveats.append(" The ideal speed-up is a bound, not a time: it takes sharing as free.");
    }
    List<Cell> predicted = cells.stream().filter(Cell::isPredicted).toList();
    if (shown.contains(Metric.PREDICTED_WASTE)) {
      caveats.append(new Panel(predicted).caveatsOnForecast());
    }
    if (!Collections.disjoint(
        shown, EnumSet.range(Metric.PREDICTED_RANK_ERROR, Metric.PREDICTED_P99))) {
      caveats.append(
          onSome(
              predicted,
              cell -> cell.has(Caveat.SHORT_FRONTIER),
              "the predicted rank error is over a tenth of the frontier, where the theorem does not apply"));
      caveats.append(
          onSome(
              predicted,
              cell -> cell.has(Caveat.MANY_TIES),
              "so many keys tie that the theorem does not apply"));
    }
    if (shown.contains(Metric.ADJUSTED_RANK_ERROR)) {
      caveats.append(
          onSome(
              predicted,
              cell -> cell.has(Caveat.ADJUSTED_OUT_OF_RANGE),
              "the adjusted rank error is outside its range"));
    }
    return caveats.toString();
  }

  /** Returns what speaks against the forecasts of the waste, which all these cells have. */
  String caveatsOnForecast() {
    StringBuilder caveats =
        new StringBuilder(
            onSome(
                cells,
                cell -> cell.has(Caveat.FORECAST_OUT_OF_RANGE),
                "the forecast is outside its range"));
    for (Caveat caveat : Caveat.values()) {
      caveat
          .forecastFault()
          .ifPresent(
              why ->
                  caveats.append(
                      onSome(
                          cells,
                          cell -> cell.has(caveat),
                          "the forecast may be off, because " + why)));
    }
    return caveats.toString();
  }

  private static String onSome(List<Cell> cells, Predicate<Cell> test, String words) {
    long count = cells.stream().filter(test).count();
    return count == 0
        ? ""
        : " In " + count + " of " + counted(cells.size(), "predicted setting") + ", " + words + ".";
  }
}
