package io.multiqueue.sssp.report.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.report.Interval;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.report.rank.RankReport;
import io.multiqueue.sssp.study.Case;
import io.multiqueue.sssp.study.RunRow;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one setting on one graph, over all sources and trials.
 *
 * @param parameters those that the runs used, apart from the slice's stickiness
 * @param baseline what the speed-up is over, if there is a cell whose times may be compared
 */
record Cell(Slice slice, Map<String, Double> parameters, CellRuns runs, @Nullable Cell baseline) {
  /** By the measured or the modelled time. A simulation has neither, and goes by its waste. */
  static final Comparator<Cell> FASTEST_FIRST =
      Comparator.<Cell>comparingDouble(cell -> cell.mean(Metric.TIME))
          .thenComparingDouble(cell -> cell.mean(Metric.MODELLED_TIME))
          .thenComparingDouble(cell -> cell.mean(Metric.WASTE));

  Cell(Slice slice, Map<String, Double> parameters, List<RunRow> rows) {
    this(slice, parameters, new CellRuns(rows, row -> false), null);
  }

  List<RunRow> rows() {
    return runs.rows();
  }

  /**
   * What the cells of one line of findings have in common.
   *
   * @param cpu the processor, or the modelled machine; empty for a simulation
   */
  record Slice(String engine, ThreadKind threadKind, int threads, int stickiness, String cpu) {
    @Override
    public String toString() {
      return describe(design());
    }

    /** Returns the slice's words, after a given name for its engine. */
    String describe(String name) {
      return name
          + (threadKind.isParallel() ? ", " + threadWords() : "")
          + (stickiness > 1 ? ", stickiness " + stickiness : "");
    }

    String threadWords() {
      return SettingWords.threads(threads, threadKind);
    }

    /** Returns what people call the engine. */
    String design() {
      return Designs.shownName(engine);
    }
  }

  private record Setting(Slice slice, Map<String, Double> parameters) {}

  /** Groups one graph's rows, in the order of the study's engines, and then by their settings. */
  static List<Cell> of(List<RunRow> rows, Study study, Predicate<RunRow> timedApart) {
    List<String> engines = study.manifest().settings().engines();
    return grouped(rows, row -> settingOf(row, study.caseOf(row), study.cpuOf(row)))
        .entrySet()
        .stream()
        .map(
            group ->
                new Cell(
                    group.getKey().slice,
                    group.getKey().parameters,
                    new CellRuns(
                        withoutRepeats(group.getKey().slice, group.getValue()), timedApart),
                    null))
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
  private static List<RunRow> withoutRepeats(Slice slice, List<RunRow> rows) {
    Map<String, BitSet> seen = new HashMap<>();
    List<RunRow> first = new ArrayList<>();
    for (RunRow row : rows) {
      BitSet trials = seen.computeIfAbsent(row.query(), unused -> new BitSet());
      if (slice.threadKind().isTimed() || !trials.get(row.trial())) {
        first.add(row);
      }
      trials.set(row.trial());
    }
    return first;
  }

  static <T, K> Map<K, List<T>> grouped(Collection<T> items, Function<T, K> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  /**
   * The case says what was used, but the row knows what was chosen for its graph, and whether c was
   * used there.
   */
  private static Setting settingOf(RunRow row, Case planned, String cpu) {
    Map<String, Double> parameters = new LinkedHashMap<>(planned.parameters());
    Parameter.CHOSEN_BY_GRAPH.forEach(key -> parameters.put(key, row.parameter(key)));
    if (Double.isNaN(row.parameter(Parameter.CHOICES.key()))) {
      parameters.remove(Parameter.CHOICES.key());
    } else {
      parameters.putIfAbsent(Parameter.CHOICES.key(), row.parameter(Parameter.CHOICES.key()));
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
    return new Setting(slice, parameters);
  }

  /**
   * Returns the cells with only the rows of those sources that all of them have, or none if there
   * is no such source. In an unfinished study, settings would otherwise differ by their sources
   * too. For the same reason, times count only from those shards that have all settings of a
   * source, and from trials that stayed on one node.
   */
  static List<Cell> onCommonSources(List<Cell> cells) {
    Function<RunRow, Object> key =
        cells.stream().allMatch(Cell::hasComparableTimes)
            ? row -> List.of(row.query(), row.shard())
            : RunRow::query;
    Set<Object> common =
        cells.stream()
            .map(
                cell ->
                    cell.runs.timedTogether().rows().stream().map(key).collect(Collectors.toSet()))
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
                        cell.runs.timedTogether().only(row -> common.contains(key.apply(row))),
                        null))
            .toList();
  }

  /** Returns its sources, or its pairs of a source and a target. */
  Set<String> sources() {
    return runs.sources();
  }

  String graph() {
    return rows().get(0).text("graph");
  }

  /** Returns a parameter's value, or NaN if the design has no such parameter. */
  double value(String key) {
    return key.equals(Parameter.STICKINESS.key())
        ? rows().get(0).parameter(key)
        : parameters.getOrDefault(key, Double.NaN);
  }

  Cell over(Cell other) {
    return new Cell(slice, parameters, runs, other);
  }

  /**
   * Returns a metric's mean over the rows that have a value, or NaN. Each source weighs the same.
   */
  double mean(Metric metric) {
    return interval(metric).mean();
  }

  Interval interval(Metric metric) {
    if (metric == Metric.SPEEDUP && baseline != null) {
      return speedOver(baseline);
    }
    return runs.interval(metric).atMost(metric.bound(slice.threads()));
  }

  /** Returns the mean for a trade-off, in which an exact solve has no cost of relaxation. */
  double cost(Metric metric) {
    return metric.isZeroIfExact() && !slice.threadKind().isParallel() ? 0 : mean(metric);
  }

  /** Returns what one observation is. */
  String unit() {
    return sources().size() > 1 ? start() : "trial";
  }

  /** Says what a reader of its means must know if it searched for targets; else nothing. */
  String onSearch() {
    RunRow first = rows().get(0);
    if (!first.hasTarget()) {
      return "";
    }
    return (first.text("search").equals(Query.Kind.ASTAR.code())
            ? " " + RankReport.ON_ASTAR
            : " Each search stops at its target.")
        + (sources().size() > 1
            ? " A mean weighs each pair alike, so short searches dominate that of the waste."
            : "");
  }

  /** Returns what its runs start from. */
  String start() {
    return rows().get(0).hasTarget() ? "pair" : "source";
  }

  /**
   * Returns how many times as fast as {@code other} this is, comparing source by source or trial by
   * trial.
   */
  Interval speedOver(Cell other) {
    return runs.speedOver(other.runs);
  }

  /** Returns whether these runs are from before their engine was redesigned. */
  boolean isOfEarlierEngine() {
    return Designs.BUILT_IN.all().stream()
        .filter(design -> design.name().equals(slice.engine()))
        .anyMatch(design -> rows().stream().allMatch(row -> row.schema() < design.firstSchema()));
  }

  /** Returns whether it has a time, which leaves the renumbering out. */
  boolean hasRenumberedTime() {
    return slice.threadKind() != ThreadKind.VIRTUAL
        && parameters.getOrDefault(Parameter.RENUMBER.key(), 0.0) != 0;
  }

  boolean has(Metric metric) {
    return !Double.isNaN(mean(metric));
  }

  boolean has(Caveat caveat) {
    return runs.has(caveat);
  }

  /** Returns whether there are predictions, and the threads ran as the models assume. */
  boolean isPredicted() {
    return has(Metric.PREDICTED_RANK_ERROR) && hadItsCores();
  }

  /** Returns whether the figures are those of the design, and not of threads that took turns. */
  boolean hadItsCores() {
    return !has(Caveat.THREADS_EXCEED_CORES);
  }

  /** Returns whether the times are warm, and known to be from the processor of their rivals. */
  boolean hasComparableTimes() {
    return slice.threadKind().isTimed()
        && !slice.cpu().contains(Study.ONE_OF_SEVERAL)
        && !runs.wereTimedApart()
        && !has(Caveat.BELOW_CLOCK)
        && !has(Caveat.COLD);
  }

  /**
   * Returns whether {@link #FASTEST_FIRST} is fair to it: it is not timed, or its times compare.
   */
  boolean mayBeRanked() {
    return !slice.threadKind().isTimed() || hasComparableTimes();
  }

  boolean isModelled() {
    return slice.threadKind().isModelled();
  }

  boolean isDijkstra() {
    return slice.engine().equals(Designs.BASELINE.name());
  }

  /** Returns the slice and the setting. */
  String name() {
    return slice + SettingWords.appended(parameters);
  }

  static double[] means(List<Cell> cells, Metric metric) {
    return Chart.column(cells, cell -> cell.mean(metric));
  }
}
