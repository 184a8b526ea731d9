package io.multiqueue.sssp.output;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Breaks text into lines, for any measure of width. */
public final class Wrapping {
  /** A blank that is not beside an equals sign, so that "n = 16" stays together. */
  private static final Splitter WORDS = Splitter.onPattern("(?<!=) (?!=)").omitEmptyStrings();

  private Wrapping() {}

  /** Breaks between words, and within one only if it is too long for a line. */
  public static List<String> lines(String text, double width, ToDoubleFunction<String> measure) {
    List<String> lines = new ArrayList<>();
    for (String word : WORDS.split(text)) {
      int last = lines.size() - 1;
      if (last >= 0 && measure.applyAsDouble(lines.get(last) + " " + word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
        continue;
      }
      StringBuilder line = new StringBuilder();
      for (int character : word.codePoints().toArray()) {
        if (!line.isEmpty()
            && measure.applyAsDouble(line + Character.toString(character)) > width) {
          lines.add(line.toString());
          line.setLength(0);
        }
        line.appendCodePoint(character);
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** Returns the least width at which no word is broken. */
  static double widestWord(String text, ToDoubleFunction<String> measure) {
    return WORDS.splitToStream(text).mapToDouble(measure).max().orElse(0);
  }
}
