package io.multiqueue.sssp.report.study;

import com.google.common.collect.Lists;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Table;
import io.multiqueue.sssp.report.study.Panel.Fact;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One metric over two dimensions. There is a table for each graph, design and count of threads that
 * neither lays out.
 */
record Pivot(Metric metric, Dimension rows, Dimension columns) {
  private static final Pivot WASTE = new Pivot(Metric.WASTE, Dimension.CHOICES, Dimension.QUEUES);

  /** Returns the tables for a value of {@code --table}. */
  static TableSet chosen(String text, View view, List<GraphResults> graphs) {
    Request request = new Request("--table", text, 3, "METRIC:ROWS:COLUMNS", graphs);
    List<Cell> study = request.comparable();
    Pivot pivot = new Pivot(request.metric(0), request.dimension(1), request.dimension(2));
    return pivot.tables(
        request.panels(pivot.shown(view, study), pivot::appliesTo, pivot.fixed(study)));
  }

  /**
   * Returns the waste over c and n where both vary: for each graph and kind of figures the fullest
   * table, at one count of threads.
   */
  static TableSet standard(View view, List<Cell> study) {
    List<Dimension> fixed = WASTE.fixed(study);
    List<Cell> inGrids =
        Panel.split(WASTE.shown(view, study).stream().filter(WASTE::appliesTo).toList(), fixed)
            .stream()
            .map(Panel::cells)
            .filter(cells -> WASTE.rows.variesIn(cells) && WASTE.columns.variesIn(cells))
            .flatMap(List::stream)
            .toList();
    Comparator<Panel> bySize = Comparator.comparing(panel -> panel.cells().size());
    return WASTE.tables(
        Panel.split(view.atOneCount(inGrids), List.of(Dimension.GRAPH)).stream()
            .map(graph -> Collections.max(Panel.split(graph.cells(), fixed), bySize))
            .toList());
  }

  private boolean laysOut(Dimension dimension) {
    return rows.equals(dimension) || columns.equals(dimension);
  }

  private List<Cell> shown(View view, List<Cell> study) {
    return laysOut(Dimension.THREADS) ? view.shown(study) : view.atChosenCount(view.shown(study));
  }

  private boolean appliesTo(Cell cell) {
    return cell.has(metric) && rows.appliesTo(cell) && columns.appliesTo(cell);
  }

  /**
   * A table over two parameters holds the others fixed too. Elsewhere a design has its best
   * setting.
   */
  private List<Dimension> fixed(List<Cell> study) {
    boolean overParameters = Dimension.GENERAL.stream().noneMatch(this::laysOut);
    return Stream.concat(
            Dimension.GENERAL.stream(),
            overParameters ? Dimension.parameters(study).stream() : Stream.empty())
        .filter(
            one ->
                !laysOut(one)
                    && !(one.equals(Dimension.QUEUES) && laysOut(Dimension.QUEUES_PER_THREAD)))
        .toList();
  }

  private TableSet tables(List<Panel> panels) {
    List<Cell> shown = new ArrayList<>();
    List<Table> tables = panels.stream().map(panel -> table(panel, shown)).toList();
    return new TableSet(
        metric.key() + " by " + rows.key() + " and " + columns.key(), tables, shown);
  }

  private Table table(Panel panel, List<Cell> shown) {
    Map<List<String>, List<Cell>> places =
        Cell.grouped(panel.cells(), cell -> List.of(rows.text(cell), columns.text(cell)));
    List<String> across = columns.values(panel.cells());
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        Lists.asList(rows.heading() + " \\ " + columns.heading(), across.toArray(String[]::new)));
    List<Cell> used = new ArrayList<>();
    for (String row : rows.values(panel.cells())) {
      List<String> line = Lists.newArrayList(row);
      for (String column : across) {
        Optional<Cell> best =
            places.getOrDefault(List.of(row, column), List.of()).stream().min(Cell.FASTEST_FIRST);
        best.ifPresent(used::add);
        line.add(best.map(cell -> metric.bare(cell.mean(metric))).orElse(Table.NONE));
      }
      lines.add(line);
    }
    shown.addAll(used);
    List<Cell> rivals =
        places.values().stream().filter(same -> same.size() > 1).flatMap(List::stream).toList();
    String title =
        metric.withUnit(metric.title())
            + panel.subject()
            + ", by "
            + rows.heading()
            + " (rows) and "
            + columns.heading()
            + " (columns).";
    String notes =
        (metric.isPrediction()
                ? " Predicted" + panel.threads() + "."
                : new Panel(used).basis(Set.of(Fact.GRAPH)))
            + (rivals.isEmpty() ? "" : " Each cell has the " + panel.bestSetting() + ".")
            + panel.constants()
            + new Caveats(used, Set.of(metric), rivals).text();
    return new Table(title, notes, 1, lines);
  }
}
