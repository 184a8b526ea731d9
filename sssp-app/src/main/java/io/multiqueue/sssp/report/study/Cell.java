package io.multiqueue.sssp.report.study;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import io.multiqueue.sssp.engine.Engine;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.study.Row;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.TDistribution;

/** The runs of one setting on one graph, over all sources and trials. */
record Cell(Slice slice, double choices, int queues, List<Row> rows) {
  /** A setting apart from c and n. */
  record Slice(Engine engine, int threads, int stickiness) {
    @Override
    public String toString() {
      return engine
          + (engine.isRelaxed() ? ", " + Numbers.counted(threads, "thread") : "")
          + (stickiness > 1 ? ", stickiness " + stickiness : "");
    }
  }

  /** Groups one graph's rows, in order of engine, threads, stickiness, c and n. */
  static List<Cell> of(List<Row> rows) {
    return grouped(rows, Cell::settingOf).entrySet().stream()
        .map(e -> new Cell(e.getKey().slice, e.getKey().choices, e.getKey().queues, e.getValue()))
        .sorted(
            Comparator.comparing((Cell cell) -> cell.slice.engine)
                .thenComparing(cell -> cell.slice.threads)
                .thenComparing(cell -> cell.slice.stickiness)
                .thenComparing(Cell::choices)
                .thenComparing(Cell::queues))
        .toList();
  }

  static <T, K> Map<K, List<T>> grouped(Collection<T> items, Function<T, K> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  private static Cell settingOf(Row row) {
    var slice =
        new Slice(row.engine(), (int) row.number("threads"), (int) row.number("stickiness"));
    return new Cell(slice, row.number("choices"), (int) row.number("queues"), List.of());
  }

  double mean(String column) {
    return rows.stream().mapToDouble(row -> row.number(column)).average().orElseThrow();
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
    return "c = " + Numbers.plain(choices) + ", n = " + Numbers.count(queues);
  }
}
