package io.multiqueue.datasets.read.table;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Weights;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses the weights of a table, whose decimal mark may be a point or a comma. Most values show
 * which. One like 1,234 does not, and is accepted only if the user, another value or the delimiter
 * settles it.
 */
final class Decimals {
  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?[.,]?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?");
  private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9][0-9]{0,2}([.,'\u2019 \u00A0\u202F])[0-9]{3}(?:\\2[0-9]{3}){0,9})([.,][0-9]*)?");
  private static final String CHOOSE = "; say --decimal point or --decimal comma";

  /** A value, and where it stands. */
  private record Sighting(String text, long line) {}

  private final Input input;
  private final char given;
  private final char usual;

  /** The first value with each decimal mark: those that are sure, and those that are not. */
  private final Map<Character, Sighting> sure = new LinkedHashMap<>();

  private final Map<Character, Sighting> doubtful = new LinkedHashMap<>();

  /** A doubtful value that ends in 0. No program pads 4.500 so and then writes 3 without a mark. */
  private @Nullable Sighting padded;

  private boolean unmarked;

  Decimals(Input input, char given, char delimiter) {
    this.input = input;
    this.given = given;
    this.usual = delimiter == ';' ? ',' : '.';
  }

  static boolean looksNumeric(String text) {
    return NUMERIC.matcher(text).matches();
  }

  /** Returns the weight as {@link Weights} encodes it. */
  long parse(TableRow row, int column) throws InputException {
    if (row.number(column) >= 0) {
      unmarked = true;
      return row.number(column);
    }
    String text = row.text(column);
    try {
      if (text.indexOf(',') < 0 && text.indexOf('.') < 0) {
        unmarked = true;
      } else if (sure.containsKey('.') && Weights.isNumber(text)) {
        return Weights.parse(text);
      }
      return Weights.parse(withPoint(text, row.line()));
    } catch (NumberFormatException failure) {
      String place = column > 2 ? ", in column " + (column + 1) : "";
      throw input.fault(row.line(), failure.getMessage() + place + Weights.WAY_OUT);
    }
  }

  private String withPoint(String text, long line) throws InputException {
    if (given == 0 && DOUBTFUL.matcher(text).matches()) {
      doubtful.putIfAbsent(text.charAt(text.length() - 4), new Sighting(text, line));
      if (padded == null && text.endsWith("0")) {
        padded = new Sighting(text, line);
      }
      return text.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(text);
    String bare = text;
    if (grouped.matches() && grouped.group(2).charAt(0) != given) {
      String separator = grouped.group(2);
      String fraction = Objects.requireNonNullElse(grouped.group(3), "");
      if (!fraction.startsWith(separator)) {
        bare = grouped.group(1).replace(separator, "") + fraction;
        if (".,".contains(separator)) {
          see(separator.equals(".") ? ',' : '.', text, line);
        }
      }
    }
    String plain = bare.replace(',', '.');
    if (!Weights.isNumber(plain)) {
      return text;
    }
    if (plain.indexOf('.') >= 0) {
      see(bare.charAt(plain.indexOf('.')), text, line);
    }
    return plain;
  }

  private void see(char mark, String text, long line) throws InputException {
    if (given != 0 && mark != given) {
      throw input.fault(
          line, Lines.shown(text) + " does not have the decimal mark that --decimal names");
    }
    sure.putIfAbsent(mark, new Sighting(text, line));
    Sighting other = sure.get(mark == '.' ? ',' : '.');
    if (other != null) {
      throw input.fault(
          line,
          (Lines.shown(text) + " has another decimal mark than " + Lines.shown(other.text()))
              + (" in line " + other.line()));
    }
  }

  /** Refuses a value that was read as a fraction although its mark may group thousands. */
  void finish() throws InputException {
    char mark = sure.isEmpty() ? usual : sure.keySet().iterator().next();
    Sighting wrong = doubtful.get(mark == '.' ? ',' : '.');
    if (wrong == null && sure.isEmpty() && unmarked) {
      wrong = padded;
    }
    if (wrong != null) {
      throw input.fault(
          wrong.line(),
          "the mark in " + Lines.shown(wrong.text()) + " may group thousands" + CHOOSE);
    }
  }
}
