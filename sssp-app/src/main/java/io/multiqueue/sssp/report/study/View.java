package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.output.Numbers;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants to see of a study, in the words of the command line. Findings and means are
 * always of the whole study.
 *
 * @param tables each as METRIC:ROWS:COLUMNS
 * @param charts each as METRIC:X or METRIC:X:SERIES
 * @param threads the count for whatever shows only one
 * @param engines the designs to show; none, or "all", for all
 * @param xAxis the scale and range for {@code charts}; empty for the usual
 */
public record View(
    List<String> tables,
    List<String> charts,
    @Nullable Integer threads,
    List<String> engines,
    String xAxis,
    String yAxis) {
  /** Asks for nothing in particular. */
  public static final View STANDARD = new View(List.of(), List.of(), null, List.of(), "", "");

  private static final String ALL = "all";

  /** Refuses a design or a count of threads that the study does not have. */
  void check(List<Cell> cells) {
    List<String> designs = Dimension.DESIGN.values(cells);
    for (String engine : engines) {
      if (!shownName(engine).equals(ALL) && !designs.contains(shownName(engine))) {
        throw new IllegalArgumentException(
            "--engine: the study has no "
                + (designs.isEmpty()
                    ? "runs yet"
                    : "'" + engine + "', only " + String.join(", ", designs)));
      }
    }
    List<Cell> parallel = Panel.parallel(shown(cells));
    if (threads != null && Panel.onThreads(parallel, threads).isEmpty()) {
      throw new IllegalArgumentException(
          "--threads: the study has no such run with "
              + Numbers.counted(threads, "thread")
              + (parallel.isEmpty()
                  ? ""
                  : ", only with " + String.join(", ", Dimension.THREADS.values(parallel))));
    }
    if (charts.isEmpty() && !(xAxis + yAxis).isEmpty()) {
      throw new IllegalArgumentException(
          "--x-axis and --y-axis are for a --chart of your own, such as --chart waste:queues:choices");
    }
  }

  private static String shownName(String engine) {
    return Designs.shownName(engine.toLowerCase(Locale.ROOT));
  }

  /** Keeps the chosen designs, and Dijkstra, without which a front would flatter them. */
  List<Cell> shown(List<Cell> cells) {
    List<String> chosen = engines.stream().map(View::shownName).toList();
    boolean all = chosen.isEmpty() || chosen.contains(ALL);
    return cells.stream()
        .filter(cell -> all || cell.isDijkstra() || chosen.contains(cell.slice().design()))
        .toList();
  }

  /** Keeps one count of threads: the chosen one, or else the most. */
  List<Cell> atOneCount(List<Cell> cells) {
    return threads == null ? Panel.atMostThreads(cells) : atChosenCount(cells);
  }

  /** Keeps the chosen count of threads, or else all. */
  List<Cell> atChosenCount(List<Cell> cells) {
    return threads == null ? cells : Panel.onThreads(cells, threads);
  }
}
