package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.report.study.Cell.values;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.report.WasteCharts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** What a setting costs in waste and rank error, beside the predictions. */
final class QualityCharts {
  private static final int LEAST_POINTS = 3;
  private static final int MOST_CHARTS_OF_SETTINGS = 2;
  private static final int CURVE_POINTS = 24;

  private QualityCharts() {}

  static void draw(Charts charts) {
    Map<Cell.Slice, List<Cell>> slices =
        Cell.grouped(charts.results().atMostThreads(), Cell::slice);
    slices.values().stream()
        .filter(
            slice ->
                Charts.vary(values(slice, Cell::waste), LEAST_POINTS)
                    && !variedParameters(slice).isEmpty())
        .sorted(Comparator.<List<Cell>>comparingInt(List::size).reversed())
        .limit(MOST_CHARTS_OF_SETTINGS)
        .forEach(slice -> wasteAgainstSetting(charts, slice));
    rankErrorAgainstPrediction(charts, slices);
    wasteAgainstRankError(charts, slices);
  }

  /** Draws waste against the parameter with the most values, which among equals is n. */
  private static void wasteAgainstSetting(Charts charts, List<Cell> cells) {
    Cell.Slice slice = cells.get(0).slice();
    String across = variedParameters(cells).get(0);
    String name = Parameter.nameOf(across);
    String title = charts.title("Waste against " + name + ": " + charts.results().label(slice));
    boolean positive = cells.stream().allMatch(cell -> cell.value(across) > 0);
    XyChart chart =
        across.equals(Parameter.QUEUES.key())
            ? WasteCharts.againstQueues(title)
            : Chart.xy(
                title, positive ? Axis.log2(name) : Axis.linear(name), Axis.log("waste").percent());
    List<String> others = variedParameters(cells).stream().skip(1).toList();
    boolean anyBar = false;
    for (List<Cell> line :
        Cell.grouped(cells, cell -> others.stream().map(cell::value).toList()).values()) {
      String words = SettingWords.of(Maps.filterKeys(line.get(0).parameters(), others::contains));
      String series = words.isEmpty() ? slice.engine() : words;
      double[] xs = values(line, cell -> cell.value(across));
      anyBar |=
          Charts.lineWithBars(
              chart, series, xs, line.stream().map(cell -> cell.interval("waste")).toList());
      chart.dashed(series + ", forecast", xs, values(line, QualityCharts::shownForecast));
      chart.sameColour(series + ", forecast", series);
    }
    charts.add(
        chart,
        "Which settings waste little?"
            + Charts.barsCaption(anyBar)
            + (cells.stream().anyMatch(cell -> shownForecast(cell) > 0)
                ? " Dashed: our forecast, up to a predicted rank error of half the frontier."
                : "")
            + (cells.stream().anyMatch(cell -> cell.waste() == 0)
                ? " Settings with no waste are not drawn."
                : ""));
  }

  /**
   * Returns the parameters that have several values among these cells, the one with the most first.
   */
  private static List<String> variedParameters(List<Cell> cells) {
    ToLongFunction<String> count =
        key -> cells.stream().map(cell -> cell.value(key)).distinct().count();
    return cells.get(0).parameters().keySet().stream()
        .filter(key -> count.applyAsLong(key) > 1)
        .sorted(
            Comparator.comparingLong(count)
                .thenComparing(Parameter.QUEUES.key()::equals)
                .reversed())
        .toList();
  }

  /** Far beyond its range the forecast says nothing, and would only hide the data. */
  private static double shownForecast(Cell cell) {
    return cell.isPredicted() && cell.predictedRankError() <= cell.mean("frontier") / 2
        ? cell.mean("predicted_waste")
        : Double.NaN;
  }

  private static void rankErrorAgainstPrediction(
      Charts charts, Map<Cell.Slice, List<Cell>> slices) {
    List<Cell> cells =
        slices.values().stream()
            .flatMap(List::stream)
            .filter(
                cell -> cell.isPredicted() && cell.predictedRankError() > 0 && cell.rankError() > 0)
            .toList();
    double[] predicted = values(cells, Cell::predictedRankError);
    if (!Charts.vary(predicted, LEAST_POINTS)) {
      return;
    }
    XyChart chart =
        Chart.xy(
            charts.title("Rank error against the paper's prediction"),
            Axis.log("predicted mean rank error"),
            Axis.log("mean rank error in Dijkstra"));
    Cell.grouped(cells, Cell::slice)
        .forEach(
            (slice, points) ->
                chart.scatter(
                    charts.results().label(slice),
                    values(points, Cell::predictedRankError),
                    values(points, Cell::rankError)));
    double[] ends = {Doubles.min(predicted), Doubles.max(predicted)};
    chart.dashed("as predicted", ends, ends).black("as predicted");
    double frontier = charts.results().frontier();
    boolean nearFrontier = ends[1] > frontier / 10;
    if (nearFrontier) {
      chart.vertical("frontier", frontier);
    }
    charts.add(
        chart,
        "Does the theorem hold here? Each point is one setting."
            + (nearFrontier
                ? " The theorem assumes endless queues, which fails toward the frontier."
                : ""));
  }

  private static void wasteAgainstRankError(Charts charts, Map<Cell.Slice, List<Cell>> slices) {
    List<Cell> all = slices.values().stream().flatMap(List::stream).toList();
    List<Cell> drawn =
        all.stream().filter(cell -> cell.waste() > 0 && cell.rankError() > 0).toList();
    if (!Charts.vary(values(drawn, Cell::rankError), LEAST_POINTS)) {
      return;
    }
    XyChart chart =
        Chart.xy(
            charts.title("Waste against rank error"),
            Axis.log("mean rank error"),
            Axis.log("waste").percent());
    Map<Cell.Slice, List<Cell>> series = Cell.grouped(drawn, Cell::slice);
    // A slice with nothing to draw still takes its turn, so that a design keeps its marker.
    slices.forEach(
        (slice, cells) ->
            chart.scatter(
                charts.results().label(slice),
                values(cells, Cell::rankError),
                values(cells, Cell::waste)));
    // Among many designs, curves would only hide the points.
    Optional<PowerLaw> fit =
        series.size() == 1
            ? PowerLaw.fit(all.stream().filter(cell -> series.containsKey(cell.slice())).toList())
            : Optional.empty();
    fit.ifPresent(
        law -> {
          double[] xs =
              IntStream.rangeClosed(0, CURVE_POINTS)
                  .mapToDouble(
                      i -> law.from() * Math.pow(law.to() / law.from(), (double) i / CURVE_POINTS))
                  .toArray();
          String name = "exponent " + law.exponentText();
          chart.line(name, xs, Arrays.stream(xs).map(law::at).toArray()).black(name);
        });
    charts.add(
        chart,
        "Does the rank error decide the waste? Each point is one setting."
            + (drawn.size() < all.size()
                ? " Those with no waste or no rank error are not drawn."
                : "")
            + fit.map(
                    law ->
                        " The line is a power"
                            + (law.floor() > 0 ? " above a floor" : "")
                            + ", fitted to the "
                            + PowerLaw.SCOPE
                            + ".")
                .orElse(""));
  }
}
