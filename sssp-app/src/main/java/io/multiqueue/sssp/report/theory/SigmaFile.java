package io.multiqueue.sssp.report.theory;

import com.google.common.base.Splitter;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.io.TextFile;
import io.multiqueue.theory.ChoiceDistribution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a choice distribution: probabilities in a row or a column, perhaps beside their indices and
 * below a header. Each is a decimal, a fraction or a percentage. The demand that they sum to 1
 * catches what a wrong guess at the layout would misread.
 */
final class SigmaFile {
  private static final int MAX_CELLS = 1 << 21;
  private static final int MAX_COLUMNS = 64;
  private static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?";
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?" + DECIMAL + ")(?:/(" + DECIMAL + ")|(%))?");
  private static final Pattern HEADING =
      Pattern.compile("(?i)[,;\\s]*+(?!nan\\b|inf(inity)?\\b)[\\p{L}\uFFFD].*");
  private static final Splitter AT_SEMICOLONS = Splitter.onPattern("\\s*+;\\s*+|\\s++");
  private static final Splitter AT_COMMAS_TOO = Splitter.onPattern("\\s*+[;,]\\s*+|\\s++");

  private record Row(long line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private SigmaFile() {}

  static ChoiceDistribution read(Path file) throws IOException {
    String name = file.toString();
    List<Row> rows = rows(TextFile.read(file), name);
    int column = probabilityColumn(rows, name);
    List<Double> values = new ArrayList<>();
    for (Row row : rows) {
      for (String cell : column < 0 ? row.cells : List.of(row.cell(column))) {
        values.add(probability(cell, name, row.line));
      }
    }
    try {
      return ChoiceDistribution.of(values.stream().mapToDouble(Double::doubleValue).toArray());
    } catch (IllegalArgumentException refusal) {
      throw new InputException(name, String.valueOf(refusal.getMessage()));
    }
  }

  private static List<Row> rows(List<TextFile.Line> lines, String name) throws InputException {
    List<TextFile.Line> data =
        lines.stream()
            .map(line -> new TextFile.Line(line.number(), bare(line.text())))
            .filter(line -> !line.text().matches("[,;\\s]*+"))
            .dropWhile(line -> HEADING.matcher(line.text()).matches())
            .toList();
    boolean decimalComma = hasDecimalCommas(data);
    List<Row> rows = new ArrayList<>();
    long count = 0;
    for (TextFile.Line line : data) {
      List<String> cells = new ArrayList<>();
      for (String cell : (decimalComma ? AT_SEMICOLONS : AT_COMMAS_TOO).split(line.text())) {
        if (++count > MAX_CELLS) {
          throw new InputException(name, line.number(), "more than " + MAX_CELLS + " cells");
        }
        cells.add(cell.replace(',', '.'));
      }
      while (cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      rows.add(new Row(line.number(), cells));
    }
    return rows;
  }

  /** Drops a comment, and the quotes and brackets of CSV, JSON and Python. */
  private static String bare(String line) {
    return line.replaceFirst("#.*", "")
        .replaceAll("[\"\\[\\]]", " ")
        .replace('\u2212', '-')
        .replace(" %", "%")
        .strip();
  }

  /** Without a point or a fraction, a comma could only separate zeros from a single one. */
  private static boolean hasDecimalCommas(List<TextFile.Line> data) {
    if (data.stream().anyMatch(line -> line.text().contains(".") || line.text().contains("/"))) {
      return false;
    }
    Pattern comma = Pattern.compile(data.size() == 1 ? "\\d,(\\d\\d|[2-9])" : "\\d,\\d");
    return data.stream().anyMatch(line -> comma.matcher(line.text()).find());
  }

  /** Returns the column of probabilities in a table that numbers its rows, and -1 for a list. */
  private static int probabilityColumn(List<Row> rows, String name) throws InputException {
    int width =
        rows.size() < 2 ? 0 : rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    int[] numeric =
        IntStream.range(0, Math.min(width, MAX_COLUMNS))
            .filter(
                column -> rows.stream().anyMatch(row -> NUMBER.matcher(row.cell(column)).matches()))
            .toArray();
    int[] others =
        IntStream.of(numeric)
            .filter(column -> !counts(rows, column, 0) && !counts(rows, column, 1))
            .toArray();
    if (others.length == numeric.length || others.length == 0) {
      return -1;
    }
    if (others.length > 1) {
      throw new InputException(
          name, "several columns hold numbers beside the indices; keep only the probabilities");
    }
    return others[0];
  }

  private static boolean counts(List<Row> rows, int column, int first) {
    return IntStream.range(0, rows.size())
        .allMatch(
            i -> List.of("" + (first + i), (first + i) + ".0").contains(rows.get(i).cell(column)));
  }

  private static double probability(String cell, String name, long line) throws InputException {
    Matcher number = NUMBER.matcher(cell);
    if (!number.matches()) {
      String fault =
          cell.isEmpty() ? "a probability is missing" : Lines.shown(cell) + " is not a number";
      throw new InputException(name, line, fault);
    }
    double divisor =
        number.group(2) != null
            ? Double.parseDouble(number.group(2))
            : number.group(3) != null ? 100 : 1;
    double value = Double.parseDouble(number.group(1)) / divisor;
    if (value < 0) {
      throw new InputException(name, line, "the probability " + Lines.shown(cell) + " is negative");
    }
    if (!(value < 2)) {
      throw new InputException(
          name, line, Lines.shown(cell) + " is no probability; the values must sum to 1");
    }
    return value;
  }
}
