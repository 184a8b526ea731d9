package io.multiqueue.sssp.measure;

import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Several designs on one source. Timed ones run one at a time, and then the simulations side by
 * side.
 */
public final class Lineup {
  /** A design to run, with its settled settings. */
  public record Request(Design design, Settings settings) {}

  /** Shows the progress of one task after another. */
  public interface Display {
    void show(String task, Work work) throws IOException, InterruptedException;
  }

  /** Something that reports its progress. */
  public interface Work {
    void run(Progress progress) throws IOException, InterruptedException;
  }

  private Lineup() {}

  /**
   * Returns a record for each request, in their order. With no analysis, {@code solver} is left
   * with the distances.
   */
  public static List<RunRecord> run(
      List<Request> requests, Solver solver, Reference reference, Effort effort, Display display)
      throws IOException, InterruptedException {
    RunRecord[] records = new RunRecord[requests.size()];
    List<Integer> simulations = new ArrayList<>();
    for (int i = 0; i < records.length; i++) {
      int index = i;
      Request request = requests.get(i);
      if (request.settings().threadKind().isTimed() || (i == 0 && !effort.analyse())) {
        var measurement =
            new Measurement(solver, reference, request.design(), request.settings(), effort);
        display.show(
            "Running " + request.design().name(),
            progress -> records[index] = measurement.run(progress));
      } else {
        simulations.add(i);
      }
    }
    if (!simulations.isEmpty()) {
      display.show(
          "Simulating",
          progress -> {
            List<SideBySide.Task> tasks = new ArrayList<>();
            for (int index : simulations) {
              // Several simulations cannot share one bar, so they show only the time spent.
              Progress shown =
                  simulations.size() == 1 ? progress : (done, total) -> progress.update(0, -1);
              tasks.add(
                  () -> records[index] = simulate(requests.get(index), reference, effort, shown));
            }
            SideBySide.run(tasks, SideBySide.solvesAtOnce(reference.network()));
          });
    }
    return List.of(records);
  }

  private static RunRecord simulate(
      Request request, Reference reference, Effort effort, Progress progress)
      throws IOException, InterruptedException {
    try (Solver own = new Solver(reference.network())) {
      return new Measurement(own, reference, request.design(), request.settings(), effort)
          .run(progress);
    }
  }
}
