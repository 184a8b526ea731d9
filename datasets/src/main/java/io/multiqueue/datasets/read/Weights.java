package io.multiqueue.datasets.read;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.io.Lines;

/**
 * Parses weights. A weight travels as one {@code long}: an integer as itself, and any other number
 * as the complement of its double's bits, which is negative.
 */
public final class Weights {
  /** The infinite weight of an edge that cannot be used. */
  public static final long CLOSED = ~Double.doubleToLongBits(Double.POSITIVE_INFINITY);

  /** Ends a message about a weight that cannot be read. */
  public static final String WAY_OUT = "; --weight none reads the graph without weights";

  private static final double EXACT_INTEGERS = 0x1p53;

  private Weights() {}

  /** Parses the current field. */
  public static long of(Lines line) throws InputException {
    return line.digits() >= 0 ? line.digits() : parse(line.field(), line);
  }

  /** Parses a part of the current line. */
  public static long parse(String text, Lines line) throws InputException {
    try {
      return parse(text);
    } catch (NumberFormatException failure) {
      throw line.fault(failure.getMessage() + WAY_OUT);
    }
  }

  /** Parses a number with a decimal point; the exception's message is meant for the user. */
  public static long parse(String text) {
    if (!isNumber(text)) {
      if (isInfinite(text)) {
        return CLOSED;
      }
      throw new NumberFormatException(
          text.isEmpty()
              ? "the weight is missing"
              : "the weight is no number: " + Lines.shown(text));
    }
    double value = Double.parseDouble(text);
    if (value < 0) {
      throw new NumberFormatException("a negative weight: " + Lines.shown(text));
    }
    if (value >= EXACT_INTEGERS && skipDigits(text, 1) == text.length()) {
      try {
        return Long.parseLong(text);
      } catch (NumberFormatException tooLarge) {
        throw new NumberFormatException("the weight does not fit 63 bits: " + Lines.shown(text));
      }
    }
    if (Double.isInfinite(value)) {
      throw new NumberFormatException("the weight is too large: " + Lines.shown(text));
    }
    return of(value);
  }

  /** Encodes a non-negative double. 5.0 is the integer 5, however a program has spelled it. */
  public static long of(double value) {
    return value < EXACT_INTEGERS && value == Math.rint(value)
        ? (long) value
        : ~Double.doubleToLongBits(value);
  }

  /** Encodes a non-negative double as a real, even if it is whole. */
  public static long ofReal(double value) {
    return ~Double.doubleToLongBits(Math.abs(value));
  }

  public static double toDouble(long weight) {
    return weight >= 0 ? (double) weight : Double.longBitsToDouble(~weight);
  }

  /** Returns whether the text is infinity, as R, Python, Java, C or a person writes it. */
  public static boolean isInfinite(String text) {
    String word = text.startsWith("+") ? text.substring(1) : text;
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity") || word.equals("∞");
  }

  /** Unlike Java's parser, takes no "NaN", "0x1p3" or "12d". */
  public static boolean isNumber(String text) {
    int start = skipSign(text, 0);
    int at = skipDigits(text, start);
    int digits = at - start;
    if (text.startsWith(".", at)) {
      int fraction = at + 1;
      at = skipDigits(text, fraction);
      digits += at - fraction;
    }
    if (text.startsWith("e", at) || text.startsWith("E", at)) {
      int exponent = skipSign(text, at + 1);
      at = skipDigits(text, exponent);
      if (at == exponent) {
        return false;
      }
    }
    return digits > 0 && at == text.length();
  }

  private static int skipSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
