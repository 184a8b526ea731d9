package io.multiqueue.sssp.output;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;

/**
 * A table for reading. The first row is its header. A later row of one cell is a heading for the
 * rows below it.
 *
 * @param title the first sentence of the caption, which a continuation repeats
 * @param keys how many of the first columns say which row this is; the others hold its values
 */
public record Table(String title, String notes, int keys, List<List<String>> rows) {
  /** Stands between a value and the ends of its interval. */
  private static final char BOUND = '\u001f';

  /** What a cell holds if it has no value. */
  public static final String NONE = "-";

  /** Returns a table with no caption, whose first column names the rows. */
  public static Table of(List<List<String>> rows) {
    return new Table("", "", 1, rows);
  }

  /**
   * Returns a cell for a value with the ends of its interval, which pages and LaTeX set small, one
   * above the other.
   */
  public static String bounded(String value, String low, String high) {
    return value + BOUND + low + BOUND + high;
  }

  /** Returns a cell's text, and after it the two ends if it is {@link #bounded}. */
  public List<String> parts(int column, String cell) {
    return column < keys ? List.of(cell) : Splitter.on(BOUND).splitToList(cell);
  }

  public String caption() {
    return title + notes;
  }

  public int columns() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  public boolean isHeading(List<String> row) {
    return row.size() == 1 && columns() > 1;
  }

  /** Returns a column's cells below the header. */
  List<String> cells(int column) {
    List<String> cells = new ArrayList<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      if (!isHeading(row)) {
        cells.add(row.get(column));
      }
    }
    return cells;
  }

  /** Returns whether a column holds numbers, which align to the right. */
  public boolean isNumeric(int column) {
    return column >= keys
        || cells(column).stream().allMatch(cell -> cell.matches("[\\d.,]*|" + NONE));
  }

  public Table withoutEmptyColumns() {
    List<Integer> filled = new ArrayList<>();
    for (int column = 0; column < columns(); column++) {
      if (!List.of("", NONE).containsAll(cells(column))) {
        filled.add(column);
      }
    }
    return select(filled);
  }

  /** Returns the table of some columns, which are given in rising order. */
  Table select(List<Integer> columns) {
    List<List<String>> selected = new ArrayList<>();
    for (List<String> row : rows) {
      selected.add(isHeading(row) ? row : columns.stream().map(row::get).toList());
    }
    return new Table(
        title, notes, (int) columns.stream().filter(column -> column < keys).count(), selected);
  }
}
