package io.multiqueue.sssp.study;

import com.google.common.collect.Sets;
import io.multiqueue.datasets.io.FormulaGuard;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One line of runs.csv, as its cells by column. */
public final class RunRow {
  private final RowBlock block;
  private final int index;

  /** Adds a row to a block. */
  RunRow(RowBlock block, String[] cells) {
    this.block = block;
    index = block.add(cells);
  }

  /** Makes a row that stands alone. */
  public RunRow(Map<String, String> cells) {
    this(
        new RowBlock(RowBlock.header(cells.keySet()), new RowBlock.Origin(new Shard(1, 1), null)),
        cells.values().toArray(String[]::new));
  }

  Set<String> columns() {
    return block.header.keySet();
  }

  /** Returns its cells as they are written; empty ones for columns that it lacks. */
  List<String> cells(Collection<String> columns) {
    return columns.stream()
        .map(block.header::get)
        .map(at -> at == null ? "" : block.text(index, at))
        .toList();
  }

  boolean sameAs(RunRow other) {
    Set<String> columns = Sets.union(columns(), other.columns());
    return cells(columns).equals(other.cells(columns));
  }

  /** Returns the shard whose folder it is from. */
  public Shard shard() {
    return block.origin.shard();
  }

  /** Returns the processor of a timed row. */
  String cpu() {
    String named = hasColumn("cpu") ? text("cpu") : "";
    return named.isBlank()
        ? Objects.requireNonNullElse(block.origin.earlierCpu(), "unknown CPU")
        : named;
  }

  /** Returns what tells its node from others; nothing if its release did not say. */
  public String node() {
    return hasColumn("node") ? text("node") : "";
  }

  public int trial() {
    return (int) number("trial");
  }

  private boolean hasColumn(String column) {
    return block.header.containsKey(column);
  }

  private int position(String column) {
    Integer position = block.header.get(column);
    if (position == null) {
      throw new IllegalArgumentException("the column " + column + " is missing");
    }
    return position;
  }

  /** Reads every cell that a report uses, so that a bad one is refused where it stands. */
  void check(Case planned) {
    if (!(trial() >= 1 && trial() <= Plan.MAX_RUNS)) {
      throw new IllegalArgumentException("trial is '" + text("trial") + "', not a count from 1");
    }
    Stream.of("threads", "choices", "queues", "stickiness").forEach(this::number);
    Parameter.CHOSEN_BY_GRAPH.forEach(this::parameter);
    distance();
    String engine = text("engine").strip();
    if (!engine.equalsIgnoreCase(planned.engine())) {
      throw new IllegalArgumentException(
          "the engine is '" + engine + "', but this run is planned for " + planned.engine());
    }
    for (Metric metric : Metric.values()) {
      if (Double.isNaN(value(metric)) && isDue(metric, planned) && metric.hasColumnIn(schema())) {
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
    return metric.isDueOn(planned.threadKind())
        && !(metric.isZeroIfExact()
            && (has(Caveat.PROGRAM) || (hasTarget() && value(Metric.SCANS) == 0)));
  }

  public boolean hasTarget() {
    return hasColumn("target") && !text("target").isEmpty();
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
    return FormulaGuard.remove(block.text(index, position(column)));
  }

  /** Returns NaN for an empty cell. */
  private double number(String column) {
    try {
      return block.number(index, position(column));
    } catch (NumberFormatException notANumber) {
      throw new IllegalArgumentException(
          column + " is '" + text(column).strip() + "', not a number", notANumber);
    }
  }

  /** Returns NaN where the run has no value, or is from a release that had no such column. */
  public double value(Metric metric) {
    return metric.from(
        stored ->
            hasColumn(stored.key()) || stored.hasColumnIn(schema())
                ? number(stored.key())
                : Double.NaN);
  }

  /**
   * Returns the value that the design used, or NaN if it has no such parameter. A switch is 0 or 1.
   */
  public double parameter(String key) {
    if (!hasColumn(key)) {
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
    return hasColumn("pinned") && Boolean.parseBoolean(text("pinned").strip());
  }

  /**
   * Returns what completes "it has no modelled time, because it", if a machine was modelled and it
   * has none.
   */
  public Optional<String> whyNotModelled() {
    return Optional.of("not_modelled")
        .filter(this::hasColumn)
        .map(this::text)
        .filter(why -> !why.isBlank());
  }

  boolean isWrong() {
    return !Boolean.parseBoolean(text("verified").strip()) && !has(Caveat.UNVERIFIED);
  }

  public boolean has(Caveat caveat) {
    return (" " + text("caveats") + " ").contains(" " + caveat.code() + " ");
  }
}
