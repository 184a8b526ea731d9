package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.study.RunRow;
import io.multiqueue.sssp.study.Study;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One graph's cells, and the groups of them that may be compared with each other. */
final class GraphResults {
  private final String graph;
  private final List<Cell> all;

  /**
   * The cells by processor or modelled machine, each group on its common sources. Simulations have
   * no processor, and come first.
   */
  private final Map<String, List<Cell>> groups = new LinkedHashMap<>();

  private final Map<Cell.Slice, Optional<PowerLaw>> laws = new HashMap<>();

  GraphResults(String graph, List<Cell> cells) {
    this.graph = graph;
    all = withBaselines(cells);
    groups.put("", List.of());
    Cell.grouped(current(cells), cell -> cell.slice().cpu())
        .forEach((cpu, group) -> groups.put(cpu, withBaselines(Cell.onCommonSources(group))));
  }

  static List<GraphResults> of(Study study) {
    Predicate<RunRow> timedApart = study.timedApart();
    return Cell.grouped(study.rows(), row -> row.text("graph")).entrySet().stream()
        .map(
            graph -> new GraphResults(graph.getKey(), Cell.of(graph.getValue(), study, timedApart)))
        .toList();
  }

  /** Gives each cell the run of Dijkstra that is like it, if there is one. */
  private static List<Cell> withBaselines(List<Cell> cells) {
    List<Cell> baselines =
        cells.stream().filter(cell -> cell.isDijkstra() && cell.hasComparableTimes()).toList();
    return cells.stream()
        .map(
            cell ->
                baselines.stream()
                    .filter(
                        exact ->
                            cell.hasComparableTimes()
                                && exact.slice().cpu().equals(cell.slice().cpu())
                                && exact.sources().equals(cell.sources()))
                    .findAny()
                    .map(cell::over)
                    .orElse(cell))
        .toList();
  }

  /** Leaves out an engine's earlier design where the study also has runs of today's. */
  private static List<Cell> current(List<Cell> cells) {
    Set<String> renewed =
        cells.stream()
            .filter(cell -> !cell.isOfEarlierEngine())
            .map(cell -> cell.slice().engine())
            .collect(Collectors.toSet());
    return cells.stream()
        .filter(cell -> !cell.isOfEarlierEngine() || !renewed.contains(cell.slice().engine()))
        .toList();
  }

  /** Returns what its runs start from: a source or a pair. */
  String start() {
    return all.get(0).start();
  }

  /** Returns the engines whose runs have a caveat. */
  List<String> enginesWith(Caveat caveat) {
    return Dimension.DESIGN.values(all.stream().filter(cell -> cell.has(caveat)).toList());
  }

  String graph() {
    return graph;
  }

  List<Cell> all() {
    return all;
  }

  /** Returns the cells that can be compared with the others of their processor. */
  List<Cell> comparable() {
    return groups.values().stream().flatMap(List::stream).toList();
  }

  static List<Cell> comparable(List<GraphResults> graphs) {
    return graphs.stream().flatMap(results -> results.comparable().stream()).toList();
  }

  /** Returns the processors that timed runs are from. */
  Set<String> processors() {
    return all.stream()
        .map(Cell::slice)
        .filter(slice -> slice.threadKind().isTimed())
        .map(Cell.Slice::cpu)
        .collect(Collectors.toSet());
  }

  /** Returns the fit to a slice's comparable cells. */
  Optional<PowerLaw> law(Cell.Slice slice) {
    return laws.computeIfAbsent(
        slice,
        unused ->
            PowerLaw.fit(
                comparable().stream().filter(cell -> cell.slice().equals(slice)).toList()));
  }

  /** The model of the waste changed with schema 3. */
  boolean hasForecastsOfTwoModels() {
    return rows()
            .filter(row -> row.value(Metric.PREDICTED_WASTE) > 0)
            .map(row -> row.schema() < 3)
            .distinct()
            .count()
        > 1;
  }

  /** Returns the engines whose earlier design is only listed. */
  List<String> redesigned() {
    List<Cell> current = current(all);
    return all.stream()
        .filter(cell -> cell.isOfEarlierEngine() && !current.contains(cell))
        .map(cell -> cell.slice().design())
        .distinct()
        .toList();
  }

  /** Returns the engines whose rows are all of an earlier design. */
  List<String> outdated() {
    return current(all).stream()
        .filter(Cell::isOfEarlierEngine)
        .map(cell -> cell.slice().design())
        .distinct()
        .toList();
  }

  /** Returns how many runs are from a source that some other setting lacks. */
  long runsLeftOut() {
    return current(all).stream().mapToLong(cell -> cell.rows().size()).sum()
        - comparable().stream().mapToLong(cell -> cell.rows().size()).sum();
  }

  /** Returns the frontier from each source. */
  DoubleSummaryStatistics frontiers() {
    return Cell.grouped(rows().toList(), RunRow::query).values().stream()
        .mapToDouble(same -> same.get(0).value(Metric.FRONTIER))
        .summaryStatistics();
  }

  private Stream<RunRow> rows() {
    return all.stream().flatMap(cell -> cell.rows().stream());
  }

  /** Returns the kind of a slice's figures in brackets, with its processor if there are several. */
  String kind(Cell.Slice slice) {
    return " (" + slice.threadKind().figures() + on(slice.cpu()) + ")";
  }

  String on(String cpu) {
    Set<String> processors = processors();
    return processors.size() > 1 && processors.contains(cpu) ? " on " + cpu : "";
  }
}
