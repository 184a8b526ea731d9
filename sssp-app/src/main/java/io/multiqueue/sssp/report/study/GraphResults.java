package io.multiqueue.sssp.report.study;

import com.google.common.collect.Maps;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One graph's cells, and the groups of them that may be compared with each other.
 *
 * @param simulated the simulations, on the sources that they have in common
 * @param timed the timed cells by processor, each group on its common sources
 */
record GraphResults(
    String graph, List<Cell> all, List<Cell> simulated, Map<String, List<Cell>> timed) {
  static List<GraphResults> of(Study study) {
    return Cell.grouped(study.rows(), row -> row.text("graph")).entrySet().stream()
        .map(graph -> of(graph.getKey(), Cell.of(graph.getValue(), study)))
        .toList();
  }

  static GraphResults of(String graph, List<Cell> cells) {
    Map<String, List<Cell>> byCpu = Cell.grouped(current(cells), cell -> cell.slice().cpu());
    byCpu.replaceAll((cpu, group) -> Cell.onCommonSources(group));
    List<Cell> simulated = Objects.requireNonNullElse(byCpu.remove(""), List.of());
    return new GraphResults(graph, cells, simulated, byCpu);
  }

  /** Leaves out an engine's earlier design where the study also has runs of today's. */
  private static List<Cell> current(List<Cell> cells) {
    List<Cell> current = cells.stream().filter(cell -> !cell.isOfEarlierEngine()).toList();
    return current.stream().anyMatch(cell -> cell.slice().engine().equals(Designs.TUNED.name()))
        ? current
        : cells;
  }

  /** The model of the waste changed with schema 3. */
  boolean hasForecastsOfTwoModels() {
    return all.stream()
            .flatMap(cell -> cell.rows().stream())
            .filter(row -> row.numberIfPresent("predicted_waste") > 0)
            .map(row -> row.numberIfPresent("schema") < 3)
            .distinct()
            .count()
        > 1;
  }

  boolean hasTwoDesignsOfOneEngine() {
    return current(all).size() < all.size();
  }

  /** Returns the relaxed cells that can be compared with the others of their slice. */
  List<Cell> relaxed() {
    return comparable().filter(cell -> cell.slice().threadKind().isParallel()).toList();
  }

  /** Returns those of them at the most threads, in the simulations and on each processor. */
  List<Cell> atMostThreads() {
    return Stream.concat(Stream.of(simulated), timed.values().stream())
        .flatMap(group -> atMostThreads(group).stream())
        .toList();
  }

  /** Returns the parallel cells at the most threads that had their cores, or else at the fewest. */
  static List<Cell> atMostThreads(List<Cell> cells) {
    List<Cell> parallel =
        cells.stream().filter(cell -> cell.slice().threadKind().isParallel()).toList();
    ToIntFunction<Cell> threads = cell -> cell.slice().threads();
    int chosen =
        parallel.stream()
            .filter(Cell::hadItsCores)
            .mapToInt(threads)
            .max()
            .orElseGet(() -> parallel.stream().mapToInt(threads).min().orElse(0));
    return parallel.stream().filter(cell -> threads.applyAsInt(cell) == chosen).toList();
  }

  private Stream<Cell> comparable() {
    return Stream.concat(simulated.stream(), timed.values().stream().flatMap(List::stream));
  }

  /** Returns the groups whose times may be compared: warm, and known to be from one processor. */
  Map<String, List<Cell>> comparableTimes() {
    return Maps.filterEntries(
        timed,
        group ->
            !group.getValue().isEmpty()
                && !group.getKey().contains(Study.ONE_OF_SEVERAL)
                && group.getValue().stream().noneMatch(cell -> cell.has(Caveat.COLD)));
  }

  /** Returns how many runs are from a source that some other setting lacks. */
  long runsLeftOut() {
    return current(all).stream().mapToLong(cell -> cell.rows().size()).sum()
        - comparable().mapToLong(cell -> cell.rows().size()).sum();
  }

  /** Returns the frontier's mean over the sources. */
  double frontier() {
    return all.stream()
        .flatMap(cell -> cell.rows().stream())
        .collect(
            Collectors.toMap(
                row -> row.text("source"), row -> row.number("frontier"), (one, same) -> one))
        .values()
        .stream()
        .mapToDouble(one -> one)
        .average()
        .orElse(Double.NaN);
  }

  /** Names a slice, with the kind of its figures, and its processor if there are several. */
  String label(Cell.Slice slice) {
    return slice
        + (slice.threadKind().isTimed()
            ? " (measured" + on(slice.cpu()) + ")"
            : slice.engine().equals(Designs.SIMULATED.name()) ? "" : " (simulated)");
  }

  String on(String cpu) {
    return timed.size() > 1 ? " on " + cpu : "";
  }
}
