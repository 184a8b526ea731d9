package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.MetricSpec.Tier;
import io.multiqueue.sssp.output.Table;
import io.multiqueue.sssp.report.Interval;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.study.Panel.Fact;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables with a row for each setting. What all rows have in common stands in the caption. */
final class SettingTables {
  private SettingTables() {}

  /**
   * Returns every setting's means and intervals, in one table for each graph and kind of figures.
   */
  static List<Table> means(List<Cell> cells) {
    return Cell.grouped(Panel.withoutLoneDijkstra(cells), Cell::isOfEarlierEngine).values().stream()
        .flatMap(some -> Panel.split(some, List.of(Dimension.GRAPH)).stream())
        .map(SettingTables::means)
        .toList();
  }

  private static Table means(Panel panel) {
    Map<String, Function<Cell, String>> keys = new LinkedHashMap<>();
    boolean headed = panel.designs().size() > 1 && panel.designs().size() < panel.cells().size();
    if (!headed && panel.designs().size() > 1) {
      keys.put("design", Dimension.DESIGN::text);
    }
    if (Dimension.THREADS.variesIn(Panel.parallel(panel.cells()))) {
      keys.put("threads", Dimension.THREADS::text);
    }
    if (!headed) {
      panel.variedParameters(panel.sample()).forEach(one -> keys.put(one.heading(), one::text));
    } else if (panel.designs().stream().anyMatch(cell -> !panel.variedParameters(cell).isEmpty())) {
      keys.put(
          "setting",
          cell ->
              slashed(
                  panel.variedParameters(cell),
                  one -> one.appliesTo(cell) ? one.text(cell) : Table.NONE));
    }
    List<Metric> metrics = metrics(panel, Tier.EVERY_TABLE);
    List<List<String>> rows = header(keys.keySet(), metrics);
    for (List<Cell> design : Cell.grouped(panel.cells(), Dimension.DESIGN::text).values()) {
      if (headed) {
        rows.add(List.of(heading(panel, design.get(0))));
      }
      for (Cell cell : design) {
        rows.add(
            Stream.concat(
                    keys.values().stream().map(key -> key.apply(cell)),
                    metrics.stream().map(metric -> cell.interval(metric).cell(metric)))
                .toList());
      }
    }
    List<Interval> intervals =
        panel.cells().stream()
            .flatMap(cell -> metrics.stream().map(cell::interval))
            .filter(interval -> interval.low() < interval.high())
            .toList();
    String notes =
        panel.basis(Set.of(Fact.KIND, Fact.GRAPH))
            + (intervals.isEmpty()
                ? ""
                : " The small numbers are the ends of " + panel.intervals() + ".")
            + (intervals.stream().anyMatch(Interval::isVeryWide)
                ? " Those marked ? lie more than a factor of 1,000 apart."
                : "")
            + (headed ? "" : panel.constants())
            + (panel.sample().isOfEarlierEngine()
                ? " These runs are of an earlier design of the engine."
                : "")
            + new Caveats(panel.cells(), metrics, List.of()).text();
    return new Table(
        (panel.isTimed() ? "Measured" : panel.hasTimes() ? "Modelled" : "Simulated")
            + " means"
            + panel.subject()
            + ".",
        notes,
        keys.size(),
        rows);
  }

  /**
   * Returns each design at its best setting for each count of threads, wherever several designs
   * ran.
   */
  static TableSet best(List<Cell> cells) {
    List<Table> tables = new ArrayList<>();
    List<Cell> shown = new ArrayList<>();
    for (Panel panel : Panel.split(StandardCharts.withFairTimes(cells), List.of(Dimension.GRAPH))) {
      if (panel.designs().size() > 1) {
        tables.add(best(panel, shown));
      }
    }
    return new TableSet("best settings", tables, shown.stream().distinct().toList());
  }

  private static Table best(Panel panel, List<Cell> shown) {
    // Side by side, ideal speed-ups would read as a ranking.
    List<Metric> metrics =
        metrics(panel, Tier.COMPARISONS).stream()
            .filter(metric -> metric != Metric.IDEAL_SPEEDUP)
            .toList();
    List<List<String>> rows = header(List.of("design"), metrics);
    List<Panel> counts = Panel.split(panel.cells(), List.of(Dimension.THREADS));
    for (Panel count : counts) {
      if (counts.size() > 1) {
        rows.add(List.of(count.sample().slice().threadWords()));
      }
      for (List<Cell> design : Cell.grouped(count.cells(), Dimension.DESIGN::text).values()) {
        Cell best = Collections.min(design, Cell.FASTEST_FIRST);
        if (!best.slice().threadKind().isParallel() && !count.equals(counts.get(0))) {
          continue;
        }
        shown.add(best);
        rows.add(
            Stream.concat(
                    Stream.of(named(best, Dimension.words(panel.variedParameters(best), best))),
                    metrics.stream()
                        .map(
                            metric ->
                                best.has(metric) ? metric.bare(best.mean(metric)) : Table.NONE))
                .toList());
      }
    }
    String title = "Each design" + panel.place() + ", at its " + panel.bestSetting() + ".";
    String notes =
        panel.basis(Set.of(Fact.GRAPH))
            + panel.constants()
            + (metrics.contains(Metric.TRANSFERS_PER_SCAN)
                ? " Transfers are the cache lines per scan that move between cores."
                : "")
            + new Caveats(panel.cells(), metrics, List.of()).text();
    return new Table(title, notes, 1, rows);
  }

  /** A speed-up that cannot pass 1 says nothing, and is left out. */
  private static List<Metric> metrics(Panel panel, Tier tier) {
    return Metric.shownIn(tier).stream()
        .filter(
            metric ->
                panel.cells().stream()
                    .anyMatch(cell -> cell.has(metric) && metric.bound(cell.slice().threads()) > 1))
        .toList();
  }

  private static List<List<String>> header(Collection<String> keys, List<Metric> metrics) {
    return Outline.rows(
        Stream.concat(
                keys.stream(), metrics.stream().map(metric -> metric.withUnit(metric.heading())))
            .toArray(String[]::new));
  }

  /**
   * Names a design with its constants, and the parameters that its rows list: "mbq: c = 2; by n /
   * batch".
   */
  private static String heading(Panel panel, Cell cell) {
    String constants = panel.constantParameters(cell);
    String varied = slashed(panel.variedParameters(cell), Dimension::heading);
    return named(
        cell,
        constants + (varied.isEmpty() ? "" : (constants.isEmpty() ? "by " : "; by ") + varied));
  }

  private static String slashed(List<Dimension> parameters, Function<Dimension, String> text) {
    return parameters.stream().map(text).collect(Collectors.joining(" / "));
  }

  private static String named(Cell cell, String setting) {
    return cell.slice().design() + (setting.isEmpty() ? "" : ": " + setting);
  }
}
