package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's rows begin, and what its columns are called.
 *
 * @param names the header's cells; none if there is no header
 * @param rows the first rows below the header
 * @param lastLine the last line of the title and the header, or 0
 * @param whole whether {@code rows} are all that the file has
 * @param counts what a line of counts above the rows says, if there is one
 */
record Heading(
    List<String> names,
    List<TableRow> rows,
    long lastLine,
    boolean whole,
    @Nullable Counts counts) {
  private static final int SAMPLE = 1000;

  private static final Pattern QUANTITY =
      Pattern.compile("[-+\\p{Sc}]?\\h?[.,]?[0-9][0-9.,'\\h]*(?:[eE][-+]?[0-9]+)?\\h?\\D{0,4}");

  static Heading of(Input input, Dialect dialect, Options.Table layout) throws IOException {
    List<TableRow> all = sample(input, dialect);
    boolean whole = input.isShort() && all.size() < SAMPLE;
    List<TableRow> sample = all.stream().filter(row -> !row.isMarked()).toList();
    Heading none = new Heading(List.of(), sample, 0, whole, null);
    Boolean header = layout.header();
    if (sample.isEmpty() || Boolean.FALSE.equals(header)) {
      return none.requireEdges(input).withCommentedNames(dialect);
    }
    int named = HeaderSearch.named(sample, dialect, layout);
    Heading heading =
        named >= 0 || header != null || none.hasRowNames(0, dialect) || none.beginsWithIndex()
            ? none.below(Math.max(0, named), dialect, input)
            : none.unnamed(input, dialect, layout);
    // Where each row begins with #, as with a colour, the marked rows are all there is.
    List<TableRow> marked = all.stream().filter(row -> row.line() > heading.lastLine).toList();
    return heading.rows.isEmpty() && !heading.names.isEmpty()
        ? new Heading(heading.names, marked, heading.lastLine, whole, null)
        : heading.requireEdges(input);
  }

  /** Finds the first edge of a table in which no row names the ends. */
  private Heading unnamed(Input input, Dialect dialect, Options.Table layout) throws IOException {
    int first = HeaderSearch.firstEdge(input, rows, layout);
    Heading edges = skip(first, List.of()).requireEdges(input);
    if (first > 0 && fitsAsHeader(rows.get(first - 1), edges.width(), dialect)) {
      return below(first - 1, dialect, input);
    }
    Counts found = Counts.of(edges.rows, whole);
    if (found != null) {
      Heading rest = edges.skip(found.rows(), List.of());
      return new Heading(List.of(), rest.rows, rest.lastLine, whole, found)
          .withCommentedNames(dialect);
    }
    Heading heading = edges.withCommentedNames(dialect);
    if (dialect.formatName().equals("CSV") && layout.tailColumn() == null) {
      heading.requireNoDoubt(input);
    }
    return heading;
  }

  private Heading requireEdges(Input input) throws IOException {
    if (rows.isEmpty()) {
      // A first line that is too long deserves its own message.
      input.lines().nextFilled();
      throw input.fault(
          "no edges found"
              + (input.isShort() ? "" : " in the first 64 KB")
              + ": expected a source and a target in each row; --delimiter names what separates them");
    }
    return this;
  }

  private Heading withCommentedNames(Dialect dialect) {
    return new Heading(dialect.commentedHeader(width()), rows, lastLine, whole, counts);
  }

  private Heading skip(int count, List<String> newNames) {
    long last = count == 0 ? lastLine : rows.get(count - 1).line();
    return new Heading(newNames, rows.subList(count, rows.size()), last, whole, null);
  }

  /** Takes one of the rows for the header. One of numbers names nothing. */
  private Heading below(int header, Dialect dialect, Input input) {
    List<String> cells = new ArrayList<>(rows.get(header).cells());
    if (hasRowNames(header, dialect)) {
      cells.add(0, "");
      if (!dialect.quoted()) {
        input.warn(
            "the header is one name short, so the first column was taken for row names, as R writes them;"
                + " if it is not, complete the header");
      }
    } else if (ReadingWarnings.countsColumns(rows.get(header), 1) && cells.get(0).isEmpty()) {
      cells.replaceAll(cell -> cell.isEmpty() ? cell : "column " + cell);
    } else if (cells.stream().allMatch(Decimals::looksNumeric)) {
      cells.clear();
    }
    return skip(header + 1, cells);
  }

  /** Returns whether the first row is ",0,1,2", as pandas heads its index and unnamed columns. */
  private boolean beginsWithIndex() {
    return rows.get(0).text(0).isEmpty() && ReadingWarnings.countsColumns(rows.get(0), 1);
  }

  /** R writes each row's name before its cells, but leaves that column out of the header. */
  private boolean hasRowNames(int header, Dialect dialect) {
    TableRow titles = rows.get(header);
    List<TableRow> body = rows.subList(header + 1, rows.size());
    if (body.isEmpty()
        || titles.size() < 2
        || !titles.isAllText()
        || !body.stream().allMatch(row -> row.fits(titles.size() + 1))
        || body.stream().anyMatch(row -> row.size() <= titles.size() && !dialect.quoted())
        || body.stream().map(row -> row.text(0)).distinct().count() < body.size()) {
      return false;
    }
    boolean likeR = titles.text(0).equals("V1") || HeaderSearch.namesEnds(titles.cells());
    return dialect.quoted()
        || (likeR && ReadingWarnings.countsRows(body) && !ReadingWarnings.isPath(body, 0));
  }

  /** Returns the number of columns. */
  int width() {
    return names.isEmpty() ? rows.get(0).size() : names.size();
  }

  private static List<TableRow> sample(Input input, Dialect dialect) throws IOException {
    Rows rows = dialect.rows(input, input.preview());
    List<TableRow> sample = new ArrayList<>();
    try {
      for (TableRow row = new TableRow();
          sample.size() < SAMPLE && rows.next(row);
          row = new TableRow()) {
        sample.add(row);
      }
    } catch (InputException fault) {
      // The preview may end within quotes. A true fault is met again when the rows are read.
      if (sample.size() < 2) {
        throw fault;
      }
    }
    return sample;
  }

  private static boolean fitsAsHeader(TableRow row, int width, Dialect dialect) {
    return row.isAllText()
        && (row.size() == width || (row.size() > width && dialect.delimiter() != Dialect.BLANKS));
  }

  private void requireNoDoubt(Input input) throws InputException {
    TableRow first = rows.get(0);
    if (names.isEmpty() && first.isAllText() && !HeaderSearch.recurs(first, rows)) {
      throw input.fault(
          first.line(),
          ("cannot tell whether " + Names.listed(first.cells()) + " is a header; if so, name the")
              + " ends with --columns FROM,TO, and if it is an edge, say --columns 1,2");
    }
  }

  /** Returns a column's cells in the first rows. */
  List<String> values(int column) {
    return rows.stream().map(row -> row.text(column)).toList();
  }

  /** Returns whether two columns have a value in common, as the ends of edges do. */
  boolean sharesValues(int first, int second) {
    return !Collections.disjoint(new HashSet<>(values(first)), values(second));
  }

  /** Returns whether a column begins like a number in most rows, if only like "12 km". */
  boolean hasDigits(int column) {
    List<String> filled = values(column).stream().filter(cell -> !cell.isEmpty()).toList();
    return 2 * filled.stream().filter(QUANTITY.asMatchPredicate().or(Weights::isInfinite)).count()
        > filled.size();
  }

  /** Returns whether the first rows hold numbers in a column. */
  boolean isNumeric(int column) {
    return 2 * rows.stream().filter(row -> row.isNumeric(column)).count() > rows.size();
  }
}
