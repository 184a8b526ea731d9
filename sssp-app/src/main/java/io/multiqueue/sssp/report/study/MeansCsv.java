package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Csv;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.report.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line for each of some settings, with every mean and its 95% interval in all their digits. */
final class MeansCsv {
  /** Scripts may count these columns, so all other metrics follow them. */
  private static final List<Metric> FIRST =
      List.of(
          Metric.TIME,
          Metric.IDEAL_SPEEDUP,
          Metric.WASTE,
          Metric.RANK_ERROR,
          Metric.PREDICTED_WASTE,
          Metric.PREDICTED_RANK_ERROR,
          Metric.ADJUSTED_RANK_ERROR);

  /** Scripts may count the columns, so this parameter stands at the end. */
  private static final String RENUMBER = Parameter.RENUMBER.key();

  private MeansCsv() {}

  static String of(List<Cell> cells) {
    List<Dimension> parameters =
        Stream.concat(Stream.of(Dimension.STICKINESS), Dimension.parameters(cells).stream())
            .distinct()
            .filter(parameter -> !parameter.key().equals(RENUMBER))
            .toList();
    return cells.isEmpty()
        ? ""
        : Csv.table(cells.stream().map(cell -> row(cell, parameters)).toList());
  }

  private static Fields row(Cell cell, List<Dimension> parameters) {
    Cell.Slice slice = cell.slice();
    Fields row =
        new Fields()
            .put("graph", cell.graph())
            .put("engine", slice.engine())
            .put("kind", slice.threadKind().figures())
            .put("cpu", cell.isModelled() ? "" : slice.cpu())
            .put("threads", slice.threads());
    parameters.forEach(parameter -> row.put(parameter.key(), parameter.number(cell)));
    row.put("sources", cell.sources().size())
        .put("runs", cell.rows().size())
        .put(
            "caveats",
            Arrays.stream(Caveat.values())
                .filter(cell::has)
                .map(Caveat::code)
                .collect(Collectors.joining(" ")));
    for (Metric metric :
        Stream.concat(FIRST.stream(), Metric.averaged().stream()).distinct().toList()) {
      Interval interval = cell.interval(metric);
      row.put(metric.key(), interval.mean());
      if (!metric.isPrediction()) {
        row.put(metric.key() + "_low", interval.low()).put(metric.key() + "_high", interval.high());
      }
    }
    return row.put("machine", cell.isModelled() ? cell.rows().get(0).text("machine") : "")
        .put(RENUMBER, cell.parameters().get(RENUMBER));
  }
}
