package io.multiqueue.datasets.read.table;

import com.google.common.collect.Sets;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks at a table's first rows for signs that it is not the list of edges that it seems. */
final class ReadingWarnings {
  /** With so many rows, a first column that counts them is hardly chance. */
  private static final int MANY_ROWS = 20;

  private static final Pattern ZERO = Pattern.compile("|-|0(?:[.,]0*)?(?:e\\+00)?");
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?totals?:?|sum:?");
  private static final Pattern UNDIRECTED =
      Pattern.compile("(?i)[#% ]*undirected(?: graph| network| edges)?\\.?");

  private static final Pattern BIT = Pattern.compile("[01](?:\\.0)?");

  private ReadingWarnings() {}

  /** Refuses a square of numbers, which may have its rows and columns labelled. */
  static void refuseMatrix(Input input, Heading heading) throws InputException {
    List<TableRow> rows = heading.rows();
    List<String> names = heading.names();
    if (rows.isEmpty() || HeaderSearch.namesEnds(names)) {
      return;
    }
    boolean whole = heading.whole();
    List<TableRow> rest = rows.subList(1, rows.size());
    boolean matrix =
        names.isEmpty()
            ? isMatrix(rows, 0, whole)
                || (countsColumns(rows.get(0), 0) && isMatrix(rest, 0, whole))
                || repeatsNames(rest, rows.get(0).cells(), whole)
            : isMatrix(rows, 0, whole)
                || isMatrix(rows, 1, whole)
                || repeatsNames(rows, names, whole);
    if (matrix) {
      throw input.fault(
          "an adjacency matrix, which is not read; write one row for each edge, or Matrix Market with"
              + " scipy.io.mmwrite; if the rows are edges, say --columns 1,2");
    }
  }

  /** Refuses rows of several widths, of which each gives another vertex and then its neighbours. */
  static void refuseAdjacencyList(Input input, Heading heading) throws InputException {
    List<TableRow> rows = heading.rows();
    if (!heading.names().isEmpty()) {
      return;
    }
    Optional<TableRow> misfit = rows.stream().filter(row -> !row.fits(heading.width())).findFirst();
    Set<String> vertices = new HashSet<>(values(rows, 0));
    boolean eachOnce = vertices.size() == rows.size();
    if (heading.counts() != null) {
      // A short first row has been taken for counts.
      vertices.add("" + heading.counts().numbers().get(0));
    }
    boolean likeList =
        misfit.isPresent()
            && eachOnce
            && (rows.stream().allMatch(row -> vertices.containsAll(row.cells()))
                || rows.stream().map(TableRow::size).distinct().count() > 3);
    if (likeList || (input.extension().equals("adjlist") && heading.width() != 2)) {
      throw input.fault(
          misfit.orElse(rows.get(0)).line(),
          "an adjacency list, which is not read; NetworkX converts it: write_edgelist(read_adjlist(FILE), 'g.txt');"
              + " if each row is an edge, give all the same number of cells and say --columns 1,2");
    }
  }

  private static boolean isMatrix(List<TableRow> rows, int labels, boolean whole) {
    int side = rows.stream().mapToInt(TableRow::size).max().orElse(0) - labels;
    if (rows.isEmpty() || side < 3 || (whole ? rows.size() != side : rows.size() > side)) {
      return false;
    }
    return IntStream.range(0, rows.size())
            .allMatch(at -> ZERO.matcher(rows.get(at).text(at + labels)).matches())
        || rows.stream()
            .flatMap(row -> row.cells().stream().skip(labels))
            .allMatch(BIT.asMatchPredicate());
  }

  /** Returns whether the rows begin with the names of the columns, in their order. */
  private static boolean repeatsNames(List<TableRow> rows, List<String> names, boolean whole) {
    // The path "1 2 3", "2 3 4", "3 4 5" does that by chance.
    return rows.size() > (names.indexOf("") == 0 ? 1 : 2)
        && (whole ? rows.size() == names.size() - 1 : rows.size() < names.size())
        && IntStream.range(0, rows.size())
            .allMatch(at -> rows.get(at).text(0).equals(names.get(at + 1)));
  }

  /**
   * Returns whether the cells from some column on are 0, 1, 2 and so on, as pandas heads a frame.
   */
  static boolean countsColumns(TableRow row, int from) {
    return row.size() >= from + 2
        && IntStream.range(from, row.size()).allMatch(at -> row.text(at).equals("" + (at - from)));
  }

  /** The row "0,1,2" is a good edge too. So is "0 1", with which many a sorted list begins. */
  static void warnOfNumberedHeader(Input input, List<TableRow> rows, Dialect dialect) {
    if (rows.size() < 2 || !countsColumns(rows.get(0), 0)) {
      return;
    }
    List<String> first = rows.get(0).cells();
    boolean repeated =
        rows.stream()
            .skip(1)
            .anyMatch(row -> row.cells().stream().limit(2).toList().equals(first.subList(0, 2)));
    boolean sorted = List.of("0", "1").contains(rows.get(1).text(0));
    boolean ordinary = first.size() == 2 || dialect.delimiter() == Dialect.BLANKS;
    // The weights of one file are spelled alike, and pandas writes a point in every real.
    boolean unlike =
        rows.size() > 3 && rows.stream().skip(1).allMatch(row -> row.text(2).contains("."));
    if (repeated || !sorted || !ordinary || unlike) {
      input.warn(
          ("line " + rows.get(0).line() + " was read as an edge, but may be the header that pandas")
              + " writes; say --header or --no-header");
    }
  }

  /**
   * Returns whether the first column numbers the rows, and the next two could be an edge's ends.
   */
  static boolean beginsWithEdgeIds(List<TableRow> rows) {
    if (rows.size() < 3 || values(rows, 0).size() < rows.size()) {
      return false;
    }
    if (!countsRows(rows)) {
      // The two ends of edges share their values, which an id and an end hardly do.
      double ends = overlap(values(rows, 1), values(rows, 2));
      return 3 * ends > 1 && ends > 2 * overlap(values(rows, 0), values(rows, 1));
    }
    if (rows.stream().anyMatch(row -> row.whole(1) < 0 || row.whole(2) < 0)) {
      return false;
    }
    if (isPath(rows, 0)) {
      return rows.stream().allMatch(row -> row.whole(2) == row.whole(1) + 1);
    }
    Set<Long> second = rows.stream().map(row -> row.whole(1)).collect(Collectors.toSet());
    Set<Long> third = rows.stream().map(row -> row.whole(2)).collect(Collectors.toSet());
    long larger = Math.max(Collections.max(second), Collections.max(third));
    long smaller = Math.min(Collections.max(second), Collections.max(third));
    boolean shared = 3 * overlap(second, third) > 1;
    // A list of each vertex's parent counts its rows too, but its weights are unlike its ids.
    return rows.get(0).size() > 3
        || shared
        || (rows.size() >= MANY_ROWS && third.size() > second.size() / 2 && 100 * smaller > larger);
  }

  private static Set<String> values(List<TableRow> rows, int column) {
    return rows.stream().map(row -> row.text(column)).collect(Collectors.toSet());
  }

  /** Returns the share of the larger set that is in the other too. */
  private static <T> double overlap(Set<T> first, Set<T> second) {
    return (double) Sets.intersection(first, second).size() / Math.max(first.size(), second.size());
  }

  /** Returns whether the first column is 0, 1, 2 and so on, or the same from 1. */
  static boolean countsRows(List<TableRow> rows) {
    long first = rows.get(0).whole(0);
    return (first == 0 || first == 1)
        && IntStream.range(0, rows.size()).allMatch(at -> rows.get(at).whole(0) == first + at);
  }

  /** Returns whether each row but the last leads from a number to the next. */
  static boolean isPath(List<TableRow> rows, int tail) {
    return rows.stream()
        .limit(Math.max(1, rows.size() - 1))
        .allMatch(row -> row.whole(tail + 1) == row.whole(tail) + 1);
  }

  /** Returns the line above the rows that says "undirected" and nothing else, or 0. */
  static long undirectedTitle(Input input, Heading heading) throws IOException {
    long firstRow = heading.rows().isEmpty() ? 0 : heading.rows().get(0).line();
    for (Lines lines = input.preview(); lines.nextFilled() && lines.number() < firstRow; ) {
      if (UNDIRECTED.matcher(lines.line().strip()).matches()) {
        return lines.number();
      }
    }
    return 0;
  }

  /** Warns if the last edge looks like a spreadsheet's line of sums. */
  static void warnOfTotal(Input input, TableRow last, Columns columns) {
    if (TOTAL.matcher(last.text(0)).matches()
        && (Character.isUpperCase(last.text(0).charAt(0))
            || last.isNumeric(Math.max(columns.tail(), columns.head())))) {
      input.warn(
          "line " + last.line() + " was read as an edge, but may hold sums; if so, delete it");
    }
  }
}
