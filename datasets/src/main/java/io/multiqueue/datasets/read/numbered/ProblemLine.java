package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import java.io.IOException;

/** The {@code p} line and the comments that all DIMACS and PACE files share. */
final class ProblemLine {
  private ProblemLine() {}

  /** Moves to the word after the {@code p}, past comments and any title. */
  static void find(Input input, Lines lines, String expected) throws IOException {
    while (lines.nextFilled()) {
      if (lines.is("p")) {
        lines.expect("the kind of problem");
        return;
      }
      boolean isArc = lines.is("a");
      if (isData(lines)) {
        String wayOut =
            isArc ? "; if there are only arcs, say --graph-format edges --columns 2,3" : "";
        throw lines.fault("data before the line '" + expected + "'" + wayOut);
      }
    }
    throw input.fault("the line '" + expected + "' is missing");
  }

  /** Returns whether a line begins with two numbers, or with a tag and a number. */
  static boolean isData(Lines line) {
    boolean start = line.digits() >= 0 || (line.length() == 1 && !isComment(line));
    return start && line.nextField() && line.digits() >= 0;
  }

  /** Returns whether the line, at its first field, is a comment. */
  static boolean isComment(Lines line) {
    int initial = line.initial();
    return initial == 'c' || initial == 'C' || initial == '#' || initial == '%';
  }
}
