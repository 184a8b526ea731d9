package io.multiqueue.sssp.report;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.CellMap;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.measure.WasteMap;
import io.multiqueue.sssp.output.Numbers;

/** The map of the waste, for the pages of a single run and of a study. */
public final class WasteMapChart {
  public static final String TITLE = "Where the waste falls (simulated)";

  private WasteMapChart() {}

  public static void add(Page page, String title, String graph, WasteMap waste) {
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
        "One simulated run of "
            + Designs.shownName(waste.engine())
            + " on "
            + graph
            + " with "
            + Numbers.counted(waste.threads(), "virtual thread")
            + SettingWords.appended(waste.parameters())
            + ". The source is vertex "
            + waste.source()
            + ".");
  }
}
