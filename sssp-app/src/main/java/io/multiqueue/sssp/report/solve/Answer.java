package io.multiqueue.sssp.report.solve;

import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Timing;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.ModelWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lines that a report opens with: which engine was fastest, what was wasted, and whether the
 * theory held.
 */
final class Answer {
  /** A lead in time that counts even if the trials are too few to show their spread. */
  private static final double WIDE_LEAD = 1.5;

  private static final int TRIALS_FOR_A_SPREAD = 3;

  static final String WRONG = "Some distances are WRONG, so no figure below can be trusted.";

  private Answer() {}

  static List<String> of(SolveResult result) {
    if (result.runs().stream().anyMatch(RunRecord::isWrong)) {
      return List.of(WRONG);
    }
    List<String> lines = new ArrayList<>();
    speed(result).ifPresent(lines::add);
    if (result.machine() != null) {
      lines.add(modelledSpeed(result.modelled()));
    }
    RunRecord paper = bestWitness(result);
    if (paper != null && paper.prediction() != null && paper.rankErrors() != null) {
      lines.add(waste(paper, paper.prediction()));
      lines.add(Verdict.on(paper, paper.rankErrors(), paper.prediction()));
    }
    return lines;
  }

  private static String modelledSpeed(List<RunRecord> fastestFirst) {
    RunRecord first = fastestFirst.get(0);
    double least = Metric.MODELLED_TIME.of(first);
    List<String> close =
        fastestFirst.stream()
            .skip(1)
            .filter(other -> ModelWords.cannotTell(least, Metric.MODELLED_TIME.of(other)))
            .map(SolveResult::design)
            .toList();
    return (fastestFirst.size() == 1
            ? "Engine " + SolveResult.design(first) + " takes "
            : (close.isEmpty() ? "Fastest: " : "Least time: ")
                + SolveResult.design(first)
                + ", in ")
        + Metric.MODELLED_TIME.text(least)
        + (first.design().equals(Designs.BASELINE)
            ? ""
            : ", "
                + Metric.MODELLED_SPEEDUP.bare(Metric.MODELLED_SPEEDUP.of(first))
                + " times Dijkstra's speed")
        + " (modelled)."
        + (close.isEmpty()
            ? ""
            : " The model cannot tell " + String.join(", ", close) + " from it.");
  }

  private record Timed(RunRecord run, Timing time) {}

  private static Optional<String> speed(SolveResult result) {
    List<Timed> timed = new ArrayList<>();
    for (RunRecord run : result.runs()) {
      if (run.timing() != null) {
        timed.add(new Timed(run, run.timing()));
      }
    }
    if (timed.size() < 2 || !result.enginesWith(Caveat.BELOW_CLOCK).isEmpty()) {
      return Optional.empty();
    }
    if (timed.stream().anyMatch(one -> one.run.isMostlyStartUp())) {
      return Optional.of(
          "These times are cold and include compilation, so they name no fastest engine.");
    }
    timed.sort(Comparator.comparingDouble(one -> one.time.median()));
    Timed first = timed.get(0);
    Timed second =
        timed.stream()
            .skip(1)
            .filter(other -> !isAhead(first.time, other.time))
            .findFirst()
            .orElse(null);
    if (second != null) {
      return Optional.of(
          "No engine was clearly fastest: "
              + first.run.design().name()
              + " took "
              + millis(first.time)
              + " and "
              + second.run.design().name()
              + " "
              + millis(second.time)
              + " (measured).");
    }
    Double speedup = first.run.design().equals(Designs.BASELINE) ? null : result.speedup(first.run);
    Double waste = first.run.settings().threadKind().isParallel() ? first.run.waste() : null;
    return Optional.of(
        "Fastest: "
            + first.run.design().name()
            + ", in "
            + millis(first.time)
            + (speedup == null
                ? ""
                : ", " + Numbers.significant(speedup, 2) + " times Dijkstra's speed")
            + (waste == null ? "" : ", with " + Numbers.percent(waste) + " waste")
            + (first.run.caveats().contains(Caveat.UNVERIFIED)
                ? " (measured, unverified)."
                : " (measured)."));
  }

  /**
   * A lead of over 10% counts if several trials of each engine do not overlap. A wide lead counts
   * unless the slower engine's best trial reaches the faster one's median.
   */
  private static boolean isAhead(Timing faster, Timing slower) {
    if (slower.median() >= WIDE_LEAD * faster.median()) {
      return slower.min() > faster.median();
    }
    return Math.min(faster.trials(), slower.trials()) >= TRIALS_FOR_A_SPREAD
        && slower.median() > 1.1 * faster.median()
        && slower.min() > faster.max();
  }

  private static String millis(Timing time) {
    return Numbers.significant(time.median(), 3) + " ms";
  }

  /**
   * Returns the run that tests the theory best: relaxed, and on virtual threads if there is a
   * choice.
   */
  private static @Nullable RunRecord bestWitness(SolveResult result) {
    return result.runs().stream()
        .filter(run -> run.prediction() != null && run.prediction().rankError().mean() > 0)
        .max(Comparator.comparing(run -> run.virtualCounters() != null))
        .orElse(null);
  }

  private static String waste(RunRecord run, Prediction prediction) {
    return "Engine "
        + SolveResult.design(run)
        + " wasted "
        + Numbers.percent(Objects.requireNonNull(run.waste()))
        + " ("
        + run.settings().threadKind().figures()
        + ")"
        + (Verdict.wasteForecastApplies(run)
            ? "; our model predicts " + Numbers.percent(prediction.waste()) + "."
            : ".");
  }
}
