package io.multiqueue.sssp.measure;

import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.host.Pinning;
import io.multiqueue.sssp.program.Program;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One engine at one setting, for one query after the other. */
public final class QueryRuns {
  /** Takes each run as soon as it is finished, with the position of its query. */
  public interface Sink {
    void accept(int position, RunRecord run) throws IOException;
  }

  private QueryRuns() {}

  /** Runs on real threads, which need the cores to themselves. */
  public static void time(
      Solver solver, List<Reference> references, Lineup.Request request, Effort effort, Sink sink)
      throws IOException, InterruptedException {
    if (request.design() instanceof Program program) {
      for (int i = 0; i < references.size(); i++) {
        sink.accept(
            i,
            new ProgramRun(references.get(i), program, request.settings(), effort)
                .run(Progress.NONE));
      }
      return;
    }
    List<DesignRun> runs = new ArrayList<>();
    for (Reference reference : references) {
      runs.add(new DesignRun(solver, reference, request.design(), request.settings(), effort));
      if (references.size() > 1) {
        // Made later, it would come between two timed solves.
        reference.standard();
      }
    }
    try (Pinning pinning = runs.get(0).pin()) {
      DesignRun.time(runs, pinning, Progress.NONE);
      for (int i = 0; i < references.size(); i++) {
        DesignRun run = runs.remove(0);
        run.traceRealThreads(Progress.NONE);
        sink.accept(i, run.finish(Progress.NONE));
      }
    }
  }

  /** Makes one run that is not timed. Several may go side by side. */
  public static RunRecord simulate(
      Reference reference, Lineup.Request request, Effort effort, Progress progress)
      throws IOException, InterruptedException {
    Workshop workshop = reference.workshop();
    Solver solver = workshop.borrow();
    RunRecord run =
        new DesignRun(solver, reference, request.design(), request.settings(), effort)
            .run(progress);
    workshop.giveBack(solver);
    return run;
  }
}
