package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Estimate;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, over the many magnitudes that the theory reaches. */
final class Words {
  static final String NONE = Table.NONE;

  private Words() {}

  /** Returns a computed value to seven digits. */
  static String number(double value) {
    return digits(value, 7);
  }

  static String number(long count) {
    return Numbers.count(count);
  }

  /** Returns a simulated value to four digits. */
  static String measured(double value) {
    return digits(value, 4);
  }

  /** Returns an approximate count to four digits, whatever its size. */
  static String rounded(long count) {
    return measured(new BigDecimal(count).round(new MathContext(4)).doubleValue());
  }

  /** Returns a value that the user gave. */
  static String exactly(double value) {
    return isOrdinary(value) ? Numbers.plain(value) : number(value);
  }

  /** Returns a mean and its interval, to the interval's second digit. */
  static String estimate(Estimate estimate) {
    if (!(estimate.halfWidth() > 0)) {
      return measured(estimate.mean());
    }
    if (!isOrdinary(estimate.halfWidth())) {
      return measured(estimate.mean()) + " +/- " + digits(estimate.halfWidth(), 2);
    }
    int decimals = Math.max(0, 1 - (int) Math.floor(Math.log10(estimate.halfWidth())));
    String form = "%,." + decimals + "f";
    return String.format(Locale.ROOT, form + " +/- " + form, estimate.mean(), estimate.halfWidth());
  }

  static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static String digits(double value, int digits) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    if (isOrdinary(value)) {
      return value == Math.rint(value) ? number((long) value) : Numbers.significant(value, digits);
    }
    return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
        .replaceFirst("\\.?0*e\\+?", "e");
  }

  private static boolean isOrdinary(double value) {
    return value == 0 || (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e10);
  }
}
