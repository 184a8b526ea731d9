package io.multiqueue.sssp.report.solve;

import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Timing;
import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lines that a report opens with: which engine was fastest, what was wasted, and whether the
 * theory held.
 */
final class Answer {
  /** The theory held if the mean rank error is within this share of its prediction. */
  private static final double TOLERANCE = 0.1;

  private Answer() {}

  static List<String> of(SolveResult result) {
    if (result.runs().stream().anyMatch(RunRecord::isWrong)) {
      return List.of("Some distances are WRONG, so no figure below can be trusted.");
    }
    List<String> lines = new ArrayList<>();
    speed(result).ifPresent(lines::add);
    RunRecord paper = bestWitness(result);
    if (paper != null && paper.prediction() != null && paper.quality() != null) {
      lines.add(waste(paper, paper.prediction()));
      lines.add(
          theory(
              paper, paper.quality().rankErrors().mean(), paper.prediction().rankError().mean()));
    }
    return lines;
  }

  private record Timed(RunRecord run, Timing time) {}

  private static Optional<String> speed(SolveResult result) {
    List<Timed> timed = new ArrayList<>();
    for (RunRecord run : result.runs()) {
      if (run.timing() != null) {
        timed.add(new Timed(run, run.timing()));
      }
    }
    if (timed.size() < 2) {
      return Optional.empty();
    }
    if (timed.stream().anyMatch(one -> one.time.isMostlyStartUp())) {
      return Optional.of(
          "These times are cold and include compilation, so they name no fastest engine.");
    }
    timed.sort(Comparator.comparingDouble(one -> one.time.median()));
    Timed first = timed.get(0);
    Timed second = timed.get(1);
    if (isClose(first.time, second.time)) {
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
            + " (measured).");
  }

  /**
   * A lead counts if it is over 10%, and even the slower engine's best trial does not reach the
   * faster one's median.
   */
  private static boolean isClose(Timing faster, Timing slower) {
    return slower.median() <= 1.1 * faster.median() || slower.min() <= faster.median();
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
    boolean applies =
        prediction.wasteInRange() && !run.caveats().contains(Caveat.THREADS_EXCEED_CORES);
    return "The paper's queue wasted "
        + Numbers.percent(Objects.requireNonNull(run.waste()))
        + " ("
        + run.settings().threadKind().figures()
        + ")"
        + (applies ? "; our model predicts " + Numbers.percent(prediction.waste()) + "." : ".");
  }

  private static String theory(RunRecord run, double found, double predicted) {
    Set<Caveat> caveats = run.caveats();
    String verdict;
    if (caveats.contains(Caveat.SHORT_FRONTIER)
        || caveats.contains(Caveat.MANY_TIES)
        || caveats.contains(Caveat.THREADS_EXCEED_CORES)) {
      verdict = "The theory does not apply (see the notes)";
    } else if (Math.abs(found / predicted - 1) <= TOLERANCE) {
      verdict = "The theory held to " + Numbers.percent(TOLERANCE);
    } else {
      verdict = "The theory missed by over " + Numbers.percent(TOLERANCE);
    }
    return verdict
        + ": mean rank error "
        + Numbers.significant(found, 3)
        + " "
        + run.settings().threadKind().figures()
        + ", "
        + Numbers.significant(predicted, 3)
        + " predicted.";
  }
}
