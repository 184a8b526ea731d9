package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a table's title and header from its edges. A row that could be an edge is never a title.
 */
final class HeaderSearch {
  private static final int MAX_TITLE = 20;

  private HeaderSearch() {}

  static boolean namesEnds(List<String> cells) {
    return (cells.stream().anyMatch(Names::isTail) && cells.stream().anyMatch(Names::isHead))
        || Names.pairOfEnds(cells).length > 0;
  }

  /** Returns the place of a row that names both ends, or -1. */
  static int named(List<TableRow> sample, Dialect dialect, Options.Table layout) {
    String tail = layout.tailColumn();
    String head = layout.headColumn();

    int found = -1;
    for (int i = 0; i < Math.min(MAX_TITLE, sample.size()); i++) {
      TableRow row = sample.get(i);
      if (row.isNumeric(0) && row.isNumeric(1)) {
        break;
      }
      List<String> cells = row.cells();
      boolean names =
          (tail != null && head != null && !Weights.isNumber(tail))
              ? Names.find(cells, tail) >= 0 && Names.find(cells, head) >= 0
              : namesEnds(cells);
      List<TableRow> rest = sample.subList(i + 1, sample.size());
      // A vertex may be called "source" too.
      boolean surely =
          (found < 0 && dialect.delimiter() != Dialect.BLANKS && row.text(0).length() > 1)
              || (row.size() > 2 && hasColumnOfNumbers(rest));
      if (names && row.isAllText() && (surely || !recurs(row, rest))) {
        if (found >= 0 && found != i - 1) {
          break;
        }
        // A title such as "from A to B" may stand right above the header.
        found = i;
      }
    }
    return found >= 0 && (found == 0 || !couldBeEdges(sample, found)) ? found : -1;
  }

  /** In "s u, u v, ..." the second row is an edge, for the first shares a vertex with the rest. */
  private static boolean couldBeEdges(List<TableRow> sample, int header) {
    TableRow above = sample.get(header - 1);
    return above.size() == sample.get(header).size()
        && recurs(above, sample.subList(header, sample.size()));
  }

  /** Returns the place of the first row that is neither a title nor a header. */
  static int firstEdge(Input input, List<TableRow> sample, Options.Table layout)
      throws InputException {
    int first = 0;
    while (first < sample.size()
        && sample.get(first).size() < 2
        && !sample.get(first).isNumeric(0)) {
      first++;
    }
    // Above rows of numbers, words are a title or a header.
    int next = first;
    while (next < Math.min(MAX_TITLE, sample.size()) && isWords(sample.get(next))) {
      next++;
    }
    List<TableRow> rest = sample.subList(next, sample.size());
    if (!rest.isEmpty() && rest.stream().allMatch(row -> row.isNumeric(0) && row.isNumeric(1))) {
      for (int i = first; i < next; i++) {
        TableRow row = sample.get(i);
        if (row.size() == rest.get(0).size() && (!row.isAllText() || recurs(row, sample))) {
          if (i == next - 1 && layout.tailColumn() == null) {
            throw input.fault(
                row.line(),
                "cannot tell whether this is a title; if so, begin it with #, and if it is an edge, say --columns 1,2");
          }
          return i;
        }
      }
      return next;
    }
    // Above a column of numbers, so is a row without a number.
    next = first;
    while (next < Math.min(MAX_TITLE, sample.size()) && sample.get(next).isAllText()) {
      next++;
    }
    boolean header =
        next > first
            && next < sample.size()
            && sample.get(next - 1).size() >= sample.get(next).size()
            && hasColumnOfNumbers(sample.subList(next, sample.size()))
            && !recurs(sample.get(next - 1), sample.subList(next, sample.size()));
    return header ? next : first;
  }

  private static boolean hasColumnOfNumbers(List<TableRow> rows) {
    return IntStream.range(2, rows.isEmpty() ? 0 : rows.get(0).size())
        .anyMatch(column -> rows.stream().allMatch(row -> row.isNumeric(column)));
  }

  private static boolean isWords(TableRow row) {
    return !row.isNumeric(0) && !row.isNumeric(1);
  }

  /** Returns whether one of the row's first two cells is an id in another row. */
  static boolean recurs(TableRow row, List<TableRow> others) {
    List<String> ends = List.of(row.text(0), row.text(1));
    return others.stream()
        .filter(other -> !other.cells().equals(row.cells()))
        .flatMap(other -> Stream.of(other.text(0), other.text(1)))
        .anyMatch(id -> !id.isEmpty() && ends.contains(id));
  }
}
