package io.multiqueue.sssp.report.study;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.study.Case;
import io.multiqueue.sssp.study.Row;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The runs of one setting on one graph, over all sources and trials.
 *
 * @param parameters those that the runs used, apart from the slice's stickiness
 */
record Cell(Slice slice, Map<String, Double> parameters, List<Row> rows) {
  /**
   * What the cells of one line of findings have in common.
   *
   * @param cpu empty for a simulation
   */
  record Slice(String engine, ThreadKind threadKind, int threads, int stickiness, String cpu) {
    @Override
    public String toString() {
      return engine + (threadKind.isParallel() ? ", " + threadWords() : "") + stickinessWords();
    }

    String threadWords() {
      return Numbers.counted(threads, threadKind.isTimed() ? "thread" : "virtual thread");
    }

    /** Returns the slice's name among those with the same threads. */
    String design() {
      return engine + stickinessWords();
    }

    private String stickinessWords() {
      return stickiness > 1 ? ", stickiness " + stickiness : "";
    }
  }

  /** Groups one graph's rows, in the order of the study's engines, and then by their settings. */
  static List<Cell> of(List<Row> rows, Study study) {
    List<String> engines = study.manifest().settings().engines();
    return grouped(rows, row -> settingOf(row, study.caseOf(row), study.cpuOf(row)))
        .entrySet()
        .stream()
        .map(
            group ->
                new Cell(
                    group.getKey().slice,
                    group.getKey().parameters,
                    withoutRepeats(group.getKey().slice, group.getValue())))
        .sorted(
            Comparator.comparing((Cell cell) -> engines.indexOf(cell.slice.engine))
                .thenComparing(cell -> cell.slice.threads)
                .thenComparing(cell -> cell.slice.stickiness)
                .thenComparing(
                    cell -> Doubles.toArray(cell.parameters.values()),
                    Doubles.lexicographicalComparator()))
        .toList();
  }

  /** Widths that round alike are one simulation, which must not count as several observations. */
  private static List<Row> withoutRepeats(Slice slice, List<Row> rows) {
    return slice.threadKind().isTimed()
        ? rows
        : grouped(rows, row -> List.of(row.text("source"), row.text("seed"))).values().stream()
            .map(same -> same.get(0))
            .toList();
  }

  static <T, K> Map<K, List<T>> grouped(Collection<T> items, Function<T, K> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  /**
   * The case says what was used, but the row knows what was chosen for its graph, and whether c was
   * used there.
   */
  private static Cell settingOf(Row row, Case planned, String cpu) {
    Map<String, Double> parameters = new LinkedHashMap<>(planned.parameters());
    Parameter.CHOSEN_BY_GRAPH.forEach(key -> parameters.put(key, row.numberIfPresent(key)));
    if (Double.isNaN(row.number(Parameter.CHOICES.key()))) {
      parameters.remove(Parameter.CHOICES.key());
    } else {
      parameters.putIfAbsent(Parameter.CHOICES.key(), row.number(Parameter.CHOICES.key()));
    }
    parameters.values().removeIf(value -> value.isNaN());
    Double stickiness = parameters.remove(Parameter.STICKINESS.key());
    var slice =
        new Slice(
            planned.engine(),
            planned.threadKind(),
            planned.threads(),
            stickiness == null ? 1 : stickiness.intValue(),
            cpu);
    return new Cell(slice, parameters, List.of());
  }

  /**
   * Returns the cells with only the rows of those sources that all of them have, or none if there
   * is no such source. In an unfinished study, settings would otherwise differ by their sources
   * too.
   */
  static List<Cell> onCommonSources(List<Cell> cells) {
    Set<String> common =
        cells.stream()
            .map(Cell::sources)
            .reduce((a, b) -> Set.copyOf(Sets.intersection(a, b)))
            .orElse(Set.of());
    return common.isEmpty()
        ? List.of()
        : cells.stream()
            .map(
                cell ->
                    new Cell(
                        cell.slice,
                        cell.parameters,
                        cell.rows.stream()
                            .filter(row -> common.contains(row.text("source")))
                            .toList()))
            .toList();
  }

  Set<String> sources() {
    return rows.stream().map(row -> row.text("source")).collect(Collectors.toSet());
  }

  /** Returns a parameter's value, or NaN if the design has no such parameter. */
  double value(String key) {
    return parameters.getOrDefault(key, Double.NaN);
  }

  double choices() {
    return value(Parameter.CHOICES.key());
  }

  int queues() {
    return (int) value(Parameter.QUEUES.key());
  }

  /**
   * Returns a column's mean over the rows that have a value in it, or NaN. Each source weighs the
   * same.
   */
  double mean(String column) {
    return mean(row -> row.numberIfPresent(column));
  }

  private double mean(ToDoubleFunction<Row> value) {
    return observations(value).values().stream()
        .mapToDouble(one -> one)
        .average()
        .orElse(Double.NaN);
  }

  Interval interval(String column) {
    Interval interval = Interval.of(observations(row -> row.numberIfPresent(column)).values());
    return column.equals("ideal_speedup") ? interval.atMost(slice.threads()) : interval;
  }

  /** Returns whether these are runs of the tuned engine from before it was redesigned. */
  boolean isOfEarlierEngine() {
    return slice.engine().equals(Designs.TUNED.name())
        && rows.stream().allMatch(row -> row.numberIfPresent("schema") == 1);
  }

  /**
   * Returns the independent observations of a value. Runs from one source resemble each other, so
   * with several sources the mean of each is one observation, and else each trial is.
   */
  private Map<String, Double> observations(ToDoubleFunction<Row> value) {
    String unit = sources().size() > 1 ? "source" : "trial";
    return rows.stream()
        .filter(row -> Double.isFinite(value.applyAsDouble(row)))
        .collect(groupingBy(row -> row.text(unit), LinkedHashMap::new, averagingDouble(value)));
  }

  /**
   * Returns how many times as fast as {@code other} this is, comparing source by source or trial by
   * trial.
   */
  Interval speedOver(Cell other) {
    ToDoubleFunction<Row> time =
        row -> row.number("time_ms") > 0 ? row.number("time_ms") : Double.NaN;
    Map<String, Double> theirs = other.observations(time);
    List<Double> ratios = new ArrayList<>();
    observations(time)
        .forEach((unit, own) -> ratios.add(theirs.getOrDefault(unit, Double.NaN) / own));
    ratios.removeIf(ratio -> ratio.isNaN());
    return Interval.ofRatios(ratios);
  }

  double waste() {
    return mean("waste");
  }

  double rankError() {
    return mean("rank_error_mean");
  }

  double predictedRankError() {
    return mean("predicted_rank_error_mean");
  }

  double idealSpeedup() {
    return mean("ideal_speedup");
  }

  double handoffsPerScan() {
    return mean(row -> row.numberIfPresent("handoffs") / row.numberIfPresent("scans"));
  }

  double millis() {
    return mean("time_ms");
  }

  boolean has(Caveat caveat) {
    return rows.stream().anyMatch(row -> row.has(caveat));
  }

  /** Returns whether there are predictions, and the threads ran as the models assume. */
  boolean isPredicted() {
    return !Double.isNaN(predictedRankError()) && !has(Caveat.THREADS_EXCEED_CORES);
  }

  /** Returns whether the figures are those of the design, and not of threads that took turns. */
  boolean hadItsCores() {
    return !has(Caveat.THREADS_EXCEED_CORES);
  }

  /** Returns sequential Dijkstra's cell. Cells that may be compared have at most one. */
  static Optional<Cell> baselineAmong(List<Cell> cells) {
    return cells.stream()
        .filter(cell -> cell.slice.engine().equals(Designs.BASELINE.name()))
        .findAny();
  }

  /** Returns the slice and the setting. */
  String name() {
    return slice + SettingWords.appended(parameters);
  }

  String setting() {
    return SettingWords.of(parameters);
  }

  static double[] values(List<Cell> cells, ToDoubleFunction<Cell> value) {
    return cells.stream().mapToDouble(value).toArray();
  }
}
