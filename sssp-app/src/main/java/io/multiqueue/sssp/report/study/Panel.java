package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.output.Numbers.counted;

import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.report.SettingWords;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The cells of one chart or table, and what its caption must say of them. There is at least one.
 */
record Panel(List<Cell> cells) {
  /** What a title may have said already, so that the rest of the caption leaves it out. */
  enum Fact {
    KIND,
    GRAPH,
    THREADS
  }

  /**
   * Splits cells so that those of a panel have the same kind of figures, and agree in the {@code
   * fixed} dimensions. A sequential solve stands beside the other designs at every count of
   * threads.
   */
  static List<Panel> split(List<Cell> cells, List<Dimension> fixed) {
    List<Dimension> apartFromThreads =
        fixed.stream().filter(one -> !one.equals(Dimension.THREADS)).toList();
    List<Panel> panels = new ArrayList<>();
    for (List<Cell> group :
        Cell.grouped(
                cells,
                cell ->
                    List.of(
                        cell.slice().cpu(),
                        apartFromThreads.stream().map(one -> one.text(cell)).toList()))
            .values()) {
      List<Integer> counts =
          parallel(group).stream().map(cell -> cell.slice().threads()).distinct().sorted().toList();
      if (counts.isEmpty() || !fixed.contains(Dimension.THREADS)) {
        panels.add(new Panel(group));
      } else {
        counts.forEach(count -> panels.add(new Panel(onThreads(group, count))));
      }
    }
    return panels;
  }

  /**
   * Returns the cells at the most threads that had their cores, or else at the fewest, for each
   * graph and processor.
   */
  static List<Cell> atMostThreads(List<Cell> cells) {
    return split(cells, List.of(Dimension.GRAPH)).stream()
        .flatMap(
            panel -> {
              List<Cell> parallel = parallel(panel.cells);
              ToIntFunction<Cell> threads = cell -> cell.slice().threads();
              int chosen =
                  parallel.stream()
                      .filter(Cell::hadItsCores)
                      .mapToInt(threads)
                      .max()
                      .orElseGet(() -> parallel.stream().mapToInt(threads).min().orElse(0));
              return onThreads(panel.cells, chosen).stream();
            })
        .toList();
  }

  /** Returns the parallel cells with so many threads, and the sequential ones. */
  static List<Cell> onThreads(List<Cell> cells, int threads) {
    return cells.stream()
        .filter(
            cell -> !cell.slice().threadKind().isParallel() || cell.slice().threads() == threads)
        .toList();
  }

  /**
   * Leaves out a Dijkstra that no other design was timed beside, as in a study on virtual threads,
   * unless there is nothing else.
   */
  static List<Cell> withoutLoneDijkstra(List<Cell> cells) {
    Set<String> compared =
        cells.stream()
            .filter(cell -> !cell.isDijkstra())
            .map(cell -> cell.slice().cpu())
            .collect(Collectors.toSet());
    return cells.stream()
        .filter(cell -> compared.isEmpty() || compared.contains(cell.slice().cpu()))
        .toList();
  }

  /** Adds those of some other cells that have a graph and a processor of this panel. */
  Panel with(List<Cell> others) {
    List<String> graphs = Dimension.GRAPH.values(cells);
    Stream<Cell> alike =
        others.stream()
            .filter(
                other ->
                    graphs.contains(other.graph())
                        && other.slice().cpu().equals(sample().slice().cpu()));
    return new Panel(Stream.concat(cells.stream(), alike).toList());
  }

  static List<Cell> parallel(List<Cell> cells) {
    return cells.stream().filter(cell -> cell.slice().threadKind().isParallel()).toList();
  }

  /** Returns a cell that speaks for the panel's threads. */
  Cell sample() {
    return parallel(cells).stream().findFirst().orElse(cells.get(0));
  }

  boolean isTimed() {
    return sample().slice().threadKind().isTimed();
  }

  /** Returns whether its runs have a time, measured or modelled. */
  boolean hasTimes() {
    return isTimed() || sample().isModelled();
  }

  /**
   * Returns the measure by which a setting is the best: its time, or for a simulation its waste.
   */
  Metric merit() {
    return isTimed() ? Metric.TIME : hasTimes() ? Metric.MODELLED_TIME : Metric.WASTE;
  }

  Metric speedup() {
    return isTimed() ? Metric.SPEEDUP : Metric.MODELLED_SPEEDUP;
  }

  String bestSetting() {
    return "setting with the least " + (isTimed() ? "mean time" : merit().words());
  }

  /** Returns the parameters in which the settings of a cell's design differ here. */
  List<Dimension> variedParameters(Cell cell) {
    List<Cell> own = ofDesign(cell);
    return Dimension.parameters(own).stream().filter(parameter -> parameter.variesIn(own)).toList();
  }

  /** Returns the parameters that all settings of a cell's design have in common, as a phrase. */
  String constantParameters(Cell cell) {
    Map<String, Double> constants = new LinkedHashMap<>();
    List<Cell> own = ofDesign(cell);
    Dimension.parameters(own).stream()
        .filter(parameter -> !parameter.variesIn(own))
        .forEach(parameter -> constants.put(parameter.key(), parameter.number(cell)));
    return SettingWords.of(constants);
  }

  private List<Cell> ofDesign(Cell cell) {
    return cells.stream()
        .filter(other -> other.slice().design().equals(cell.slice().design()))
        .toList();
  }

  /** Returns the first cell of each design. */
  List<Cell> designs() {
    return Cell.grouped(cells, Dimension.DESIGN::text).values().stream()
        .map(own -> own.get(0))
        .toList();
  }

  /** Says which parameters each design has throughout; nothing if there are none. */
  String constants() {
    String words =
        designs().stream()
            .filter(cell -> !constantParameters(cell).isEmpty())
            .map(
                cell ->
                    (designs().size() > 1 ? cell.slice().design() + " has " : "")
                        + constantParameters(cell))
            .collect(Collectors.joining("; "));
    return words.isEmpty() ? "" : " Throughout, " + words + ".";
  }

  /** Names the design and the graph where they are the same throughout: " of mbq on NY". */
  String subject() {
    return (Dimension.DESIGN.variesIn(cells) ? "" : " of " + sample().slice().design()) + place();
  }

  String place() {
    return Dimension.GRAPH.variesIn(cells) ? "" : " on " + sample().graph();
  }

  /** Names the threads if they are the same throughout: " with 16 threads". */
  String threads() {
    return parallel(cells).stream().map(Dimension.THREADS::words).distinct().count() == 1
        ? " with " + sample().slice().threadWords()
        : "";
  }

  /** Says how many runs each value rests on, and what the title does not say of them. */
  String basis(Set<Fact> inTitle) {
    List<String> processors =
        cells.stream()
            .map(cell -> cell.slice().cpu())
            .filter(cpu -> !cpu.isEmpty())
            .distinct()
            .toList();
    String kinds =
        cells.stream()
            .map(cell -> cell.slice().threadKind().figures())
            .distinct()
            .collect(Collectors.joining(" or "));
    String threads =
        threads().isEmpty() && processors.isEmpty() ? " with virtual threads" : threads();
    return " Each value rests on "
        + span(cell -> cell.rows().size(), inTitle.contains(Fact.KIND) ? "run" : kinds + " run")
        + " from "
        + span(cell -> cell.sources().size(), sample().start())
        + (inTitle.contains(Fact.GRAPH) ? "" : place())
        + (inTitle.contains(Fact.THREADS) || threads.isEmpty() ? "" : "," + threads)
        + (processors.isEmpty() ? "" : " (" + String.join("; ", processors) + ")")
        + ".";
  }

  private String span(ToIntFunction<Cell> count, String noun) {
    IntSummaryStatistics counts = cells.stream().mapToInt(count).summaryStatistics();
    return (counts.getMin() < counts.getMax() ? counts.getMin() + " to " : "")
        + counted(counts.getMax(), noun);
  }

  /** Returns "95% intervals over the sources", or what else they are over. */
  String intervals() {
    return "95% intervals over the "
        + cells.stream()
            .map(cell -> cell.unit() + "s")
            .distinct()
            .collect(Collectors.joining(" or the "));
  }
}
