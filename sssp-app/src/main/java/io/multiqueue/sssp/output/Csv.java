package io.multiqueue.sssp.output;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import io.multiqueue.datasets.io.FormulaGuard;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 tables in which no cell is taken for a formula by a spreadsheet. */
public final class Csv {
  /** Spreadsheets may split at semicolons and tabs too. */
  private static final CharMatcher SPECIAL = CharMatcher.anyOf("\",;\t\r\n");

  private Csv() {}

  /** Returns a header and one line per row. A value that a row lacks is an empty cell. */
  public static String table(List<Fields> rows) {
    return tableOfCells(rows.stream().map(Csv::cells).toList());
  }

  /** Returns the same table from rows that are {@link #cells} already. */
  public static String tableOfCells(List<Map<String, String>> rows) {
    List<String> columns = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    StringBuilder text = new StringBuilder(verbatim(columns));
    for (Map<String, String> row : rows) {
      text.append(verbatim(columns.stream().map(column -> row.getOrDefault(column, "")).toList()));
    }
    return text.toString();
  }

  /** Returns one line, with its newline. */
  public static String line(Collection<? extends @Nullable Object> values) {
    return verbatim(values.stream().map(Csv::cell).toList());
  }

  /** Returns one line of cells that are guarded already, such as those of {@link #cells}. */
  public static String verbatim(Collection<String> cells) {
    return cells.stream().map(Csv::quotedIfNeeded).collect(joining(",", "", "\n"));
  }

  /** Also quotes what some readers would trim, or take for a comment. */
  private static String quotedIfNeeded(String cell) {
    boolean plain =
        cell.isEmpty()
            || (SPECIAL.matchesNoneOf(cell)
                && cell.charAt(0) > '#'
                && cell.charAt(cell.length() - 1) > ' ');
    return plain ? cell : '"' + FormulaGuard.complete(cell).replace("\"", "\"\"") + '"';
  }

  /** Returns a row's cells by column. */
  public static Map<String, String> cells(Fields row) {
    Map<String, String> cells = new LinkedHashMap<>();
    row.flatten().forEach((column, value) -> cells.put(column, cell(value)));
    return cells;
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double real) {
      return BigDecimal.valueOf(real).stripTrailingZeros().toPlainString();
    }
    return value instanceof Number ? value.toString() : FormulaGuard.add(value.toString());
  }
}
