package io.multiqueue.sssp.report.study;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.study.Case;
import io.multiqueue.sssp.study.Manifest;
import io.multiqueue.sssp.study.Row;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The runs of one setting on one graph, over all sources and trials.
 *
 * @param parameters those that the runs used, apart from the slice's stickiness
 */
record Cell(Slice slice, Map<String, Double> parameters, List<Row> rows) {
  /** What the cells of one line of findings have in common. */
  record Slice(String engine, ThreadKind threadKind, int threads, int stickiness) {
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
  static List<Cell> of(List<Row> rows, Manifest manifest) {
    List<String> engines = manifest.settings().engines();
    return grouped(rows, row -> settingOf(row, manifest.caseOf(row.run()))).entrySet().stream()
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
  private static Cell settingOf(Row row, Case planned) {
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
            stickiness == null ? 1 : stickiness.intValue());
    return new Cell(slice, parameters, List.of());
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

  /** Returns a column's mean over the rows that have a value in it, or NaN. */
  double mean(String column) {
    return mean(row -> row.numberIfPresent(column));
  }

  private double mean(ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).filter(Double::isFinite).average().orElse(Double.NaN);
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

  double medianMillis() {
    return Quantiles.median().compute(rows.stream().map(row -> row.number("time_ms")).toList());
  }

  /**
   * Returns half of the 95% interval of the mean waste, or NaN for a single run. Runs from one
   * source resemble each other, so with several sources each counts as one observation.
   */
  double wasteMargin() {
    Collection<Double> bySource =
        rows.stream()
            .collect(
                groupingBy(row -> row.text("source"), averagingDouble(row -> row.number("waste"))))
            .values();
    Stats stats =
        Stats.of(
            bySource.size() > 1 ? bySource : rows.stream().map(r -> r.number("waste")).toList());
    double count = (double) stats.count();
    if (count < 2) {
      return Double.NaN;
    }
    double t = TDistribution.of(count - 1).inverseCumulativeProbability(0.975);
    return t * stats.sampleStandardDeviation() / Math.sqrt(count);
  }

  boolean has(Caveat caveat) {
    return rows.stream().anyMatch(row -> row.has(caveat));
  }

  /** Returns whether there are predictions, and the threads ran as the models assume. */
  boolean isPredicted() {
    return !Double.isNaN(predictedRankError()) && !has(Caveat.THREADS_EXCEED_CORES);
  }

  String setting() {
    return SettingWords.of(parameters);
  }

  static double[] values(List<Cell> cells, ToDoubleFunction<Cell> value) {
    return cells.stream().mapToDouble(value).toArray();
  }
}
