package io.multiqueue.sssp.study;

import com.google.common.primitives.Doubles;
import io.multiqueue.datasets.io.FormulaGuard;
import io.multiqueue.sssp.output.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of some rows in a row, in as little memory as keeps every cell's text. Most columns
 * have few different cells, and most others hold numbers.
 */
sealed interface Column {
  String text(int row);

  /**
   * Returns NaN for an empty cell, and throws {@link NumberFormatException} for one that is no
   * number.
   */
  default double number(int row) {
    return parse(text(row));
  }

  static double parse(String cell) {
    String text = FormulaGuard.remove(cell).strip();
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }

  static Column of(String[] cells) {
    Map<String, Integer> codes = new LinkedHashMap<>();
    byte[] coded = new byte[cells.length];
    for (int row = 0; row < cells.length && codes.size() <= Coded.MOST; row++) {
      coded[row] = codes.computeIfAbsent(cells[row], unused -> codes.size()).byteValue();
    }
    if (codes.size() <= Coded.MOST) {
      return new Coded(codes.keySet().toArray(String[]::new), codes.size() == 1 ? null : coded);
    }
    double[] values = Stream.of(cells).mapToDouble(Column::valueOrNaN).toArray();
    Column numeric = new Numeric(values);
    boolean keepsText =
        IntStream.range(0, cells.length).allMatch(row -> numeric.text(row).equals(cells[row]));
    return keepsText ? numeric : new Texts(cells);
  }

  private static double valueOrNaN(String cell) {
    Double value = cell.isEmpty() || cell.charAt(0) > '9' ? null : Doubles.tryParse(cell);
    return value == null || value.isInfinite() ? Double.NaN : value;
  }

  /** A byte for each row, or none if all cells are the same. */
  final class Coded implements Column {
    static final int MOST = 256;

    private final String[] cells;
    private final double[] values;
    private final byte @Nullable [] codes;

    Coded(String[] cells, byte @Nullable [] codes) {
      this.cells = cells;
      this.codes = codes;
      values = Stream.of(cells).mapToDouble(Column::valueOrNaN).toArray();
    }

    private int code(int row) {
      return codes == null ? 0 : Byte.toUnsignedInt(codes[row]);
    }

    @Override
    public String text(int row) {
      return cells[code(row)];
    }

    @Override
    public double number(int row) {
      double value = values[code(row)];
      return Double.isNaN(value) ? parse(text(row)) : value;
    }
  }

  /** Numbers that are written as a sweep writes them. */
  final class Numeric implements Column {
    private final double[] values;

    Numeric(double[] values) {
      this.values = values;
    }

    @Override
    public String text(int row) {
      double value = values[row];
      if (value == (long) value) {
        return Long.toString((long) value);
      }
      return Double.isNaN(value) ? "" : Numbers.plain(value);
    }

    @Override
    public double number(int row) {
      return values[row];
    }
  }

  /** Any cells, in one string. */
  final class Texts implements Column {
    private final String joined;
    private final int[] starts;

    Texts(String[] cells) {
      joined = String.join("", cells);
      starts = new int[cells.length + 1];
      for (int row = 0; row < cells.length; row++) {
        starts[row + 1] = starts[row] + cells[row].length();
      }
    }

    @Override
    public String text(int row) {
      return joined.substring(starts[row], starts[row + 1]);
    }
  }
}
