package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Table;
import java.util.List;

/** Tables that go into one file, and the cells that they show, whose means go into another. */
record TableSet(String name, List<Table> tables, List<Cell> cells) {
  void attachTo(Page page) {
    page.attach(name, tables, MeansCsv.of(cells));
  }
}
