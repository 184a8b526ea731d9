package io.multiqueue.sssp.measure;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Progress;
import io.multiqueue.quality.OperationLog;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.forecast.Prediction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs one design: untimed solves, timed ones, and then a traced one. Each is verified. */
public final class Measurement {
  private final Solver solver;
  private final Reference reference;
  private final Design design;
  private final Settings settings;
  private final Effort effort;
  private boolean verified = true;

  /** The solver must be one for the reference's network. */
  public Measurement(
      Solver solver, Reference reference, Design design, Settings asked, Effort effort) {
    this.solver = solver;
    this.reference = reference;
    this.design = design;
    settings = design.settle(asked);
    this.effort = effort;
  }

  public RunRecord run(Progress progress) throws IOException, InterruptedException {
    ThreadKind kind = settings.threadKind();
    RankMeter quality = effort.analyse() && kind.isParallel() ? new RankMeter() : null;
    List<Solver.Solution> trials = new ArrayList<>();
    Timing timing = null;
    if (kind.isTimed()) {
      Schedule schedule = new Schedule(effort, solver.millisSpent(design));
      while (!schedule.isDone()) {
        Solver.Solution solution = solve(null);
        if (schedule.record(solution.millis())) {
          trials.add(solution);
        }
        progress.update(trials.size(), quality == null ? effort.trials() : -1);
      }
      timing = schedule.timing();
    } else {
      trials.add(quality == null ? solve(null) : trace(quality, progress));
    }
    Distances.Summary summary = trials.get(trials.size() - 1).distances().summary();
    // Not comparingDouble, whose lambda the JVM cannot take from its archive of classes.
    trials.sort((one, other) -> Double.compare(one.millis(), other.millis()));
    Solver.Solution median = trials.get(trials.size() / 2);
    if (kind.isTimed() && quality != null) {
      trace(quality, progress);
    }
    Set<Caveat> caveats = Caveat.ofRun(design, settings, timing);
    RunRecord.Analysis analysis = effort.analyse() ? analyse(quality, caveats) : null;
    // Every solve scans its source, so a design that reports no scan does not count them.
    Counters counters = median.counters().scans() == 0 ? null : median.counters();
    String source = reference.network().id(reference.source());
    return new RunRecord(
        design, source, median.settings(), summary, counters, timing, analysis, caveats);
  }

  /** Sets the predictions beside the run, and adds the caveats on them. */
  private RunRecord.Analysis analyse(@Nullable RankMeter quality, Set<Caveat> caveats)
      throws InterruptedException {
    Prediction prediction = reference.predict(design, settings);
    caveats.addAll(Caveat.ofPrediction(reference.exact(), prediction));
    if (settings.threadKind().isTimed()
        && prediction != null
        && quality != null
        && Caveat.stalled(settings, quality.rankErrors().mean(), prediction)) {
      caveats.add(Caveat.THREADS_STALLED);
    }
    return new RunRecord.Analysis(verified, reference.exact().frontier(), quality, prediction);
  }

  /** One thread feeds the meter directly; several write a log, which is replayed into it. */
  private Solver.Solution trace(RankMeter meter, Progress progress)
      throws IOException, InterruptedException {
    long operations = 2L * reference.exact().deletions();
    if (settings.threadKind() == ThreadKind.VIRTUAL || settings.threads() == 1) {
      return solve(new CountingObserver(meter, progress, 0, operations));
    }
    OperationLog log = new OperationLog();
    Solver.Solution solution = solve(new CountingObserver(log, progress, 0, 2 * operations));
    // The reference keeps the prediction, which is asked for next.
    SideBySide.run(
        List.of(
            () -> log.replay(new CountingObserver(meter, progress, log.size(), 2 * log.size())),
            () -> reference.predict(design, settings)),
        2);
    return solution;
  }

  private Solver.Solution solve(@Nullable QueueObserver observer) throws InterruptedException {
    Solver.Solution solution = solver.solve(design, settings, reference.source(), observer);
    if (effort.analyse()) {
      verified &= solution.distances().sameAs(reference.exact().distances());
    }
    return solution;
  }
}
