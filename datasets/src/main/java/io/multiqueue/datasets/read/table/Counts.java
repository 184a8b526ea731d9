package io.multiqueue.datasets.read.table;

import com.google.common.base.Joiner;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of vertices and edges that some programs write above an edge list: {@code N M},
 * {@code N N M}, or one of them on a line. They are believed only if the list bears them out.
 *
 * @param rows how many rows they take
 * @param likeAnEdge whether they stand in one row that is as wide as the edges
 */
record Counts(List<Long> numbers, long line, int rows, boolean likeAnEdge) {
  private static final int MOST_ROWS = 2;

  // With fewer edges below it, an edge too often happens to count them.
  private static final int LEAST_EDGES = 3;
  private static final int LEAST_EDGES_WITH_THIRD_NUMBER = 10;

  /**
   * Returns the counts with which the sample begins, or null.
   *
   * @param whole whether the sample holds all rows of the file
   */
  static @Nullable Counts of(List<TableRow> sample, boolean whole) {
    if (sample.size() < 2) {
      return null;
    }
    int width = sample.get(Math.min(MOST_ROWS, sample.size() - 1)).size();
    int narrow = (int) sample.stream().takeWhile(row -> row.size() < width).count();
    List<Long> numbers =
        sample.stream()
            .limit(Math.max(1, narrow))
            .flatMap(row -> IntStream.range(0, row.size()).mapToObj(row::whole))
            .toList();
    if (numbers.contains(-1L) || numbers.size() > 3) {
      return null;
    }
    Counts counts = new Counts(numbers, sample.get(0).line(), Math.max(1, narrow), narrow == 0);
    List<TableRow> edges = sample.subList(counts.rows(), sample.size());
    return narrow > 0 || (numbers.size() > 1 && counts.describe(edges, whole)) ? counts : null;
  }

  /** Decides on a row that could be an edge too. */
  private boolean describe(List<TableRow> edges, boolean whole) {
    long vertices = numbers.get(0);
    boolean square = numbers.size() == 3 && numbers.get(1) == vertices;
    long declared = numbers.get(square ? 2 : 1);
    Set<String> ids = new HashSet<>();
    long largest = 0;
    for (TableRow edge : edges) {
      ids.addAll(List.of(edge.text(0), edge.text(1)));
      largest = Math.max(largest, Math.max(edge.whole(0), edge.whole(1)));
    }
    if (!whole) {
      // An edge from the last vertex would have others of that vertex behind it.
      return largest <= vertices
          && ids.size() <= vertices
          && declared >= Math.max(vertices - 1, edges.size())
          && edges.get(0).whole(0) < vertices - 1;
    }
    int least = numbers.size() == 2 || square ? LEAST_EDGES : LEAST_EDGES_WITH_THIRD_NUMBER;
    return declared == edges.size()
        && declared >= least
        && (vertices == ids.size() || vertices == largest || vertices == largest + 1);
  }

  /** Refuses numbers that do not count what was read. */
  void check(Input input, int vertices, long edges) throws InputException {
    List<Long> others = new ArrayList<>(numbers);
    boolean right =
        others.remove((Long) edges)
            ? others.isEmpty() || Collections.max(others) >= vertices
            : numbers.equals(List.of((long) vertices));
    String written = Lines.shown(Joiner.on(' ').join(numbers));
    if (!right) {
      throw input.fault(
          line,
          (written + (likeAnEdge ? " looks like counts" : " is too short for an edge"))
              + (", but does not count the " + vertices + " vertices and " + edges + " edges")
              + " below; the file may be cut short; --header skips the line"
              + (likeAnEdge ? ", and --no-header reads it as an edge" : ""));
    }
    if (likeAnEdge) {
      input.warn(
          ("line " + line + ": " + written + " was taken for the numbers of vertices and edges;")
              + " say --header if so, or --no-header if it is an edge");
    }
  }
}
