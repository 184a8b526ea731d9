package io.multiqueue.sssp.report.rank;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Datum;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.Interval;
import io.multiqueue.sssp.report.ModelWords;
import io.multiqueue.sssp.report.PredictionWords;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The charts of a {@link RankReport}, whose titles end in {@code suffix}. */
record RankCharts(RankReport report, Page page, String suffix) {
  /** What stands for a class: a value, and perhaps the ends of a bar. */
  private record Point(double value, double low, double high) {
    Point(double value) {
      this(value, Double.NaN, Double.NaN);
    }
  }

  void draw() {
    for (List<Line> place : report.timedByPlace()) {
      drawTimes(place);
      place.stream()
          .filter(line -> line.isDijkstra() && place.size() > 1)
          .findAny()
          .ifPresent(dijkstra -> drawSpeedUps(place, dijkstra));
    }
    if (!report.relaxed(Metric.WASTED_SCANS).isEmpty()) {
      drawWaste(report.relaxed(Metric.WASTED_SCANS));
    }
    if (!report.relaxed(Metric.RANK_ERROR).isEmpty()) {
      drawRankErrors(report.relaxed(Metric.RANK_ERROR));
    }
  }

  private void drawTimes(List<Line> place) {
    Metric clock = place.get(0).clock();
    XyChart chart = chart("Time", place, Axis.log(clock.withUnit(clock.words() + " per query")));
    for (Line line : place) {
      add(
          chart,
          line,
          some -> {
            double[] times = Sample.column(some, clock);
            return new Point(
                Sample.quartile(times, 2), Sample.quartile(times, 1), Sample.quartile(times, 3));
          });
    }
    page.chart(
        chart,
        caption(
            place,
            "Each point is the median of a class, and its bar spans the middle half."
                + onTimes(place)));
  }

  private void drawSpeedUps(List<Line> place, Line dijkstra) {
    XyChart chart =
        chart(
            "Speed-up",
            place,
            Axis.log2(
                report.search() == Query.Kind.ASTAR
                    ? "speed-up over sequential A*"
                    : "speed-up over dijkstra"));
    chart.horizontal(dijkstra.name(), 1).look(dijkstra.name(), dijkstra.look());
    for (Line line : Iterables.filter(place, other -> !other.isDijkstra())) {
      add(
          chart,
          line,
          some -> {
            Interval speed = line.speedOver(dijkstra, some);
            return speed.isDependable()
                ? new Point(speed.mean(), speed.low(), speed.high())
                : new Point(speed.mean());
          });
    }
    page.chart(
        chart,
        caption(
            place,
            "Each point is the geometric mean of a class's ratios, pair by pair, and its bar the 95% interval."
                + onTimes(place)));
  }

  private void drawWaste(List<Line> lines) {
    XyChart chart = chart("Waste", lines, ChartStyle.cost(Metric.WASTE));
    lines.forEach(
        line -> add(chart, line, some -> new Point(Sample.share(some, Metric.WASTED_SCANS))));
    page.chart(
        chart,
        caption(lines, "Each point is the wasted scans of a class over its necessary ones."));
  }

  private void drawRankErrors(List<Line> lines) {
    XyChart chart = chart("Rank error", lines, ChartStyle.cost(Metric.RANK_ERROR));
    for (Line line : lines) {
      add(chart, line, some -> new Point(Sample.mean(some, Metric.RANK_ERROR)));
      NavigableMap<Long, List<Sample>> classes = line.byClass();
      String name = line.name() + ", " + RankReport.PREDICTED;
      chart
          .dashed(
              name,
              Doubles.toArray(classes.keySet()),
              classes.values().stream().mapToDouble(RankReport::predicted).toArray())
          .sameLook(name, line.name());
    }
    boolean isMeasured = lines.stream().anyMatch(line -> line.kind().isTimed());
    page.chart(
        chart,
        caption(
            lines,
            "Each point is the mean of a class."
                + report.onPredictions()
                + (isMeasured ? PredictionWords.TRACED : "")));
  }

  private XyChart chart(String what, List<Line> shown, Axis y) {
    return Chart.xy(
        what + " against Dijkstra rank (" + RankReport.kinds(shown) + ")" + suffix,
        Axis.log2("Dijkstra rank of the target"),
        y);
  }

  private static void add(XyChart chart, Line line, Function<List<Sample>, Point> ofClass) {
    List<Datum> data = new ArrayList<>();
    line.byClass()
        .forEach(
            (rank, samples) -> {
              Point point = ofClass.apply(samples);
              String setting = line.name() + "; " + Numbers.counted(samples.size(), "pair");
              data.add(
                  new Datum((double) rank, point.value(), point.low(), point.high(), setting, ""));
            });
    chart.markedLine(line.name(), data).look(line.name(), line.look());
  }

  private static String onTimes(List<Line> place) {
    Line first = place.get(0);
    return (first.kind().isTimed()
            ? " Measured on " + first.place() + "."
            : " On the " + first.place() + "." + ModelWords.ERROR)
        + place.stream()
            .map(Line::doubt)
            .filter(Objects::nonNull)
            .distinct()
            .map(doubt -> " Mind that " + doubt + ".")
            .collect(Collectors.joining());
  }

  private String caption(List<Line> shown, String meaning) {
    long pairs = shown.get(0).samples().stream().filter(Sample::isReached).count();
    int most = shown.stream().mapToInt(Line::threads).max().orElse(1);
    String settings =
        shown.stream()
            .filter(line -> line.threads() == most && !line.setting().isEmpty())
            .map(line -> " Engine " + line.name() + " has " + line.setting() + ".")
            .collect(Collectors.joining());
    return (report.subject() + ", for " + Numbers.counted(pairs, "pair") + ". ")
        + (report.search() == Query.Kind.ASTAR ? RankReport.ON_ASTAR + " " : "")
        + (RankReport.RANK_MEANING
            + " A class holds the ranks from a power of two up to the next. ")
        + meaning
        + settings;
  }
}
