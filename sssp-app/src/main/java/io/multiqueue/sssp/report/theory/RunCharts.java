package io.multiqueue.sssp.report.theory;

import static io.multiqueue.sssp.chart.Chart.column;

import io.multiqueue.simulation.Estimate;
import io.multiqueue.simulation.Measurement;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Datum;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Charts of mean rank errors. Where all means are the same, a sentence stands for the chart. */
final class RunCharts {
  static final String MEAN = "mean rank error";

  private static final String SIMULATED = "simulated";
  private static final String PREDICTED =
      "predicted for Walzer and Williams's model, in the long run";

  private RunCharts() {}

  private static double[] predicted(double[] xs, Model model) {
    return Arrays.stream(xs).map(x -> model.meanError()).toArray();
  }

  static void drift(Page page, Outcome outcome) {
    Measurement run = outcome.run();
    double[] means = run.batchMeans().stream().mapToDouble(Double::doubleValue).toArray();
    if (saidToBeFlat(page, means)) {
      return;
    }
    double[] middles = new double[means.length];
    Arrays.setAll(
        middles, i -> (double) run.burnIn() + (i + 0.5) * (double) run.steps() / means.length);

    page.chart(
        Chart.xy("Rank error over the run", Axis.linear("deletions"), Axis.linear(MEAN))
            .markedLine(SIMULATED, middles, means)
            .dashed(PREDICTED, middles, predicted(middles, outcome.model())),
        outcome.basis() + " Each point is the mean of one batch of consecutive deletions.");
  }

  /** Draws means over time with their intervals, beside the prediction for the long run. */
  static void convergence(Page page, double[] deletions, List<Estimate> means, Setup setup) {
    Model model = setup.model();
    page.chart(
        Chart.xy(
                "Rank error from the initial state",
                Axis.log("deletions so far"),
                Axis.linear(MEAN))
            .markedLine(SIMULATED, deletions, column(means, Estimate::mean))
            .band(
                SIMULATED, deletions, column(means, RunCharts::low), column(means, Estimate::high))
            .dashed(PREDICTED, deletions, predicted(deletions, model)),
        setup.basis() + ", in independent runs. Not proved. The band holds the 95% intervals.");
  }

  /** Draws runs against the one setting in which they differ. */
  static void sweep(
      Page page, List<Outcome> outcomes, String setting, ToDoubleFunction<Setup> value, Axis up) {
    double[] means = column(outcomes, RunCharts::mean);
    if (saidToBeFlat(page, means)) {
      return;
    }
    ToDoubleFunction<Outcome> x = outcome -> value.applyAsDouble(outcome.setup());
    double[] xs = column(outcomes, x);
    XyChart chart = Chart.xy("Rank error against " + setting, Axis.log2(setting), up);
    addRuns(chart, outcomes, x, /* joined= */ true);
    chart.dashed(PREDICTED, xs, predicted(xs, outcomes.get(0).model()));
    page.chart(chart, caption(outcomes));
  }

  /** Draws a point for each pattern of insertions, between the paper's two conjectured bounds. */
  static void patterns(Page page, List<Outcome> outcomes) {
    if (saidToBeFlat(page, column(outcomes, RunCharts::mean))) {
      return;
    }
    Model model = outcomes.get(0).model();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    for (Outcome outcome : outcomes) {
      Estimate mean = outcome.run().meanRankError();
      heights.accept(outcome.isConclusive() ? low(mean) : mean.mean());
      heights.accept(outcome.isConclusive() ? mean.high() : mean.mean());
    }
    heights.accept(model.initialError());
    heights.accept(model.meanError());
    List<String> names =
        outcomes.stream().map(outcome -> Words.name(outcome.setup().insertions())).toList();
    XyChart chart =
        Chart.xy(
            "Rank error by pattern of insertions",
            Axis.categories("pattern", names),
            around(heights));
    addRuns(chart, outcomes, outcomes::indexOf, /* joined= */ false);
    for (Conjectures.Bound bound : Conjectures.Bound.values()) {
      chart.horizontal(bound.meaning(), bound.limit(model));
    }
    page.chart(
        chart,
        caption(outcomes)
            + " Walzer and Williams conjecture that no mean lies outside the two lines; the upper is that for deletions only.");
  }

  /** Returns an axis with round ends, which need not start at 0: a few percent matter here. */
  private static Axis around(DoubleSummaryStatistics heights) {
    double span = heights.getMax() - heights.getMin();
    double step = Math.pow(10, Math.floor(Math.log10(span / 2)));
    return Axis.linear(MEAN)
        .range(
            Math.max(0, step * Math.floor((heights.getMin() - span / 20) / step)),
            step * Math.ceil((heights.getMax() + span / 20) / step));
  }

  /** Runs that have not settled stand apart, and only conclusive ones get an interval. */
  private static void addRuns(
      XyChart chart, List<Outcome> outcomes, ToDoubleFunction<Outcome> x, boolean joined) {
    Map<Boolean, List<Datum>> settled =
        outcomes.stream()
            .collect(
                Collectors.partitioningBy(
                    outcome -> outcome.run().isSettled(),
                    Collectors.mapping(
                        outcome -> datum(outcome, x.applyAsDouble(outcome)), Collectors.toList())));
    List<Datum> sound = settled.getOrDefault(true, List.of());
    (joined ? chart.markedLine(SIMULATED, sound) : chart.scatter(SIMULATED, sound))
        .scatter("simulated, not settled", settled.getOrDefault(false, List.of()));
  }

  private static Datum datum(Outcome outcome, double x) {
    Estimate mean = outcome.run().meanRankError();
    return outcome.isConclusive()
        ? new Datum(x, mean.mean(), low(mean), mean.high(), "", "")
        : new Datum(x, mean.mean(), Double.NaN, Double.NaN, "", "");
  }

  private static String caption(List<Outcome> outcomes) {
    return outcomes.get(0).setup().basis()
        + ": "
        + Words.number(outcomes.get(0).run().steps())
        + " deletions per run. Not proved."
        + (outcomes.stream().anyMatch(Outcome::isConclusive)
            ? " The bars are 95% intervals; a short one hides behind its point."
            : "");
  }

  private static boolean saidToBeFlat(Page page, double[] means) {
    boolean flat = Arrays.stream(means).allMatch(mean -> mean == means[0]);
    if (flat) {
      page.paragraph("The mean rank error was " + Words.measured(means[0]) + " throughout.");
    }
    return flat;
  }

  private static double mean(Outcome outcome) {
    return outcome.run().meanRankError().mean();
  }

  private static double low(Estimate mean) {
    return Math.max(0, mean.low());
  }
}
