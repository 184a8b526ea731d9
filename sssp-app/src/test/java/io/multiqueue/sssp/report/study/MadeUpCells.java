package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.study.RunRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Cells with chosen figures, for sentences and charts that must follow from them. */
final class MadeUpCells {
  private MadeUpCells() {}

  /** Returns a simulated setting with one source for each waste. */
  static Cell simulated(int threads, int queues, double rankError, double... wastes) {
    List<RunRow> rows = new ArrayList<>();
    for (double waste : wastes) {
      rows.add(
          row(
              rows.size() + 1,
              "",
              "waste",
              waste,
              "rank_error_mean",
              rankError,
              "ideal_speedup",
              threads / (1 + waste)));
    }
    return new Cell(
        new Cell.Slice("simulated", ThreadKind.VIRTUAL, threads, 1, ""),
        Map.of("queues", (double) queues),
        rows);
  }

  /** Returns a timed setting with one source for each time. */
  static Cell timed(String engine, int threads, String cpu, String caveats, double... millis) {
    List<RunRow> rows = new ArrayList<>();
    for (double time : millis) {
      rows.add(
          row(
              rows.size() + 1,
              caveats,
              "time_ms",
              time,
              "waste",
              0.01 * engine.length() * threads,
              "rank_error_mean",
              engine.length()));
    }
    ThreadKind kind = engine.equals("dijkstra") ? ThreadKind.SEQUENTIAL : ThreadKind.REAL;
    return new Cell(new Cell.Slice(engine, kind, threads, 1, cpu), Map.of(), rows);
  }

  /** Returns the same runs as a setting with so many queues. */
  static Cell withQueues(int queues, Cell cell) {
    return new Cell(cell.slice(), Map.of("queues", (double) queues), cell.rows());
  }

  private static RunRow row(int source, String caveats, Object... columnsAndValues) {
    Map<String, String> cells = new HashMap<>();
    Stream.of(Metric.values()).forEach(metric -> cells.put(metric.key(), ""));
    cells.putAll(
        Map.of(
            "stickiness",
            "",
            "schema",
            "3",
            "graph",
            "g",
            "source",
            "" + source,
            "trial",
            "1",
            "frontier",
            "10000",
            "caveats",
            caveats));
    for (int i = 0; i < columnsAndValues.length; i += 2) {
      cells.put((String) columnsAndValues[i], columnsAndValues[i + 1].toString());
    }
    return new RunRow(cells);
  }
}
