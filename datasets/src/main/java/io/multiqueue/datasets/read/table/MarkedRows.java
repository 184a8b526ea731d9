package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.util.regex.Pattern;

/**
 * Decides whether a line that begins with # or % and has all its cells is a row or a comment.
 * Before a number the mark can only switch a row off. Before a text it may be part of that text.
 */
final class MarkedRows {
  private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{3,8}");

  private final Input input;
  private final int width;
  private final boolean beforeText;
  private final boolean beforeId;
  private final boolean taken;
  private boolean warned;

  MarkedRows(Input input, Dialect dialect, Heading heading, Columns columns) {
    this.input = input;
    width = heading.width();
    beforeText = !heading.isNumeric(0);
    beforeId = columns.tail() == 0 || columns.head() == 0;
    boolean headed = !heading.names().isEmpty() && heading.lastLine() > 0;
    taken = !beforeId || (headed && dialect.delimiter() != Dialect.BLANKS);
  }

  boolean isRow(TableRow row) {
    if (!beforeText || !row.fits(width) || HeaderSearch.namesEnds(row.cells())) {
      return false;
    }
    boolean clear = taken && (beforeId || COLOUR.matcher(row.text(0)).matches());
    if (!clear && !warned) {
      warned = true;
      input.warn(
          ("line " + row.line() + " begins with " + Lines.shown(row.text(0)) + " and was ")
              + (taken
                  ? "read as a row; if it is a comment, put a blank behind its mark"
                  : "skipped as a comment; if it is an edge, use CSV with a header"));
    }
    return taken;
  }
}
