package io.multiqueue.sssp.report;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.CellMap;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.HeatMap;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.measure.WasteMap;
import io.multiqueue.sssp.output.Numbers;
import java.util.List;

/** The charts of waste that the pages of a single run and of a study have in common. */
public final class WasteCharts {
  /** The waste at one c and n. */
  public record Point(double choices, int queues, double waste) {}

  public static final String MAP_TITLE = "Where the waste falls (simulated)";

  private WasteCharts() {}

  public static XyChart againstQueues(String title) {
    return Chart.xy(title, Axis.log2("n, the number of queues"), Axis.log("waste").percent());
  }

  public static XyChart timeAgainstWaste(String title) {
    return Chart.xy(title, Axis.linear("waste").percent(), Axis.linear("time per solve (ms)"));
  }

  public static XyChart speedupAgainstWaste(String title) {
    return Chart.xy(title, Axis.linear("waste").percent(), Axis.linear("ideal speed-up"));
  }

  public static String choices(double choices) {
    return "c = " + Numbers.plain(choices);
  }

  public static HeatMap heatMap(String title, List<Point> points) {
    List<Integer> queues = points.stream().map(Point::queues).distinct().sorted().toList();
    List<Double> choices = points.stream().map(Point::choices).distinct().sorted().toList();
    HeatMap map =
        Chart.heatMap(
            title,
            "n, the number of queues",
            queues.stream().map(Numbers::count).toList(),
            "c",
            choices.stream().map(Numbers::plain).toList(),
            Axis.log("waste").percent());
    for (Point point : points) {
      int column = queues.indexOf(point.queues());
      int row = choices.indexOf(point.choices());
      map.cell(column, row, point.waste(), Numbers.percent(point.waste()));
    }
    return map;
  }

  public static void map(Page page, WasteMap waste) {
    map(page, waste, MAP_TITLE);
  }

  public static void map(Page page, WasteMap waste, String title) {
    double size = waste.cellSize();
    CellMap map =
        Chart.map(
            title,
            waste.kilometres() ? "km east" : "x",
            waste.kilometres() ? "km north" : "y",
            size,
            Axis.log("wasted scans per vertex").percent());
    for (WasteMap.Cell cell : waste.cells()) {
      double share = (double) cell.wastedScans() / cell.vertices();
      map.cell((cell.column() + 0.5) * size, (cell.row() + 0.5) * size, share);
    }
    map.mark("source", waste.sourceX(), waste.sourceY());
    page.chart(
        map,
        "One simulated run of engine "
            + waste.engine()
            + " with "
            + Numbers.counted(waste.threads(), "thread")
            + SettingWords.appended(waste.parameters())
            + ". Grey squares have no waste. The star is the source, vertex "
            + waste.source()
            + ".");
  }
}
