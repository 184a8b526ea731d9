package io.multiqueue.sssp.report.solve;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.RunRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the solve command found: one or more runs of the same query.
 *
 * @param asked the settings that the user gave; each run has those that it used
 * @param designs all that could have been chosen
 */
public record SolveResult(
    String name,
    Network network,
    double loadMillis,
    Settings asked,
    Designs designs,
    List<RunRecord> runs,
    @Nullable Route route) {

  /** The path to a target, as ids; with no distance and no vertices if it is not reached. */
  public record Route(String target, @Nullable Number distance, List<String> vertices) {}

  public SolveResult with(@Nullable Route path) {
    return new SolveResult(name, network, loadMillis, asked, designs, runs, path);
  }

  /** Returns this result with other runs. */
  public SolveResult only(List<RunRecord> some) {
    return new SolveResult(name, network, loadMillis, asked, designs, some, route);
  }

  /** Returns the names of the engines whose runs have a caveat. */
  List<String> enginesWith(Caveat caveat) {
    return runs.stream()
        .filter(run -> run.caveats().contains(caveat))
        .map(SolveResult::design)
        .distinct()
        .toList();
  }

  /** Returns that of the first run that tells its distances, if any does. */
  public Distances.@Nullable Summary summary() {
    for (RunRecord run : runs) {
      if (run.found().summary() != null) {
        return run.found().summary();
      }
    }
    return null;
  }

  RunRecord first() {
    return runs.get(0);
  }

  /** Returns how many times as fast as engine dijkstra a run was, if both were timed. */
  @Nullable Double speedup(RunRecord run) {
    for (RunRecord baseline : runs) {
      if (baseline.design().equals(Designs.BASELINE)
          && baseline.timing() != null
          && run.timing() != null) {
        return baseline.timing().median() / run.timing().median();
      }
    }
    return null;
  }

  /**
   * Returns a run's value for a reader, or NaN. There is no speed-up where compiling can be a large
   * part of either time.
   */
  double value(RunRecord run, Metric metric) {
    if (metric != Metric.SPEEDUP) {
      return metric.of(run);
    }
    for (RunRecord other : runs) {
      boolean compared = other.equals(run) || other.design().equals(Designs.BASELINE);
      if (compared && other.isMostlyStartUp()) {
        return Double.NaN;
      }
    }
    return Objects.requireNonNullElse(speedup(run), Double.NaN);
  }

  /** Returns what people call a run's design. */
  static String design(RunRecord run) {
    return Designs.shownName(run.design().name());
  }

  /** Returns the runs that have a modelled time, the fastest first. */
  List<RunRecord> modelled() {
    List<RunRecord> modelled = new ArrayList<>();
    for (RunRecord run : runs) {
      if (run.modelling() != null) {
        modelled.add(run);
      }
    }
    if (modelled.size() > 1) {
      modelled.sort(Comparator.comparingDouble(Metric.MODELLED_TIME::of));
    }
    return modelled;
  }

  /** Returns the machine that some run was modelled on, if any was. */
  @Nullable ModelledMachine machine() {
    for (RunRecord run : runs) {
      if (run.modelling() != null) {
        return run.modelling().machine();
      }
    }
    return null;
  }

  boolean has(ThreadKind kind) {
    for (RunRecord run : runs) {
      if (run.settings().threadKind() == kind) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a run's engine, and says that it ran on virtual threads if it also ran on real ones.
   */
  String label(RunRecord run) {
    for (RunRecord other : runs) {
      if (run.timing() == null && other.timing() != null && design(other).equals(design(run))) {
        return design(run) + " (virtual)";
      }
    }
    return design(run);
  }

  /**
   * Returns the traced run whose rank errors are shown in detail, if any was traced. It is a
   * plugin's, or else the most relaxed one that has a prediction, and on virtual threads if there
   * is a choice.
   */
  @Nullable RunRecord featured() {
    if (!isAnalysed()) {
      return null;
    }
    return runs.stream()
        .filter(run -> run.rankErrors() != null)
        .max(
            Comparator.comparing((RunRecord run) -> designs.guests().contains(run.design()))
                .thenComparingDouble(SolveResult::prominence)
                .thenComparing(run -> run.virtualCounters() != null))
        .orElse(null);
  }

  /** Another program is checked even where our engines only solve. */
  boolean isAnalysed() {
    for (RunRecord run : runs) {
      if (run.analysis() == null) {
        return false;
      }
    }
    return true;
  }

  /** A queue that never errs has nothing to show. */
  private static double prominence(RunRecord run) {
    Prediction prediction = run.prediction();
    return prediction == null ? Double.MIN_VALUE : prediction.rankError().mean();
  }
}
