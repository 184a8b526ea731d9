package io.multiqueue.sssp.study;

import io.multiqueue.datasets.io.FormulaGuard;
import io.multiqueue.sssp.measure.Caveat;
import java.util.ArrayList;
import java.util.List;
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
  void check(Case planned) {
    NUMBERS.forEach(this::number);
    List.of("ideal_speedup", "handoffs", "scans", "delta", "region", "trial", "adjusted_rank_error")
        .forEach(this::numberIfPresent);
    String engine = text("engine").strip();
    if (!engine.equalsIgnoreCase(planned.engine())) {
      throw new IllegalArgumentException(
          "the engine is '" + engine + "', but this run is planned for " + planned.engine());
    }
    List<String> needed = new ArrayList<>(List.of("threads", "frontier"));
    if (planned.threadKind().isParallel()) {
      needed.addAll(List.of("waste", "rank_error_mean"));
    }
    if (planned.threadKind().isTimed()) {
      needed.add("time_ms");
    }
    for (String column : needed) {
      if (Double.isNaN(number(column))) {
        throw new IllegalArgumentException(column + " is empty");
      }
    }
    List.of("graph", "source", "seed", "verified", "caveats").forEach(this::text);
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

  /** Returns NaN also where the row is from a release that had no such column. */
  public double numberIfPresent(String column) {
    return cells.containsKey(column) ? number(column) : Double.NaN;
  }

  public int run() {
    return (int) number("run");
  }

  boolean verified() {
    return Boolean.parseBoolean(text("verified").strip());
  }

  public boolean has(Caveat caveat) {
    return List.of(text("caveats").split(" ")).contains(caveat.code());
  }
}
