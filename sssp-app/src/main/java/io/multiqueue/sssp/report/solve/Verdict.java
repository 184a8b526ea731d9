package io.multiqueue.sssp.report.solve;

import io.multiqueue.quality.Histogram;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.output.Numbers;

/** Which predictions apply to a run, and whether its rank error bears the paper out. */
final class Verdict {
  /** The theory held if the mean rank error is within this share of its prediction. */
  private static final double TOLERANCE = 0.1;

  private Verdict() {}

  /** Returns whether the threads worked side by side, as every prediction assumes. */
  static boolean threadsFit(RunRecord run) {
    return !run.caveats().contains(Caveat.THREADS_EXCEED_CORES)
        && !run.caveats().contains(Caveat.THREADS_STALLED);
  }

  /** Returns whether the graph is one on which the paper's rank error can be expected. */
  static boolean paperFits(RunRecord run) {
    return !run.caveats().contains(Caveat.SHORT_FRONTIER)
        && !run.caveats().contains(Caveat.MANY_TIES);
  }

  /**
   * Returns whether a report shows the adjusted rank error. Elsewhere the theorem applies, and is
   * the more precise.
   */
  static boolean needsAdjusting(RunRecord run) {
    return !paperFits(run) && !Double.isNaN(Metric.ADJUSTED_RANK_ERROR.of(run));
  }

  static boolean adjustedApplies(RunRecord run) {
    return !Double.isNaN(Metric.ADJUSTED_RANK_ERROR.of(run))
        && threadsFit(run)
        && !run.caveats().contains(Caveat.ADJUSTED_OUT_OF_RANGE);
  }

  static boolean wasteForecastApplies(RunRecord run) {
    return run.prediction() != null && run.prediction().wasteInRange() && threadsFit(run);
  }

  static String on(RunRecord run, Histogram errors, Prediction prediction) {
    double predicted = prediction.rankError().mean();
    String verdict;
    String adjusted = "";
    if (!paperFits(run) || !threadsFit(run)) {
      verdict = "The theory does not apply (see the notes)";
      if (adjustedApplies(run)) {
        adjusted = ", " + Numbers.significant(prediction.forecast().rankError(), 3) + " adjusted";
      }
    } else if (Math.abs(errors.mean() / predicted - 1) <= TOLERANCE) {
      verdict = "The theory held to " + Numbers.percent(TOLERANCE);
    } else if (errors.total() < deletionsToJudge(predicted, run.settings().rule().queues())) {
      verdict = "The run is too short to test the theory";
    } else {
      verdict = "The theory missed by over " + Numbers.percent(TOLERANCE);
    }
    return verdict
        + ": mean rank error "
        + Numbers.significant(errors.mean(), 3)
        + " "
        + run.settings().threadKind().figures()
        + ", "
        + Numbers.significant(predicted, 3)
        + " predicted"
        + adjusted
        + ".";
  }

  /**
   * Returns about the deletions below which chance, or the start from an orderly queue, can explain
   * a miss. The queue forgets its state in about error² / n deletions, and the mean of an error far
   * below 1 rests on the few deletions that err at all.
   */
  private static double deletionsToJudge(double error, int queues) {
    double perQueue = error / queues;
    return 2500 * (1 + perQueue * perQueue + 1 / error) + 50 * error * perQueue;
  }
}
