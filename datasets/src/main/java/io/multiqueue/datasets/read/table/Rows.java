package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Lines;
import java.io.IOException;

/**
 * Splits the lines of a table into rows, leaving out blank ones and comments. A line such as {@code
 * #ff0000,1,2} may be either, and is given as a {@linkplain TableRow#isMarked marked} row.
 */
interface Rows {
  /** Stores the next row; false at the end. */
  boolean next(TableRow row) throws IOException;

  /** Returns whether a line, at its first field, begins as comments do. */
  static boolean isComment(Lines line) {
    return line.initial() == '%'
        || (line.initial() == '#' && !IdCells.SPREADSHEET_ERROR.matcher(line.field()).lookingAt());
  }

  /** Returns whether a comment's mark stands alone, as no cell's would. */
  static boolean isSurelyComment(Lines line) {
    return isComment(line) && (line.length() == 1 || line.field().matches("[#%]+"));
  }

  static InputException tooManyColumns(Lines line) {
    return line.fault("more than the limit of " + TableRow.MAX_COLUMNS + " columns");
  }
}
