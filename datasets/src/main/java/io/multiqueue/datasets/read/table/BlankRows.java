package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.io.Lines;
import java.io.IOException;

/** Rows whose cells are separated by blanks. A comment may follow the first two. */
final class BlankRows implements Rows {
  private final Lines lines;

  BlankRows(Lines lines) {
    this.lines = lines;
  }

  @Override
  public boolean next(TableRow row) throws IOException {
    do {
      if (!lines.nextFilled()) {
        return false;
      }
    } while (Rows.isSurelyComment(lines));
    row.start(lines.number(), Rows.isComment(lines));
    do {
      if (lines.digits() >= 0 && (lines.initial() != '0' || lines.length() == 1)) {
        row.add(lines.digits());
      } else if (row.size() >= 2 && Rows.isComment(lines)) {
        break;
      } else {
        row.add(lines.field());
      }
      if (row.size() > TableRow.MAX_COLUMNS) {
        throw Rows.tooManyColumns(lines);
      }
    } while (lines.nextField());
    return true;
  }
}
