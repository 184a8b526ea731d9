package io.multiqueue.sssp.study;

import io.multiqueue.datasets.io.FormulaGuard;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One line of runs.csv, as its cells by column. */
public record RunRow(Map<String, String> cells) {
  /** Reads every cell that a report uses, so that a bad one is refused where it stands. */
  void check(Case planned) {
    Stream.of("trial", "threads", "choices", "queues", "stickiness").forEach(this::number);
    Parameter.CHOSEN_BY_GRAPH.forEach(this::parameter);
    distance();
    String engine = text("engine").strip();
    if (!engine.equalsIgnoreCase(planned.engine())) {
      throw new IllegalArgumentException(
          "the engine is '" + engine + "', but this run is planned for " + planned.engine());
    }
    for (Metric metric : Metric.values()) {
      if (Double.isNaN(value(metric)) && metric.hasColumnIn(schema()) && isDue(metric, planned)) {
        throw new IllegalArgumentException(metric.key() + " is empty");
      }
    }
    if (planned.threadKind().isModelled()
        && whyNotModelled().isEmpty()
        && !(value(Metric.MODELLED_TIME) > 0)) {
      throw new IllegalArgumentException(Metric.MODELLED_TIME.key() + " is empty");
    }
    List.of("graph", "source", "seed", "verified", "caveats").forEach(this::text);
    if (text("checksum").contains("E+")) {
      throw new IllegalArgumentException(
          "the checksum "
              + text("checksum")
              + " was rounded, as by a spreadsheet; use the original file");
    }
  }

  /**
   * Another program tells only what it likes, and a search that ends at its source has no rank
   * error.
   */
  private boolean isDue(Metric metric, Case planned) {
    boolean mayLackCosts = has(Caveat.PROGRAM) || (hasTarget() && value(Metric.SCANS) == 0);
    return metric.isDueOn(planned.threadKind()) && !(mayLackCosts && metric.isZeroIfExact());
  }

  public boolean hasTarget() {
    return cells.containsKey("target") && !text("target").isEmpty();
  }

  /** Returns what tells its query from the others: its source, and its target if it has one. */
  public String query() {
    return hasTarget() ? Manifest.pair(text("source"), text("target")) : text("source");
  }

  /** Returns the distance to its target; NaN if there is none. */
  public double distance() {
    return hasTarget() ? number("distance") : Double.NaN;
  }

  public String text(String column) {
    String cell = cells.get(column);
    if (cell == null) {
      throw new IllegalArgumentException("the column " + column + " is missing");
    }
    return FormulaGuard.remove(cell);
  }

  /** Returns NaN for an empty cell. */
  private double number(String column) {
    String cell = text(column).strip();
    try {
      return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    } catch (NumberFormatException notANumber) {
      throw new IllegalArgumentException(column + " is '" + cell + "', not a number", notANumber);
    }
  }

  /** Returns NaN where the run has no value, or is from a release that had no such column. */
  public double value(Metric metric) {
    return metric.from(
        stored ->
            cells.containsKey(stored.key()) || stored.hasColumnIn(schema())
                ? number(stored.key())
                : Double.NaN);
  }

  /**
   * Returns the value that the design used, or NaN if it has no such parameter. A switch is 0 or 1.
   */
  public double parameter(String key) {
    if (!cells.containsKey(key)) {
      return Double.NaN;
    }
    return switch (text(key).strip().toLowerCase(Locale.ROOT)) {
      case "true" -> 1;
      case "false" -> 0;
      default -> number(key);
    };
  }

  public int schema() {
    return (int) number("schema");
  }

  public int run() {
    return (int) number("run");
  }

  public boolean isPinned() {
    return cells.containsKey("pinned") && Boolean.parseBoolean(text("pinned").strip());
  }

  /**
   * Returns what completes "it has no modelled time, because it", if a machine was modelled and it
   * has none.
   */
  public Optional<String> whyNotModelled() {
    return Optional.of("not_modelled")
        .filter(cells::containsKey)
        .map(this::text)
        .filter(why -> !why.isBlank());
  }

  boolean isWrong() {
    return !Boolean.parseBoolean(text("verified").strip()) && !has(Caveat.UNVERIFIED);
  }

  public boolean has(Caveat caveat) {
    return List.of(text("caveats").split(" ")).contains(caveat.code());
  }
}
