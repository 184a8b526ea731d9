package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Estimate;
import io.multiqueue.simulation.Measurement;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import java.util.Arrays;
import java.util.List;

/** Charts of mean rank errors. */
final class RunCharts {
  static final String MEAN = "mean rank error";

  private static final String PREDICTED = "predicted for the paper's model, in the long run";

  private RunCharts() {}

  private static double[] predicted(double[] xs, Model model) {
    return Arrays.stream(xs).map(x -> model.meanError()).toArray();
  }

  static void drift(Page page, Outcome outcome) {
    Measurement run = outcome.run();
    double[] means = run.batchMeans().stream().mapToDouble(Double::doubleValue).toArray();
    double[] middles = new double[means.length];
    Arrays.setAll(
        middles, i -> (double) run.burnIn() + (i + 0.5) * (double) run.steps() / means.length);

    page.chart(
        Chart.xy("Rank error over the run", Axis.linear("deletions"), Axis.linear(MEAN))
            .markedLine("simulated", middles, means)
            .dashed(PREDICTED, middles, predicted(middles, outcome.model())),
        "Each point is the mean of one batch of consecutive deletions.");
  }

  /** Draws simulated means with their intervals, beside the prediction for the paper's model. */
  static void means(Page page, XyChart chart, double[] xs, List<Estimate> means, Model model) {
    page.chart(
        chart
            .markedLine("simulated", xs, means.stream().mapToDouble(Estimate::mean).toArray())
            .band(
                "simulated",
                xs,
                means.stream().mapToDouble(it -> Math.max(0, it.low())).toArray(),
                means.stream().mapToDouble(Estimate::high).toArray())
            .dashed(PREDICTED, xs, predicted(xs, model)),
        "Measured, not proved. The band holds the 95% intervals.");
  }
}
