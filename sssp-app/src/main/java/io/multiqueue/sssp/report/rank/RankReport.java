package io.multiqueue.sssp.report.rank;

import com.google.common.collect.Lists;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.Table;
import io.multiqueue.sssp.report.Outline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Time, waste and rank error by the target's Dijkstra rank, in classes from one power of two to the
 * next.
 *
 * @param lines at least one
 */
public record RankReport(Query.Kind search, String graph, List<Line> lines) {
  public static final String RANK_MEANING =
      "A target's Dijkstra rank is the number of vertices that Dijkstra's algorithm scans before it has that distance.";

  public static final String PAY_MEANING =
      "Threads pay from the rank on where an engine beats both dijkstra and itself on one thread, in each class with 3 pairs or more: by a tenth (if modelled, by the model's error), and with its 95% interval, which stands in brackets.";

  public static final String ON_ASTAR = "Every engine runs A*, so dijkstra is sequential A* here.";

  static final String PREDICTED = "predicted";

  /** Returns what reports call a search. */
  public static String nameOf(Query.Kind search) {
    return search == Query.Kind.ASTAR ? "A*" : "Dijkstra's search for a target";
  }

  public String subject() {
    return nameOf(search) + " on " + graph;
  }

  /** Says from which rank on each engine's threads pay. */
  public List<String> findings() {
    return PayOff.among(lines).stream().map(PayOff::sentence).toList();
  }

  /** Returns one row for each line, over all its pairs. */
  public Table totals() {
    List<List<String>> rows =
        Outline.rows("engine", "figures", "mean time", "scans", "waste", "repeated", "needless");
    for (Line line : lines) {
      List<Sample> all = line.samples();
      rows.add(
          List.of(
              line.name(),
              line.kind().figures(),
              line.clock().text(Sample.mean(all, line.clock())),
              Metric.SCANS.text(Sample.mean(all, Metric.SCANS)),
              Metric.WASTE.text(Sample.share(all, Metric.WASTED_SCANS)),
              Metric.WASTE.text(Sample.share(all, Metric.REPEATED_SCANS)),
              Metric.WASTE.text(Sample.share(all, Metric.NEEDLESS_SCANS))));
    }
    return Table.of(rows).withoutEmptyColumns();
  }

  /** A figure of one line, for each class of ranks. */
  private record Column(
      String heading,
      Line line,
      ToDoubleFunction<List<Sample>> value,
      DoubleFunction<String> format) {}

  /** Returns the tables by class, with a column for each line. */
  public List<Table> tables() {
    List<Table> tables = new ArrayList<>();
    for (List<Line> place : timedByPlace()) {
      Metric clock = place.get(0).clock();
      List<Column> times =
          place.stream()
              .map(
                  line ->
                      new Column(
                          line.shortName(),
                          line,
                          some -> Sample.quartile(Sample.column(some, clock), 2),
                          ms -> Numbers.significant(ms, 3)))
              .toList();
      tables.add(table("Median time in ms (" + place.get(0).kind().figures() + ").", "", times));
    }
    List<Column> wastes =
        relaxed(Metric.WASTED_SCANS).stream()
            .map(
                line ->
                    new Column(
                        line.shortName(),
                        line,
                        some -> Sample.share(some, Metric.WASTED_SCANS),
                        Metric.WASTE::text))
            .toList();
    if (!wastes.isEmpty()) {
      tables.add(table("Waste (" + kinds(relaxed(Metric.WASTED_SCANS)) + ").", "", wastes));
    }
    List<Column> errors = new ArrayList<>();
    for (Line line : relaxed(Metric.RANK_ERROR)) {
      errors.add(
          new Column(
              line.shortName(),
              line,
              some -> Sample.mean(some, Metric.RANK_ERROR),
              Metric.RANK_ERROR::bare));
      if (line.has(Metric.PREDICTED_RANK_ERROR)) {
        errors.add(new Column(PREDICTED, line, RankReport::predicted, Metric.RANK_ERROR::bare));
      }
    }
    if (!errors.isEmpty()) {
      tables.add(
          table(
              "Mean rank error (" + kinds(relaxed(Metric.RANK_ERROR)) + ").",
              onPredictions(),
              errors));
    }
    return tables;
  }

  /** The theorem needs a long queue, which a short search never has. */
  static double predicted(List<Sample> some) {
    return 2 * some.stream().filter(Sample::fitsTheorem).count() > some.size()
        ? Sample.mean(some, Metric.PREDICTED_RANK_ERROR)
        : Double.NaN;
  }

  String onPredictions() {
    return relaxed(Metric.PREDICTED_RANK_ERROR).isEmpty()
        ? ""
        : " Walzer and Williams's prediction is given only where most searches have a queue ten times as long, and few ties.";
  }

  private Table table(String title, String notes, List<Column> columns) {
    List<List<String>> rows =
        Outline.rows(
            Stream.concat(Stream.of("rank from", "pairs"), columns.stream().map(Column::heading))
                .toArray(String[]::new));
    List<NavigableMap<Long, List<Sample>>> classes =
        columns.stream().map(column -> column.line().byClass()).toList();
    classes
        .get(0)
        .forEach(
            (rank, samples) -> {
              List<String> row =
                  Lists.newArrayList(Numbers.count(rank), Numbers.count(samples.size()));
              for (int i = 0; i < columns.size(); i++) {
                double value =
                    columns
                        .get(i)
                        .value()
                        .applyAsDouble(classes.get(i).getOrDefault(rank, List.of()));
                row.add(Double.isFinite(value) ? columns.get(i).format().apply(value) : Table.NONE);
              }
              rows.add(row);
            });
    return new Table(title, " The number after an engine is its threads." + notes, 1, rows);
  }

  /** Returns the same figures for JSON. */
  public List<Fields> fields() {
    IdentityHashMap<Line, PayOff> payOffs = new IdentityHashMap<>();
    PayOff.among(lines).forEach(payOff -> payOffs.put(payOff.line(), payOff));
    return lines.stream()
        .map(
            line -> {
              PayOff payOff = payOffs.get(line);
              return new Fields()
                  .put("engine", line.engine())
                  .put("kind", line.kind().figures())
                  .put("threads", line.threads())
                  .put("threads_pay_from_rank", payOff == null ? null : payOff.fromRank())
                  .put("threads_pay_from_distance", payOff == null ? null : payOff.fromDistance())
                  .put(
                      "classes",
                      line.byClass().entrySet().stream()
                          .map(one -> fields(line, one.getKey(), one.getValue()))
                          .toList());
            })
        .toList();
  }

  private static Fields fields(Line line, long rank, List<Sample> samples) {
    return new Fields()
        .put("rank_from", rank)
        .put("pairs", samples.size())
        .put(line.clock().key(), Sample.quartile(Sample.column(samples, line.clock()), 2))
        .put(Metric.WASTE.key(), Sample.share(samples, Metric.WASTED_SCANS))
        .put(Metric.RANK_ERROR.key(), Sample.mean(samples, Metric.RANK_ERROR))
        .put(Metric.PREDICTED_RANK_ERROR.key(), predicted(samples));
  }

  /** Adds the charts. Their titles end in {@code suffix}. */
  public void draw(Page page, String suffix) {
    if (lines.stream().anyMatch(line -> line.byClass().size() > 1)) {
      new RankCharts(this, page, suffix).draw();
    }
  }

  Collection<List<Line>> timedByPlace() {
    return lines.stream()
        .filter(line -> line.has(line.clock()))
        .collect(Collectors.groupingBy(Line::place, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Returns the lines on the most threads that have a metric. */
  List<Line> relaxed(Metric metric) {
    int most = lines.stream().mapToInt(Line::threads).max().orElse(1);
    return lines.stream()
        .filter(line -> line.kind().isParallel() && line.threads() == most && line.has(metric))
        .toList();
  }

  static String kinds(List<Line> shown) {
    return shown.stream()
        .map(line -> line.kind().figures())
        .distinct()
        .collect(Collectors.joining(" and "));
  }
}
