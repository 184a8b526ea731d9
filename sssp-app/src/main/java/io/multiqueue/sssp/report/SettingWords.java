package io.multiqueue.sssp.report;

import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A design's parameters as a phrase: "c = 2, n = 32, batch = 64". */
public final class SettingWords {
  private SettingWords() {}

  /**
   * Leaves out a stickiness of 1 and choices that need not differ, as the plain MultiQueue has
   * neither.
   */
  public static String of(Map<String, Double> parameters) {
    List<String> words = new ArrayList<>();
    parameters.forEach(
        (key, value) -> {
          if (key.equals(Parameter.DISTINCT.key())) {
            if (value != 0) {
              words.add("distinct");
            }
          } else if (key.equals(Parameter.RENUMBER.key())) {
            if (value != 0) {
              words.add("renumbered");
            }
          } else if (Parameter.CHOSEN_BY_GRAPH.contains(key) && value == Parameter.BY_GRAPH) {
            words.add("default " + key);
          } else if (!key.equals(Parameter.STICKINESS.key()) || value != 1) {
            words.add(Parameter.nameOf(key) + " = " + number(value));
          }
        });
    return String.join(", ", words);
  }

  /** Returns "4 threads" or "4 virtual threads". */
  public static String threads(int count, ThreadKind kind) {
    return Numbers.counted(count, kind.isTimed() ? "thread" : "virtual thread");
  }

  /** Returns the phrase with a comma before it, or nothing if it is empty. */
  public static String appended(Map<String, Double> parameters) {
    String words = of(parameters);
    return words.isEmpty() ? "" : ", " + words;
  }

  /** Returns a parameter's value in full. */
  public static String number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Numbers.count((long) value);
    }
    return Math.abs(value) > 1e-6 && Math.abs(value) < 1e15
        ? Numbers.plain(value)
        : Double.toString(value);
  }
}
