package io.multiqueue.sssp.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.TypeConversionException;

/**
 * Whole numbers as people type them: {@code 1000000}, {@code 1e6}, and in a list {@code 2..256}.
 */
final class WholeNumbers {
  private static final String RANGE = "..";

  private WholeNumbers() {}

  static int toInt(String text) {
    return (int) parse(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  static long toLong(String text) {
    return parse(text, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private static long parse(String text, long least, long most) {
    try {
      BigDecimal value = new BigDecimal(text);
      if (value.compareTo(BigDecimal.valueOf(least)) < 0
          || value.compareTo(BigDecimal.valueOf(most)) > 0) {
        throw new TypeConversionException("'" + text + "' is out of range");
      }
      return value.longValueExact();
    } catch (NumberFormatException | ArithmeticException notWhole) {
      throw new TypeConversionException("'" + text + "' is not a whole number");
    }
  }

  /** Writes out each range in a list. A range doubles, and holds both ends: 2..12 is 2,4,8,12. */
  static String expandRanges(String list) {
    List<String> values = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      int dots = item.indexOf(RANGE);
      if (dots < 0) {
        values.add(item);
        continue;
      }
      String from = item.substring(0, dots);
      String to = item.substring(dots + RANGE.length());
      // In 2...8 the stray dot would pass for a decimal point.
      if (from.isEmpty() || to.isEmpty() || to.startsWith(".") || to.contains(RANGE)) {
        throw badRange(item);
      }
      long first = toLong(from);
      long last = toLong(to);
      if (first < 1 || last < first) {
        throw badRange(item);
      }
      for (long value = first; value < last; value = value > last / 2 ? last : 2 * value) {
        values.add(Long.toString(value));
      }
      values.add(Long.toString(last));
    }
    return String.join(",", values);
  }

  private static TypeConversionException badRange(String range) {
    return new TypeConversionException(
        "'" + range + "' is no range; a range doubles from at least 1 up to its end, as in 2..256");
  }
}
