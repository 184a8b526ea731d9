package io.multiqueue.sssp.report.solve;

import static io.multiqueue.sssp.output.Numbers.count;
import static io.multiqueue.sssp.output.Numbers.counted;
import static io.multiqueue.sssp.output.Numbers.percent;
import static io.multiqueue.sssp.output.Numbers.range;
import static io.multiqueue.sssp.output.Numbers.significant;

import io.multiqueue.quality.Histogram;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.RunRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a solve shows beyond its table. */
final class SolveFindings {
  private SolveFindings() {}

  static List<String> of(SolveResult result) {
    if (result.runs().stream().anyMatch(RunRecord::isWrong)) {
      return List.of("Some distances are WRONG; see the table.");
    }
    List<String> findings = new ArrayList<>();
    if (result.isAnalysed() && result.enginesWith(Caveat.UNVERIFIED).isEmpty()) {
      findings.add(
          "Every engine gave exact Dijkstra's "
              + (result.first().question().target() == null ? "distances" : "distance")
              + ", in each of its solves.");
    }
    for (RunRecord run : result.runs()) {
      List<String> sentences =
          Stream.of(
                  spread(run), transfers(run), tail(run), exactShare(run), againstPredictions(run))
              .flatMap(Optional::stream)
              .toList();
      if (!sentences.isEmpty()) {
        findings.add(result.label(run) + ": " + String.join("; ", sentences) + ".");
      }
    }
    return findings;
  }

  private static Optional<String> spread(RunRecord run) {
    return Optional.ofNullable(run.timing())
        .filter(timing -> timing.trials() > 1)
        .map(
            timing ->
                "its "
                    + timing.trials()
                    + " trials took "
                    + range(significant(timing.min(), 3), significant(timing.max(), 3))
                    + " ms");
  }

  private static Optional<String> transfers(RunRecord run) {
    double total = Metric.TRANSFERS.of(run);
    return total > 0
        ? Optional.of(
            "of its "
                + counted((long) total, "modelled transfer")
                + ", "
                + percent(Metric.LABEL_TRANSFERS.of(run) / total)
                + " were of labels, "
                + percent(Metric.QUEUE_TRANSFERS.of(run) / total)
                + " of the queue and "
                + percent(Metric.OTHER_TRANSFERS.of(run) / total)
                + " of the rest")
        : Optional.empty();
  }

  private static Optional<String> tail(RunRecord run) {
    Histogram errors = run.rankErrors();
    Histogram delays = run.delays();
    if (errors == null || delays == null || errors.max() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "of "
            + counted(errors.total(), run.timing() == null ? "deletion" : "traced deletion")
            + ", "
            + percent((double) errors.count(0) / (double) errors.total())
            + " took a smallest entry, the worst passed over "
            + count(errors.max())
            + ", and one entry was passed over "
            + counted(delays.max(), "time"));
  }

  private static Optional<String> exactShare(RunRecord run) {
    double share = Metric.EXACT_SCANS.of(run) / Metric.SCANS.of(run);
    return share > 0
        ? Optional.of("it made " + percent(share) + " of its scans in Dijkstra's order")
        : Optional.empty();
  }

  /** Speaks only of the predictions that apply. */
  private static Optional<String> againstPredictions(RunRecord run) {
    List<String> ratios = new ArrayList<>();
    if (Verdict.threadsFit(run) && Verdict.paperFits(run)) {
      addRatio(
          ratios,
          run,
          Metric.RANK_ERROR,
          Metric.PREDICTED_RANK_ERROR,
          "Walzer and Williams's prediction");
    } else if (Verdict.adjustedApplies(run)) {
      addRatio(
          ratios, run, Metric.RANK_ERROR, Metric.ADJUSTED_RANK_ERROR, "our adjusted prediction");
    }
    if (Verdict.wasteForecastApplies(run)) {
      addRatio(ratios, run, Metric.WASTE, Metric.PREDICTED_WASTE, "our forecast");
    }
    return ratios.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", ratios));
  }

  private static void addRatio(
      List<String> ratios, RunRecord run, Metric found, Metric predicted, String name) {
    if (predicted.of(run) > 0) {
      ratios.add(
          "its "
              + found.words()
              + " is "
              + significant(found.of(run) / predicted.of(run), 3)
              + " times "
              + name);
    }
  }
}
