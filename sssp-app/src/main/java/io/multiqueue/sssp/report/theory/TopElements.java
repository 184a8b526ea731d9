package io.multiqueue.sssp.report.theory;

import static io.multiqueue.sssp.report.theory.Words.number;

import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Table;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.theory.BestOfC;
import io.multiqueue.theory.JumpGaps;
import io.multiqueue.theory.TopRanks;
import java.util.ArrayList;
import java.util.List;

/** The predictions for some evenly spread top elements and tokens; none if the error diverges. */
final class TopElements {
  /** A value that does not apply is NaN. */
  private record Row(
      int index,
      double chosen,
      double initialRank,
      double rank,
      double gapSuccess,
      double term,
      double rate,
      double kickingRate,
      double position,
      double limit) {}

  private final List<Row> rows = new ArrayList<>();

  TopElements(Model model, int count) {
    if (model.error().isEmpty()) {
      return;
    }
    int n = model.queues();
    int[] indices = model.spread(count);
    TopRanks ranks = TopRanks.of(model.sigma());
    JumpGaps jumps = JumpGaps.of(model.sigma());
    double[] initial = TopRanks.initial(n).expectedRanks(indices);
    double[] settled = ranks.expectedRanks(indices);
    double[] positions = jumps.expectedPositions(indices);
    double c = model.papersChoices().orElse(Double.NaN);
    for (int at = 0; at < indices.length; at++) {
      int i = indices[at];
      boolean last = i == n;
      rows.add(
          new Row(
              i,
              model.sigma().probability(i),
              initial[at],
              settled[at],
              last ? Double.NaN : ranks.gapSuccessProbability(i),
              last || Double.isNaN(c) ? Double.NaN : BestOfC.integrand(c, (double) (n - i) / n),
              last ? Double.NaN : jumps.rate(i),
              last ? Double.NaN : JumpGaps.canKicking(n).rate(i),
              positions[at],
              c == 2 ? JumpGaps.limitPosition((double) i / n) : Double.NaN));
    }
  }

  void describe(Outline outline) {
    List<List<String>> tops =
        Outline.rows("i", "P(chosen)", "initial rank", "long-run rank", "gap's p", "f_c(1 - i/n)");
    List<List<String>> tokens =
        Outline.rows("i", "gap's rate", "if can-kicking", "position", "logistic limit (c = 2)");
    for (Row row : rows) {
      String i = number(row.index);
      tops.add(
          List.of(
              i,
              number(row.chosen),
              number(row.initialRank),
              number(row.rank),
              number(row.gapSuccess),
              number(row.term)));
      tokens.add(
          List.of(
              i,
              number(row.rate),
              number(row.kickingRate),
              number(row.position),
              number(row.limit)));
    }
    outline
        .section("The i-th smallest top element (Theorem 1)")
        .paragraph(
            "Ranks are expected values. The gap to the next top is geometric, with mean 1/p.")
        .table(Table.of(tops).withoutEmptyColumns())
        .section(
            "The i-th token of the exponential-jump process (Theorem 4, Observation 10, Corollary 13)")
        .paragraph(
            "Expected positions count from the middle token. The gap to the next is exponential.")
        .table(Table.of(tokens).withoutEmptyColumns());
  }

  List<Fields> fields() {
    return rows.stream()
        .map(
            row ->
                new Fields()
                    .put("index", row.index)
                    .put("sigma", row.chosen)
                    .put("initial_rank", row.initialRank)
                    .put("expected_rank", row.rank)
                    .put("gap_success_probability", row.gapSuccess)
                    .put("f_c", row.term)
                    .put("jump_gap_rate", row.rate)
                    .put("can_kicking_gap_rate", row.kickingRate)
                    .put("jump_position", row.position)
                    .put("logistic_limit", row.limit))
        .toList();
  }
}
