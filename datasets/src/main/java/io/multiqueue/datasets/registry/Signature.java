package io.multiqueue.datasets.registry;

import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.io.IOException;
import java.util.regex.Pattern;

/** What a text format is known by. The part that does not apply is empty. */
record Signature(String header, String start) {
  static final Signature NONE = new Signature("", "");

  /** Takes a line's first fields, each as {@link Lines#isOneOf} does or * for any. */
  static Signature header(String fields) {
    return new Signature(fields, "");
  }

  /**
   * Takes the pattern of how a file begins without its comments, or of its XML root in brackets.
   */
  static Signature start(String regex) {
    return new Signature("", regex);
  }

  /** Looks for the header, which must come before the first row of numbers. */
  boolean hasHeaderIn(Input input) throws IOException {
    String[] fields = header.split(" ", -1);
    Lines lines = input.preview();
    while (!header.isEmpty()
        && lines.nextFilled()
        && (lines.digits() < 0 || !lines.nextField() || lines.digits() < 0)) {
      lines.rewind();
      int found = 0;
      while (found < fields.length
          && lines.nextField()
          && (fields[found].equals("*") || lines.isOneOf(fields[found]))) {
        found++;
      }
      if (found == fields.length) {
        return true;
      }
    }
    return false;
  }

  boolean begins(String text) {
    return !start.isEmpty() && Pattern.compile(start).matcher(text).lookingAt();
  }
}
