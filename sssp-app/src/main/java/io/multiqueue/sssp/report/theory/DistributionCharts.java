package io.multiqueue.sssp.report.theory;

import io.multiqueue.quality.Histogram;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/**
 * A distribution's body and its tail, simulated over predicted. A chart of one value is left out.
 */
final class DistributionCharts {
  private static final int BINS = 60;
  private static final double BODY = 0.995;
  private static final double FAR_TAIL = 1e-5;

  /** Equal ranges of errors, from 0. */
  private record Bins(long width, int count) {
    static Bins upTo(long last) {
      long end = Math.max(4, Math.min(last, Long.MAX_VALUE / 2));
      long width = end / BINS + 1;
      return new Bins(width, (int) (end / width) + 1);
    }

    double[] map(LongToDoubleFunction ofFirstError) {
      return LongStream.range(0, count).map(bin -> bin * width).mapToDouble(ofFirstError).toArray();
    }

    double[] middles() {
      return map(k -> (double) k + (width - 1) / 2.0);
    }

    double[] densities(LongToDoubleFunction tail) {
      return map(
          k ->
              Math.max(0, tail.applyAsDouble(k - 1) - tail.applyAsDouble(k + width - 1))
                  / (double) width);
    }
  }

  private final String what;
  private final long tailEnd;
  private final Bins body;
  private final Bins far;
  private final XyChart bodyChart;
  private final XyChart tailChart;

  private DistributionCharts(String what, long bodyEnd, long tailEnd) {
    this.what = what;
    this.tailEnd = tailEnd;
    body = Bins.upTo(bodyEnd);
    far = Bins.upTo(tailEnd);
    bodyChart =
        Chart.xy("Distribution of the " + what, Axis.linear(what), Axis.linear("probability"));
    tailChart = Chart.xy("Tail of the " + what, Axis.linear("k"), Axis.log("P(" + what + " > k)"));
  }

  static void predicted(Page page, Model model, RankErrorDistribution error) {
    DistributionCharts charts =
        new DistributionCharts("rank error", error.quantile(BODY), error.quantile(1 - FAR_TAIL));
    charts.add("predicted", error);
    charts.draw(page, "Predicted by Walzer and Williams for " + model.describe() + ".");
  }

  static void measured(Page page, Outcome outcome) {
    Histogram errors = outcome.run().rankErrors();
    DistributionCharts charts = around("rank error", errors);
    charts.add("simulated", errors);
    String prediction =
        outcome.setup().isCovered() ? "predicted" : "predicted for Walzer and Williams's model";
    outcome.model().error().ifPresent(error -> charts.add(prediction, error));
    charts.draw(page, outcome.basis());
  }

  static void delayBesideError(Page page, Outcome outcome) {
    Histogram delays = outcome.run().delays().orElseThrow();
    DistributionCharts charts = around("delay or rank error", delays);
    charts.add("delay, simulated", delays);
    charts.add("rank error, simulated", outcome.run().rankErrors());
    charts.draw(page, outcome.basis());
  }

  private static DistributionCharts around(String what, Histogram values) {
    return new DistributionCharts(what, values.quantile(BODY), values.quantile(1 - FAR_TAIL));
  }

  private void add(String label, RankErrorDistribution error) {
    String name = label + (error.isExact() ? " (exact)" : " (approximate)");
    if (body.width == 1) {
      bodyChart.markedLine(name, body.middles(), body.densities(error::tail));
    } else {
      bodyChart.line(name, body.middles(), body.densities(error::tail));
    }
    tailChart.line(name, far.map(k -> (double) k), far.map(error::tail));
  }

  private void add(String name, Histogram values) {
    // Entry k counts the values from k up.
    long[] atLeast = new long[(int) values.max() + 2];
    for (int k = atLeast.length - 2; k >= 0; k--) {
      atLeast[k] = atLeast[k + 1] + values.count(k);
    }
    LongToDoubleFunction tail =
        k -> (double) atLeast[(int) Math.min(k + 1, atLeast.length - 1)] / (double) values.total();
    bodyChart.bars(name, body.middles(), body.densities(tail));
    tailChart.scatter(name, far.map(k -> (double) k), far.map(tail));
  }

  private void draw(Page page, String basis) {
    if (tailEnd == 0) {
      page.paragraph(
          "The "
              + what
              + " is 0 in at least "
              + Words.exactly(100 - 100 * FAR_TAIL)
              + "% of the deletions, so there is no distribution to draw.");
      return;
    }
    page.chart(
        bodyChart,
        basis
            + (body.width == 1
                ? ""
                : " Probabilities are per value, averaged over ranges of "
                    + Words.number(body.width)
                    + " values."));
    if (tailEnd > 1) {
      page.chart(tailChart, basis);
    }
  }
}
