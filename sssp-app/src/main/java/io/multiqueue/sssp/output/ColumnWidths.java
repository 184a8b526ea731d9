package io.multiqueue.sssp.output;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How wide a table's columns are in one column of a two-column paper, in points. */
final class ColumnWidths {
  /** The standard article has the narrowest column of the common classes, at 229.5. */
  private static final double PAPER = 228;

  static final double GAP = 6;
  private static final double WIDEST_WORD = 80;

  /** A column of keys is not made narrower than this to save a split. */
  private static final double ROOMY_KEY = 60;

  /**
   * Upper bounds of the widths in Computer Modern at 8 pt, which is wider than Times or Libertine.
   */
  private static final Map<String, Double> LETTERS =
      Map.of(
          "il.,:;",
          2.4,
          " j-f",
          2.9,
          "rst()I",
          3.4,
          "0123456789acegoz/*?",
          4.3,
          "bdhknpquvxy",
          4.8,
          "wABCDEFGHJKLNOPQRSTUVXYZ=",
          6.7,
          "m%",
          7.1);

  private static final double WIDEST_LETTER = 8.8;

  /** The ends of intervals are set in 6 pt, whose letters are wide for their size. */
  private static final double SMALL = 0.88;

  private final Table table;

  ColumnWidths(Table table) {
    this.table = table;
  }

  static double of(String text) {
    return text.codePoints()
        .mapToDouble(
            character ->
                LETTERS.entrySet().stream()
                    .filter(kind -> kind.getKey().indexOf(character) >= 0)
                    .mapToDouble(Map.Entry::getValue)
                    .findAny()
                    .orElse(WIDEST_LETTER))
        .sum();
  }

  /** Returns whether the table fits with no word broken, apart from very long ones. */
  boolean fit() {
    return room(least()) >= 0;
  }

  /**
   * Gives spare room to the cells and then to the header, or takes what is missing from the keys.
   */
  double[] shared() {
    double[] widths = least();
    if (room(widths) < 0) {
      double share = 1 + room(widths) / Arrays.stream(widths, 0, table.keys()).sum();
      return IntStream.range(0, widths.length)
          .mapToDouble(column -> widths[column] * (column < table.keys() ? share : 1))
          .toArray();
    }
    for (IntToDoubleFunction wish :
        List.<IntToDoubleFunction>of(this::widestCell, column -> of(header(column)))) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] +=
            Math.max(0, Math.min(room(widths), wish.applyAsDouble(column) - widths[column]));
      }
    }
    return widths;
  }

  /** Returns the part of a column that the ends of its intervals take. */
  double ends(int column) {
    double widest =
        parts(column)
            .flatMap(parts -> parts.stream().skip(1))
            .mapToDouble(ColumnWidths::of)
            .max()
            .orElse(0);
    return widest == 0 ? 0 : Math.ceil(2 + SMALL * widest);
  }

  private double[] least() {
    return IntStream.range(0, table.columns())
        .mapToDouble(
            column -> {
              double word =
                  Stream.concat(Stream.of(header(column)), parts(column).map(parts -> parts.get(0)))
                      .mapToDouble(cell -> Wrapping.widestWord(cell, ColumnWidths::of))
                      .max()
                      .orElse(0);
              double cell =
                  column < table.keys()
                      ? Math.min(ROOMY_KEY, widestCell(column))
                      : widestCell(column);
              return Math.max(Math.min(word, WIDEST_WORD), cell);
            })
        .toArray();
  }

  private double widestCell(int column) {
    return parts(column).mapToDouble(parts -> of(parts.get(0))).max().orElse(0) + ends(column);
  }

  private String header(int column) {
    return table.rows().get(0).get(column);
  }

  private Stream<List<String>> parts(int column) {
    return table.cells(column).stream().map(cell -> table.parts(column, cell));
  }

  private static double room(double[] widths) {
    return PAPER - Arrays.stream(widths).sum() - GAP * (widths.length - 1);
  }
}
