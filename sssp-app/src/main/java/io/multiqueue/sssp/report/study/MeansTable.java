package io.multiqueue.sssp.report.study;

import com.google.common.collect.Lists;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.output.Csv;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One line for each setting of a study: its means, and their 95% intervals. */
final class MeansTable {
  private record Quantity(String column, String heading, DoubleFunction<String> format) {}

  private static final List<Quantity> QUANTITIES =
      List.of(
          new Quantity("time_ms", "time (ms)", value -> Numbers.significant(value, 3)),
          new Quantity("ideal_speedup", "ideal speed-up", value -> Numbers.significant(value, 3)),
          new Quantity("waste", "waste", Numbers::percent),
          new Quantity("rank_error_mean", "rank error", value -> Numbers.significant(value, 3)));

  private static final List<String> PREDICTIONS =
      List.of("predicted_waste", "predicted_rank_error_mean", "adjusted_rank_error");

  private final List<GraphResults> graphs;

  MeansTable(List<GraphResults> graphs) {
    this.graphs = graphs;
  }

  /** Returns every figure with all its digits. */
  String csv() {
    List<String> keys =
        graphs.stream()
            .flatMap(results -> results.all().stream())
            .flatMap(cell -> cell.parameters().keySet().stream())
            .distinct()
            .toList();
    List<Fields> rows = new ArrayList<>();
    for (GraphResults results : graphs) {
      for (Cell cell : results.all()) {
        Fields row =
            new Fields()
                .put("graph", results.graph())
                .put("engine", cell.slice().engine())
                .put("kind", cell.slice().threadKind().figures())
                .put("cpu", cell.slice().cpu())
                .put("threads", cell.slice().threads())
                .put("stickiness", cell.mean("stickiness"));
        keys.forEach(key -> row.put(key, cell.value(key)));
        row.put("sources", cell.sources().size())
            .put("runs", cell.rows().size())
            .put("caveats", caveats(cell));
        for (Quantity quantity : QUANTITIES) {
          Interval interval = cell.interval(quantity.column());
          row.put(quantity.column(), interval.mean())
              .put(quantity.column() + "_low", interval.low())
              .put(quantity.column() + "_high", interval.high());
        }
        PREDICTIONS.forEach(column -> row.put(column, cell.mean(column)));
        rows.add(row);
      }
    }
    return rows.isEmpty() ? "" : Csv.table(rows);
  }

  private static String caveats(Cell cell) {
    return Arrays.stream(Caveat.values())
        .filter(cell::has)
        .map(Caveat::code)
        .collect(Collectors.joining(" "));
  }

  /** Returns a header and rounded figures, without the columns that would say nothing. */
  List<List<String>> forReading() {
    List<String> header =
        new ArrayList<>(List.of("graph", "engine", "figures", "threads", "setting"));
    QUANTITIES.forEach(quantity -> header.add(quantity.heading()));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (GraphResults results : graphs) {
      for (Cell cell : results.all()) {
        Cell.Slice slice = cell.slice();
        List<String> row =
            Lists.newArrayList(
                graphs.size() > 1 ? results.graph() : "",
                slice.design(),
                slice.threadKind().figures()
                    + (slice.threadKind().isTimed() ? results.on(slice.cpu()) : "")
                    + (cell.isOfEarlierEngine() ? ", earlier design" : "")
                    + (cell.has(Caveat.COLD) ? ", no warm-up" : "")
                    + (cell.hadItsCores() ? "" : ", too few cores"),
                Numbers.count(slice.threads()),
                cell.setting());
        for (Quantity quantity : QUANTITIES) {
          Interval interval = cell.interval(quantity.column());
          row.add(Double.isNaN(interval.mean()) ? "" : interval.text(quantity.format()));
        }
        rows.add(row);
      }
    }
    List<Integer> filled =
        IntStream.range(0, header.size())
            .filter(
                column ->
                    rows.size() == 1
                        || rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    return rows.stream().map(row -> filled.stream().map(row::get).toList()).toList();
  }
}
