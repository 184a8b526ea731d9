package io.multiqueue.sssp.report.study;

import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.report.Interval;
import io.multiqueue.sssp.study.RunRow;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The rows of one cell as independent observations. Runs from one source resemble each other, so
 * with several sources the mean of each is one observation, and else each trial is. A cell may have
 * a million rows, so each figure is worked out once.
 */
final class CellRuns {
  private final List<RunRow> rows;
  private final Predicate<RunRow> timedApart;
  private final boolean wereTimedApart;

  /** Each source's or pair's position. */
  private final Map<String, Integer> sources = new LinkedHashMap<>();

  private final Map<Metric, Interval> intervals = new EnumMap<>(Metric.class);
  private final Map<Caveat, Boolean> caveats = new EnumMap<>(Caveat.class);

  /** The observation that each row belongs to. */
  private final int[] units;

  /** The test tells the rows whose rivals were timed on another node. */
  CellRuns(List<RunRow> rows, Predicate<RunRow> timedApart) {
    this.rows = rows;
    this.timedApart = timedApart;
    wereTimedApart = !rows.isEmpty() && rows.stream().allMatch(timedApart);
    int[] bySource =
        rows.stream()
            .mapToInt(row -> sources.computeIfAbsent(row.query(), unused -> sources.size()))
            .toArray();
    units =
        sources.size() > 1
            ? bySource
            : rows.stream().mapToInt(row -> Math.max(0, row.trial())).toArray();
  }

  List<RunRow> rows() {
    return rows;
  }

  /** Leaves out the rows that were timed apart from their rivals, unless all were. */
  CellRuns timedTogether() {
    return wereTimedApart ? this : only(timedApart.negate());
  }

  boolean wereTimedApart() {
    return wereTimedApart;
  }

  Set<String> sources() {
    return sources.keySet();
  }

  /** Returns those of the rows that pass a test. */
  CellRuns only(Predicate<RunRow> test) {
    return rows.stream().allMatch(test)
        ? this
        : new CellRuns(rows.stream().filter(test).toList(), timedApart);
  }

  boolean has(Caveat caveat) {
    return caveats.computeIfAbsent(
        caveat, unused -> rows.stream().anyMatch(row -> row.has(caveat)));
  }

  Interval interval(Metric metric) {
    return intervals.computeIfAbsent(
        metric,
        unused ->
            Interval.of(
                Doubles.asList(
                    DoubleStream.of(byUnit(metric)).filter(Double::isFinite).toArray())));
  }

  /** Returns each observation's mean; NaN for one with no value. */
  private double[] byUnit(Metric metric) {
    double[] sums = new double[IntStream.of(units).max().orElse(-1) + 1];
    int[] counts = new int[sums.length];
    for (int i = 0; i < units.length; i++) {
      double value = rows.get(i).value(metric);
      if (Double.isFinite(value)) {
        sums[units[i]] += value;
        counts[units[i]]++;
      }
    }
    Arrays.setAll(sums, unit -> sums[unit] / counts[unit]);
    return sums;
  }

  /** Returns another cell's times over these, source by source or trial by trial. */
  Interval speedOver(CellRuns other) {
    double[] own = byUnit(Metric.TIME);
    double[] theirs = other.byUnit(Metric.TIME);
    int[] matches =
        sources.size() > 1
            ? sources().stream()
                .mapToInt(source -> other.sources.getOrDefault(source, theirs.length))
                .toArray()
            : IntStream.range(0, own.length).toArray();
    return Interval.ofRatios(
        Doubles.asList(
            IntStream.range(0, own.length)
                .filter(unit -> matches[unit] < theirs.length)
                .mapToDouble(unit -> theirs[matches[unit]] / own[unit])
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .toArray()));
  }
}
