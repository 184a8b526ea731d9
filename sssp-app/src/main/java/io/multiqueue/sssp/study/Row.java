package io.multiqueue.sssp.study;

import io.multiqueue.datasets.io.FormulaGuard;
import io.multiqueue.sssp.engine.Engine;
import io.multiqueue.sssp.measure.Caveat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One line of runs.csv, as its cells by column. */
public record Row(Map<String, String> cells) {
  private static final List<String> NUMBERS =
      List.of(
          "threads",
          "choices",
          "queues",
          "stickiness",
          "time_ms",
          "waste",
          "predicted_waste",
          "frontier",
          "rank_error_mean",
          "predicted_rank_error_mean");

  /** Reads every cell that a report uses, so that a bad one is refused where it stands. */
  void check() {
    NUMBERS.forEach(this::number);
    List<String> needed =
        engine().isRelaxed()
            ? List.of("run", "threads", "frontier", "choices", "queues", "waste", "rank_error_mean")
            : List.of("run", "threads", "frontier");
    for (String column : needed) {
      if (Double.isNaN(number(column))) {
        throw new IllegalArgumentException(column + " is empty");
      }
    }
    List.of("graph", "source", "verified", "caveats").forEach(this::text);
    if (text("checksum").contains("E+")) {
      throw new IllegalArgumentException(
          "the checksum "
              + text("checksum")
              + " was rounded, as by a spreadsheet; use the original file");
    }
  }

  public String text(String column) {
    String cell = cells.get(column);
    if (cell == null) {
      throw new IllegalArgumentException("the column " + column + " is missing");
    }
    return FormulaGuard.remove(cell);
  }

  /** Returns NaN for an empty cell. */
  public double number(String column) {
    String cell = text(column).strip();
    try {
      return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    } catch (NumberFormatException notANumber) {
      throw new IllegalArgumentException(column + " is '" + cell + "', not a number", notANumber);
    }
  }

  int run() {
    return (int) number("run");
  }

  public Engine engine() {
    String name = text("engine").strip();
    try {
      return Engine.valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException("no engine is called '" + name + "'", unknown);
    }
  }

  boolean verified() {
    return Boolean.parseBoolean(text("verified").strip());
  }

  public boolean has(Caveat caveat) {
    return List.of(text("caveats").split(" ")).contains(caveat.code());
  }
}
