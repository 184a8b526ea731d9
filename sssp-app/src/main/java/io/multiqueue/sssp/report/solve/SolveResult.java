package io.multiqueue.sssp.report.solve;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Engine;
import io.multiqueue.sssp.measure.RunRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the solve command found: one or more runs from the same source, with the same settings. */
public record SolveResult(
    String name, Network network, double loadMillis, List<RunRecord> runs, @Nullable Route route) {

  /** The path to a target, as ids; with no distance and no vertices if it is not reached. */
  public record Route(String target, @Nullable Number distance, List<String> vertices) {}

  RunRecord first() {
    return runs.get(0);
  }

  /** Returns how many times as fast as engine dijkstra a run was, if both were timed. */
  @Nullable Double speedup(RunRecord run) {
    for (RunRecord baseline : runs) {
      if (baseline.engine() == Engine.DIJKSTRA
          && baseline.timing() != null
          && run.timing() != null) {
        return baseline.timing().median() / run.timing().median();
      }
    }
    return null;
  }

  /** Returns the traced run that is closest to the paper's model, if any was traced. */
  @Nullable RunRecord closestToTheory() {
    for (Engine engine : List.of(Engine.SIMULATED, Engine.MULTIQUEUE, Engine.BUCKET)) {
      for (RunRecord run : runs) {
        if (run.engine() == engine && run.quality() != null) {
          return run;
        }
      }
    }
    return null;
  }
}
