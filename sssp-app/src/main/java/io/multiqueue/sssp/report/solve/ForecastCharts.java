package io.multiqueue.sssp.report.solve;

import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.HeatMap;
import io.multiqueue.sssp.chart.Look;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.PredictionWords;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The waste that our model forecasts for other c and n, with a solve's own runs among it. */
final class ForecastCharts {
  private static final String OUT_OF_RANGE = "outside the model's range";

  /** The settings that are drawn have rank errors between the frontier divided by these. */
  private static final int LOWEST_DIVISOR = 200;

  private static final int HIGHEST_DIVISOR = 4;

  private record Point(double choices, int queues, Prediction prediction) {
    double waste() {
      return prediction.waste();
    }

    boolean has(Caveat caveat) {
      return caveat == Caveat.FORECAST_OUT_OF_RANGE
          ? !prediction.wasteInRange()
          : prediction.concerns().keySet().stream().map(Caveat::of).anyMatch(caveat::equals);
    }
  }

  private ForecastCharts() {}

  static void draw(Page page, SolveResult result, Reference reference, Progress progress)
      throws InterruptedException {
    int threads = result.asked().threads();
    double own = result.asked().valueOr(Parameter.CHOICES, 2);
    double[] choices =
        DoubleStream.of(1.5, 2, 4, 8, own > 1 ? own : 2).distinct().sorted().toArray();
    String subject = " of " + Designs.PAPER.name() + " with " + Numbers.counted(threads, "thread");
    XyChart chart =
        Chart.xy("Forecast waste" + subject, ChartStyle.queues(), ChartStyle.axis(Metric.WASTE));
    List<Point> all = new ArrayList<>();
    for (int i = 0; i < choices.length; i++) {
      List<Point> line = line(reference, choices[i], threads);
      String name = "c = " + Numbers.plain(choices[i]);
      chart.dashed(name, Chart.column(line, Point::queues), Chart.column(line, Point::waste));
      all.addAll(line);
      progress.update(i + 1, choices.length);
    }
    if (all.isEmpty()) {
      page.paragraph("Our model has no forecast to draw for this graph.");
      return;
    }
    List<Point> outside = all.stream().filter(point -> !point.prediction.wasteInRange()).toList();
    chart
        .scatter(
            OUT_OF_RANGE, Chart.column(outside, Point::queues), Chart.column(outside, Point::waste))
        .look(OUT_OF_RANGE, Look.DOUBTFUL);
    List<RunRecord> drawn = result.runs().stream().filter(run -> run.prediction() != null).toList();
    for (RunRecord run : drawn) {
      String name = SolvePage.labelled(run);
      double queues = run.design().paperRule(run.settings()).orElseThrow().queues();
      chart
          .scatter(name, List.of(SolvePage.datum(run, queues, Metric.WASTE.of(run))))
          .look(name, SolvePage.look(run));
    }
    String basis = "Predicted by sssp's model for " + SolvePage.place(result) + ".";
    String caveats = PredictionWords.onForecasts(all, Point::has);
    SolvePage.add(
        page,
        chart,
        basis
            + (drawn.isEmpty()
                ? ""
                : " Lines are forecasts; a design's marker is the waste in one run of it.")
            + caveats,
        drawn);
    addHeatMap(
        page,
        "Forecast waste by c and n, " + Numbers.counted(threads, "thread"),
        all,
        basis + caveats);
  }

  /**
   * Returns the settings from a rank error that hardly matters to one of a quarter of the frontier.
   */
  private static List<Point> line(Reference reference, double choices, int threads)
      throws InterruptedException {
    List<Point> line = new ArrayList<>();
    double frontier = reference.exact().frontier();
    for (int n = 2; n <= Parameter.MAX_QUEUES; n *= 2) {
      ChoiceRule rule = ChoiceRule.bestOf(choices, n);
      double rankError = RankErrorDistribution.of(rule).mean();
      if (rankError > frontier / HIGHEST_DIVISOR && !line.isEmpty()) {
        break;
      }
      if (rankError >= frontier / LOWEST_DIVISOR && !Double.isNaN(reference.waste(rule, threads))) {
        line.add(new Point(choices, n, reference.predict(rule, threads)));
      }
    }
    return line;
  }

  private static void addHeatMap(Page page, String title, List<Point> points, String basis) {
    List<Integer> queues = points.stream().map(Point::queues).distinct().sorted().toList();
    List<Double> choices = points.stream().map(Point::choices).distinct().sorted().toList();
    HeatMap map =
        Chart.heatMap(
            title,
            "n, the number of queues",
            queues.stream().map(Numbers::count).toList(),
            "c",
            choices.stream().map(Numbers::plain).toList(),
            ChartStyle.axis(Metric.WASTE));
    for (Point point : points) {
      map.cell(
          queues.indexOf(point.queues),
          choices.indexOf(point.choices),
          point.waste(),
          Numbers.percent(point.waste()) + (point.prediction.wasteInRange() ? "" : "*"));
    }
    boolean anyOutside = points.stream().anyMatch(point -> !point.prediction.wasteInRange());
    page.chart(
        map,
        basis
            + (anyOutside ? " A * marks a forecast outside its range." : "")
            + (points.size() < queues.size() * choices.size()
                ? " A cell is blank if its predicted rank error is under 1/"
                    + LOWEST_DIVISOR
                    + " or over 1/"
                    + HIGHEST_DIVISOR
                    + " of the frontier, or if the model has no forecast for it."
                : ""));
  }
}
