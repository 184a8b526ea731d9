package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.Finding;
import io.multiqueue.sssp.report.study.Panel.Fact;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Other programs beside our designs, each at its fastest setting. */
final class ProgramComparison {
  private ProgramComparison() {}

  /** Returns a sentence for each program among cells whose times may be compared. */
  static List<Finding> findings(List<Cell> cells, String where) {
    List<Cell> best =
        Cell.grouped(Panel.atMostThreads(cells), Dimension.DESIGN::text).values().stream()
            .map(design -> Collections.min(design, Cell.FASTEST_FIRST))
            .sorted(Cell.FASTEST_FIRST)
            .toList();
    List<Cell> ours = best.stream().filter(cell -> !cell.has(Caveat.PROGRAM)).toList();
    return best.stream()
        .filter(cell -> cell.has(Caveat.PROGRAM) && !ours.isEmpty())
        .map(program -> against(program, ours, where))
        .toList();
  }

  private static Finding against(Cell program, List<Cell> ours, String where) {
    Finding finding =
        Finding.of(
            "Program "
                + program.name()
                + ", took a measured mean of "
                + Metric.TIME.text(program.mean(Metric.TIME))
                + where
                + ". Each at its fastest setting, ");
    for (Cell own : ours) {
      finding =
          finding
              .then(
                  (own.equals(ours.get(0)) ? "" : ", ")
                      + own.slice().design()
                      + (own.equals(ours.get(0)) ? " was " : " "))
              .then(own.speedOver(program).quote(Metric.SPEEDUP::bare))
              .then(own.equals(ours.get(0)) ? " times as fast" : "");
    }
    return finding.then(".");
  }

  /** A program may tell no waste, and so have no place in a trade-off. */
  static void draw(Page page, Panel panel, String titleEnd, Set<Fact> inTitle) {
    if (panel.isTimed()
        && panel.designs().size() > 1
        && panel.cells().stream().anyMatch(cell -> cell.has(Caveat.PROGRAM))) {
      XyChart chart =
          Chart.xy(
              "Time by design: " + panel.sample().slice().threadWords() + titleEnd,
              Dimension.DESIGN.axis(panel.cells()),
              ChartStyle.axis(Metric.TIME, Axis::linear));
      new Plot(chart, panel, List.of(Dimension.DESIGN))
          .along(Dimension.DESIGN, Metric.TIME)
          .addTo(page, inTitle, "");
    }
  }
}
