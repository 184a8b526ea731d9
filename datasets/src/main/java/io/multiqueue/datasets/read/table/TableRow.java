package io.multiqueue.datasets.read.table;

import com.google.common.primitives.Longs;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a table, without its empty last cells. Plain numbers are held without a string. */
final class TableRow {
  static final int MAX_COLUMNS = 1 << 16;

  private long[] numbers = new long[4];
  private @Nullable String[] texts = new String[4];
  private int size;
  private int added;
  private long line;
  private boolean marked;

  void start(long lineNumber, boolean beginsLikeComment) {
    marked = beginsLikeComment;
    line = lineNumber;
    size = 0;
    added = 0;
  }

  void add(long number) {
    add(number, null);
    size = added;
  }

  void add(String text) {
    add(-1, text);
    size = text.isEmpty() ? size : added;
  }

  private void add(long number, @Nullable String text) {
    if (added == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * added);
      texts = Arrays.copyOf(texts, 2 * added);
    }
    numbers[added] = number;
    texts[added++] = text;
  }

  long line() {
    return line;
  }

  /** Returns whether the row begins with # or %, and so may be a comment. */
  boolean isMarked() {
    return marked;
  }

  int size() {
    return size;
  }

  /** Returns the cell's value if it was added as a number, and otherwise -1. */
  long number(int column) {
    return column < size ? numbers[column] : -1;
  }

  /** Returns the cell's text, which is empty past the row's end. */
  String text(int column) {
    if (column >= size) {
      return "";
    }
    String text = texts[column];
    return text == null ? Long.toString(numbers[column]) : text;
  }

  List<String> cells() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /** Returns whether the row has lost no cell and gained none, if the table is so wide. */
  boolean fits(int width) {
    return size <= width && added >= width;
  }

  /** Returns the cell's value if it is a whole number from 0, and otherwise -1. */
  long whole(int column) {
    Long number = Longs.tryParse(Names.id(text(column)));
    return number == null || number < 0 ? -1 : number;
  }

  boolean isAllText() {
    return IntStream.range(0, size).noneMatch(this::isNumeric);
  }

  /**
   * Returns whether the cell looks like a number in any country's spelling. Behind the ends, Inf is
   * one.
   */
  boolean isNumeric(int column) {
    return Decimals.looksNumeric(text(column)) || (column >= 2 && Weights.isInfinite(text(column)));
  }
}
