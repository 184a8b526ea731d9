package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Estimate;
import io.multiqueue.simulation.Measurement.Gap;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.theory.JumpGaps;
import io.multiqueue.theory.TopRanks;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The simulated gaps beside Theorems 1 and 4. There are none to compare if the error diverges. */
final class GapComparison {
  private static final int TABLE_ROWS = 7;

  private final List<Gap> gaps;
  private final String basis;
  private final boolean jumps;
  private final boolean settled;
  private final double[] lengths;
  private final double[] positions;

  GapComparison(Outcome outcome) {
    Model model = outcome.model();
    basis = outcome.basis();
    gaps = model.error().isPresent() ? outcome.run().gaps() : List.of();
    jumps = outcome.setup().process() == Setup.Kind.JUMP;
    settled = outcome.run().isSettled();
    int[] indices = gaps.stream().mapToInt(Gap::index).toArray();
    if (gaps.isEmpty()) {
      lengths = new double[0];
      positions = lengths;
    } else if (jumps) {
      JumpGaps theory = JumpGaps.of(model.sigma());
      lengths = column(gap -> 1 / theory.rate(gap.index()));
      positions = theory.expectedPositions(indices);
    } else {
      TopRanks theory = TopRanks.of(model.sigma());
      lengths = column(gap -> 1 / theory.gapSuccessProbability(gap.index()));
      positions = theory.expectedRanks(indices);
    }
  }

  private double[] column(ToDoubleFunction<Gap> value) {
    return Chart.column(gaps, value);
  }

  private List<Estimate> correlations() {
    return gaps.stream().map(Gap::correlation).filter(it -> !Double.isNaN(it.mean())).toList();
  }

  void describe(Outline outline) {
    if (gaps.isEmpty()) {
      return;
    }
    List<List<String>> rows =
        Outline.rows(
            "i", jumps ? "position" : "rank", "predicted", "gap", "predicted", "correlation");
    int count = Math.min(TABLE_ROWS, gaps.size());
    for (int row = 0; row < count; row++) {
      int at = row * (gaps.size() - 1) / Math.max(1, count - 1);
      Gap gap = gaps.get(at);
      rows.add(
          List.of(
              Words.number(gap.index()),
              Words.estimate(gap.position()),
              Words.measured(positions[at]),
              Words.estimate(gap.length()),
              Words.measured(lengths[at]),
              Words.estimate(gap.correlation())));
    }
    outline
        .section(
            jumps
                ? "Tokens and the gaps after them (Theorem 4)"
                : "Top elements and the gaps after them (Theorem 1)")
        .table(rows);
    List<Estimate> all = correlations();
    if (settled && all.size() > 1) {
      outline.paragraph(
          "Independent gaps have no correlation with the next gap. "
              + all.stream().filter(it -> it.contains(0)).count()
              + " of the "
              + all.size()
              + " intervals measured hold 0; under independence, 95% do on average.");
    }
  }

  List<Fields> fields() {
    return IntStream.range(0, gaps.size())
        .mapToObj(
            at ->
                Report.collapse(
                    new Fields()
                        .put("index", gaps.get(at).index())
                        .put("position", Outcome.fields(gaps.get(at).position()))
                        .put("predicted_position", positions[at])
                        .put("length", Outcome.fields(gaps.get(at).length()))
                        .put("predicted_length", lengths[at])
                        .put("correlation", Outcome.fields(gaps.get(at).correlation()))))
        .toList();
  }

  void draw(Page page) {
    if (gaps.size() < 2) {
      return;
    }
    double[] indices = column(Gap::index);
    Axis across = Axis.linear(jumps ? "token i" : "top element i");
    page.chart(
        Chart.xy("Mean gaps", across, Axis.log("mean gap between i and i + 1"))
            .scatter("simulated", indices, column(gap -> gap.length().mean()))
            .line("predicted", indices, lengths),
        basis + " The prediction is Walzer and Williams's Theorem " + (jumps ? 4 : 1) + ".");
    if (!settled || correlations().size() < 2) {
      return;
    }
    page.chart(
        Chart.xy("Independence of the gaps", across, Axis.linear("correlation of gaps i and i + 1"))
            .scatter("simulated", indices, column(gap -> gap.correlation().mean()))
            .errorBars(
                "simulated",
                indices,
                column(gap -> gap.correlation().low()),
                column(gap -> gap.correlation().high()))
            .dashed("independent gaps", indices, new double[indices.length]),
        basis + " The bars are 95% intervals.");
  }
}
