package io.multiqueue.sssp.measure;

import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.program.Program;
import java.io.IOException;

/**
 * Runs one engine for one query. Real threads need the cores to themselves, and {@link
 * #solveOnRealThreads} does just that part. What is left for {@link #finish} may share the machine.
 */
public interface EngineRun {
  /** The solver must be one for the reference's network. */
  static EngineRun of(
      Solver solver, Reference reference, Design design, Settings asked, Effort effort) {
    return design instanceof Program program
        ? new ProgramRun(reference, program, asked, effort)
        : new DesignRun(solver, reference, design, asked, effort);
  }

  /** Makes the timed solves and the traced one. A simulation has neither. */
  void solveOnRealThreads(Progress progress) throws IOException, InterruptedException;

  /** Returns the memory that {@link #finish} will free. */
  long heldBytes();

  RunRecord finish(Progress progress) throws InterruptedException;

  default RunRecord run(Progress progress) throws IOException, InterruptedException {
    solveOnRealThreads(progress);
    return finish(progress);
  }
}
