package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.VirtualTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Several designs on the same number of virtual threads and the same graph, side by side. */
record DesignComparison(int threads, Map<Cell.Slice, List<Cell>> designs) {
  /** Returns a comparison for each thread count at which several designs were simulated. */
  static List<DesignComparison> of(List<Cell> cells) {
    List<Cell> simulated =
        cells.stream().filter(cell -> !Double.isNaN(cell.idealSpeedup())).toList();
    return new TreeMap<>(Cell.grouped(simulated, cell -> cell.slice().threads()))
        .entrySet().stream()
            .map(
                group ->
                    new DesignComparison(
                        group.getKey(), Cell.grouped(group.getValue(), Cell::slice)))
            .filter(
                comparison ->
                    comparison.designs.keySet().stream().map(Cell.Slice::engine).distinct().count()
                        > 1)
            .toList();
  }

  String threadWords() {
    return Numbers.counted(threads, "virtual thread");
  }

  /** Returns each design at its setting with the highest ideal speed-up, the best design first. */
  List<List<String>> table() {
    Comparator<Cell> bySpeedup = Comparator.comparingDouble(Cell::idealSpeedup);
    List<List<String>> rows =
        Outline.rows("engine", "ideal speed-up", "waste", "handoffs", "rank error", "setting");
    designs.values().stream()
        .map(cells -> Collections.max(cells, bySpeedup))
        .sorted(bySpeedup.reversed())
        .forEach(
            best ->
                rows.add(
                    List.of(
                        best.slice().design(),
                        Numbers.significant(best.idealSpeedup(), 3),
                        Numbers.percent(best.waste()),
                        Numbers.significant(best.handoffsPerScan(), 2),
                        Numbers.significant(best.rankError(), 3),
                        best.setting())));
    return rows;
  }

  void draw(Charts charts) {
    List<Cell> all = designs.values().stream().flatMap(List::stream).toList();
    if (!Charts.vary(Cell.values(all, Cell::idealSpeedup), 2)
        && !Charts.vary(Cell.values(all, Cell::handoffsPerScan), 2)) {
      return;
    }
    XyChart chart =
        Chart.xy(
            charts.title("Ideal speed-up against handoffs: " + threadWords() + " (simulated)"),
            Axis.linear("handoffs per scan"),
            Axis.linear("ideal speed-up"));
    designs.forEach(
        (slice, cells) ->
            chart.scatter(
                slice.design(),
                Cell.values(cells, Cell::handoffsPerScan),
                Cell.values(cells, Cell::idealSpeedup)));
    charts.add(
        chart,
        "Which design keeps threads busy with the least sharing? Each point is one setting, simulated. "
            + VirtualTime.EXPLANATION);
  }
}
