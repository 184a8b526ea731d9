package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Convergence;
import io.multiqueue.simulation.Measurement.Gap;
import io.multiqueue.simulation.Simulation;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Look;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.theory.BestOfC;
import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.JumpGaps;
import io.multiqueue.theory.TopRanks;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The paper's three data figures, computed and simulated afresh. */
final class PaperFigures {
  private static final double LEAST_C = 1.05;
  private static final double MOST_C = 8;
  private static final int QUEUES = 1024;
  private static final long[] SNAPSHOTS = {0, 1 << 10, 1 << 12, 1 << 16};
  private static final int TOKENS = 256;
  private static final long JUMPS = 500_000;

  private PaperFigures() {}

  static void draw(Page page, Model model, long seed) {
    page.section("Walzer and Williams's figures")
        .paragraph(
            "After Stefan Walzer and Marvin Williams, A Simple yet Exact Analysis of the MultiQueue.")
        .chart(
            errorPerQueue(model),
            "Predicted: for large n, the mean rank error is n times the integral of f_c (Walzer and Williams, Theorem 3). The dashed line is its asymptote at both ends.")
        .chart(
            convergence(seed),
            "One simulated run of the chain for c = 2, seed "
                + seed
                + ", after s deletions. The dashed lines are the expected ranks (Walzer and Williams, Theorem 1). The last few ranks lie above the chart.")
        .chart(
            logistic(seed),
            "The exponential-jump process for c = 2 (Walzer and Williams, Corollary 13). The points are simulated mean positions over "
                + Words.number(JUMPS)
                + " steps, seed "
                + seed
                + ".");
  }

  private static Chart errorPerQueue(Model model) {
    double[] cs = IntStream.rangeClosed(0, 278).mapToDouble(i -> LEAST_C + i / 40.0).toArray();
    XyChart chart =
        Chart.xy(
                "Rank error per queue",
                Axis.linear("choices c").range(1, MOST_C),
                Axis.log("mean rank error / n").range(0.1, 20))
            .line("limit for large n", cs, map(cs, BestOfC::errorPerQueue))
            .dashed("1/(c − 1)", cs, map(cs, BestOfC::asymptote));
    model
        .papersChoices()
        .filter(c -> c >= LEAST_C && c <= MOST_C && model.queues() > 1)
        .ifPresent(
            c ->
                chart.scatter(
                    model.describe(),
                    new double[] {c},
                    new double[] {model.meanError() / model.queues()}));
    return chart;
  }

  private static Chart convergence(long seed) {
    ChoiceDistribution sigma = ChoiceDistribution.of(ChoiceRule.bestOf(2, QUEUES));
    int[] all = IntStream.rangeClosed(1, QUEUES).toArray();
    double[] xs = Arrays.stream(all).asDoubleStream().toArray();
    XyChart chart =
        Chart.xy(
            "Convergence of the top ranks at n = " + QUEUES,
            Axis.linear("queue i, in the order of the top elements").range(0, QUEUES),
            Axis.linear("rank of the top element").range(0, 6000));
    List<double[]> states = Convergence.topRanks(sigma, seed, SNAPSHOTS);
    for (int i = 0; i < SNAPSHOTS.length; i++) {
      chart.line("s = " + Words.number(SNAPSHOTS[i]), xs, states.get(i));
    }
    String expected = "expected at s = 0 and in the long run";
    return chart
        .dashed(expected, xs, TopRanks.initial(QUEUES).expectedRanks(all))
        .dashed(expected, xs, TopRanks.of(sigma).expectedRanks(all))
        .look(expected, Look.REFERENCE);
  }

  private static Chart logistic(long seed) {
    List<Gap> tokens =
        Simulation.jump(ChoiceDistribution.of(ChoiceRule.bestOf(2, TOKENS)))
            .steps(JUMPS)
            .seed(seed)
            .run()
            .gaps();
    double[] ts = IntStream.rangeClosed(-140, 140).mapToDouble(i -> i / 20.0).toArray();
    return Chart.xy(
            "The logistic limit",
            Axis.linear("position t, from the middle token").range(-7, 7),
            Axis.linear("share of the tokens up to t"))
        .scatter(
            "simulated, n = " + TOKENS,
            tokens.stream().mapToDouble(token -> token.position().mean()).toArray(),
            tokens.stream().mapToDouble(token -> (double) token.index() / TOKENS).toArray())
        .line("limit 1/(1 + exp(−t))", ts, map(ts, JumpGaps::limitShare));
  }

  private static double[] map(double[] xs, DoubleUnaryOperator function) {
    return Arrays.stream(xs).map(function).toArray();
  }
}
