package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.SettingWords;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A way in which the settings of a study differ: graph, design, threads, or a parameter by its key.
 */
record Dimension(String key) {
  static final Dimension GRAPH = new Dimension("graph");
  static final Dimension DESIGN = new Dimension("engine");
  static final Dimension THREADS = new Dimension("threads");
  static final Dimension CHOICES = new Dimension(Parameter.CHOICES.key());
  static final Dimension QUEUES = new Dimension(Parameter.QUEUES.key());
  static final Dimension QUEUES_PER_THREAD = new Dimension("queues_per_thread");
  static final Dimension STICKINESS = new Dimension(Parameter.STICKINESS.key());

  /** Those that every cell has. */
  static final List<Dimension> GENERAL = List.of(GRAPH, DESIGN, THREADS);

  /** Returns the parameters that any of the cells has. */
  static List<Dimension> parameters(List<Cell> cells) {
    return Stream.concat(
            cells.stream().flatMap(cell -> cell.parameters().keySet().stream()).map(Dimension::new),
            Stream.of(STICKINESS))
        .distinct()
        .filter(parameter -> cells.stream().anyMatch(parameter::appliesTo))
        .toList();
  }

  boolean isNumeric() {
    return !equals(GRAPH) && !equals(DESIGN);
  }

  boolean appliesTo(Cell cell) {
    return !isNumeric() || !Double.isNaN(number(cell));
  }

  double number(Cell cell) {
    if (equals(QUEUES_PER_THREAD)) {
      return QUEUES.number(cell) / cell.slice().threads();
    }
    return equals(THREADS) ? cell.slice().threads() : cell.value(key);
  }

  /** Returns a cell's value as it stands in a table; nothing if it has none. */
  String text(Cell cell) {
    if (!isNumeric()) {
      return equals(GRAPH) ? cell.graph() : cell.slice().design();
    }
    return appliesTo(cell) ? SettingWords.number(number(cell)) : "";
  }

  /** Returns a cell's value as it stands in a sentence or a legend. */
  String words(Cell cell) {
    if (equals(THREADS)) {
      return cell.slice().threadWords();
    }
    return isNumeric() && appliesTo(cell) ? heading() + " = " + text(cell) : text(cell);
  }

  String heading() {
    return equals(DESIGN) ? "design" : Parameter.nameOf(key);
  }

  /**
   * Returns the different values of some cells: numbers in rising order, and names in that of the
   * study.
   */
  List<String> values(List<Cell> cells) {
    return cells.stream()
        .sorted(Comparator.comparingDouble(cell -> isNumeric() ? number(cell) : 0))
        .map(this::text)
        .distinct()
        .toList();
  }

  boolean variesIn(List<Cell> cells) {
    return cells.stream().map(this::text).distinct().limit(2).count() > 1;
  }

  Axis axis(List<Cell> cells) {
    if (!isNumeric()) {
      return Axis.categories(heading(), values(cells));
    }
    if (equals(QUEUES)) {
      return ChartStyle.queues();
    }
    return cells.stream().anyMatch(cell -> number(cell) <= 0)
        ? Axis.linear(heading())
        : Axis.log2(heading());
  }

  /** Returns the words of those dimensions that a cell has. */
  static String words(List<Dimension> dimensions, Cell cell) {
    return dimensions.stream()
        .filter(one -> one.appliesTo(cell))
        .map(one -> one.words(cell))
        .collect(Collectors.joining(", "));
  }
}
