package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.XyChart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** What more threads buy: one line for each design, at its best setting for each thread count. */
final class ScalingCharts {
  private final Charts charts;
  private final String kind;

  /** Each design's best cells, by rising threads. */
  private final Map<String, List<Cell>> lines = new LinkedHashMap<>();

  private final String choice;

  private ScalingCharts(
      Charts charts, List<Cell> cells, String kind, Comparator<Cell> bestFirst, String best) {
    this.charts = charts;
    this.kind = kind;
    List<Cell> parallel =
        cells.stream().filter(cell -> cell.slice().threadKind().isParallel()).toList();
    Map<Cell.Slice, List<Cell>> slices = Cell.grouped(parallel, Cell::slice);
    slices.forEach(
        (slice, settings) ->
            lines
                .computeIfAbsent(slice.design(), unused -> new ArrayList<>())
                .add(Collections.min(settings, bestFirst)));
    lines.values().removeIf(line -> line.size() < 2);
    choice =
        (slices.size() < parallel.size()
                ? " At each thread count, a design has its " + best + "."
                : "")
            + parallel.stream()
                .filter(cell -> !cell.hadItsCores())
                .map(cell -> cell.slice().threads())
                .min(Comparator.naturalOrder())
                .map(threads -> " From " + threads + " threads on, they exceeded the cores.")
                .orElse("");
  }

  static void draw(Charts charts) {
    GraphResults results = charts.results();
    results
        .comparableTimes()
        .forEach(
            (cpu, cells) ->
                new ScalingCharts(
                        charts,
                        cells,
                        "measured" + results.on(cpu),
                        Comparator.comparingDouble(Cell::millis),
                        "setting with the least time")
                    .drawTimed(Cell.baselineAmong(cells)));
    List<Cell> simulated =
        results.simulated().stream().filter(cell -> cell.idealSpeedup() > 0).toList();
    new ScalingCharts(
            charts,
            simulated,
            "simulated",
            Comparator.comparingDouble(Cell::idealSpeedup).reversed(),
            "setting with the highest ideal speed-up")
        .drawSimulated();
  }

  private void drawTimed(Optional<Cell> dijkstra) {
    if (lines.isEmpty()) {
      return;
    }
    XyChart times = chart("Time", Axis.log("time per solve (ms)"));
    dijkstra.ifPresent(exact -> times.horizontal("dijkstra", exact.millis()));
    add(times, "How long does a solve take?", (first, cell) -> cell.interval("time_ms"));
    if (dijkstra.isPresent()) {
      add(
          chart("Speed-up", Axis.log2("speed-up over Dijkstra")),
          "How much faster than sequential Dijkstra is it?",
          (first, cell) -> cell.speedOver(dijkstra.get()));
    } else if (lines.values().stream().allMatch(line -> line.get(0).slice().threads() == 1)) {
      add(
          chart("Speed-up", Axis.log2("speed-up over one thread")),
          "How much faster than itself on one thread is each design?",
          (first, cell) -> cell.speedOver(first));
    }
    drawWaste();
  }

  private void drawSimulated() {
    if (lines.values().stream()
        .anyMatch(line -> Charts.vary(Cell.values(line, Cell::idealSpeedup), 2))) {
      add(
          chart("Ideal speed-up", Axis.log2("ideal speed-up")),
          "Are the threads kept at useful work? This is a bound, not a time: it takes sharing as free.",
          (first, cell) -> cell.interval("ideal_speedup"));
      drawWaste();
    }
  }

  private void drawWaste() {
    List<Cell> cells = lines.values().stream().flatMap(List::stream).toList();
    if (Charts.vary(Cell.values(cells, Cell::waste), 2)) {
      add(
          chart("Waste", Axis.log("waste").percent()),
          "What do more threads waste?"
              + (cells.stream().anyMatch(cell -> cell.waste() == 0)
                  ? " Points with no waste are not drawn."
                  : ""),
          (first, cell) -> cell.interval("waste"));
    }
  }

  private XyChart chart(String subject, Axis y) {
    return Chart.xy(
        charts.title(subject + " against threads (" + kind + ")"), Axis.log2("threads"), y);
  }

  /** The {@code value} is given a line's first cell, and the cell to draw. */
  private void add(XyChart chart, String question, BiFunction<Cell, Cell, Interval> value) {
    boolean anyBar = false;
    for (Map.Entry<String, List<Cell>> line : lines.entrySet()) {
      List<Cell> cells = line.getValue();
      anyBar |=
          Charts.lineWithBars(
              chart,
              line.getKey(),
              Cell.values(cells, cell -> cell.slice().threads()),
              cells.stream().map(cell -> value.apply(cells.get(0), cell)).toList());
    }
    charts.add(chart, question + choice + Charts.barsCaption(anyBar));
  }
}
