package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.XyChart;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What relaxation buys in time, over all designs at one thread count. */
final class TradeOffCharts {
  private TradeOffCharts() {}

  static void draw(Charts charts) {
    charts
        .results()
        .comparableTimes()
        .forEach(
            (cpu, cells) -> {
              String where = " (measured" + charts.results().on(cpu) + ")";
              draw(charts, cells, "waste", where, Axis.linear("waste").percent(), Cell::waste);
              draw(
                  charts,
                  cells,
                  "rank error",
                  where,
                  Axis.logFromZero("mean rank error"),
                  Cell::rankError);
            });
  }

  private static void draw(
      Charts charts,
      List<Cell> timed,
      String cost,
      String where,
      Axis x,
      ToDoubleFunction<Cell> value) {
    List<Cell> cells = GraphResults.atMostThreads(timed);
    if (cells.size() < 2 || Arrays.stream(Cell.values(cells, value)).distinct().count() < 2) {
      return;
    }
    XyChart chart =
        Chart.xy(
            charts.title(
                "Time against " + cost + ": " + cells.get(0).slice().threadWords() + where),
            x,
            Axis.linear("time per solve (ms)"));
    Cell.grouped(cells, cell -> cell.slice().design())
        .forEach(
            (design, points) ->
                chart.scatter(
                    design, Cell.values(points, value), Cell.values(points, Cell::millis)));
    chart.front("best front", Cell.values(cells, value), Cell.values(cells, Cell::millis));
    Cell.baselineAmong(timed).ifPresent(exact -> chart.horizontal("dijkstra", exact.millis()));
    charts.add(
        chart,
        "What time does "
            + cost
            + " buy? Each point is the mean of one setting. On the best front, no other setting is lower in both."
            + (cells.get(0).hadItsCores() ? "" : " The threads exceeded the cores."));
  }
}
