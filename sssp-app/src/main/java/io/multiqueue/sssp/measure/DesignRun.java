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
import io.multiqueue.sssp.host.Pinning;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.model.MachineModel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one design: untimed solves, timed ones, and then a traced one. Each is verified.
 *
 * <p>Real threads need the cores to themselves, and {@link #solveOnRealThreads} does just that
 * part. What is left for {@link #finish} may share the machine.
 */
public final class DesignRun {
  private final Solver solver;
  private final Reference reference;
  private final Design design;

  private final Effort effort;

  private final List<Solver.Solution> trials = new ArrayList<>();

  /** The caveats on what happened in its solves. */
  private final Set<Caveat> events = EnumSet.noneOf(Caveat.class);

  private Settings settings;
  private @Nullable RankMeter quality;
  private @Nullable Modelling modelling;
  private @Nullable String whyNotModelled;
  private boolean verified = true;
  private @Nullable Timing timing;
  private Distances.@Nullable Summary summary;

  /** The operations of several real threads, until they are replayed into the meter. */
  private @Nullable Trace traced;

  /** The solver must be one for the reference's network. */
  public DesignRun(
      Solver solver, Reference reference, Design design, Settings asked, Effort effort) {
    this.solver = solver;
    this.reference = reference;
    this.design = design;
    settings = design.settle(asked);
    this.effort = effort;
    quality = effort.analyse() && settings.threadKind().isParallel() ? new RankMeter() : null;
  }

  public RunRecord run(Progress progress) throws InterruptedException {
    solveOnRealThreads(progress);
    return finish(progress);
  }

  /** Makes the timed solves and the traced one. A simulation has neither. */
  void solveOnRealThreads(Progress progress) throws InterruptedException {
    if (!settings.threadKind().isTimed()) {
      return;
    }
    try (Pinning pinning = effort.pin() ? Pinning.of(solver, settings.threads()) : Pinning.NONE) {
      timeAndTrace(pinning.isPinned(), progress);
    }
  }

  private void timeAndTrace(boolean pinned, Progress progress) throws InterruptedException {
    Schedule schedule = new Schedule(effort, solver.millisSpent(design));
    while (!schedule.isDone()) {
      Solver.Solution solution = solve(null);
      if (schedule.record(solution.millis())) {
        trials.add(solution);
      }
      progress.update(trials.size(), quality == null ? effort.trials() : -1);
    }
    timing = schedule.timing().with(pinned, solver.lastDistances().renumbering());
    summary = solver.lastDistances().summary();
    if (quality != null) {
      traceRealThreads(quality, progress);
    }
  }

  private void traceRealThreads(RankMeter meter, Progress progress) throws InterruptedException {
    if (settings.threads() == 1) {
      trace(meter, progress);
      return;
    }
    traced = new Trace(Runtime.getRuntime().maxMemory() / 3);
    trace(traced, progress);
    if (traced.isCutOff()) {
      traced = null;
      events.add(Caveat.TRACED_IN_TURN);
      trace(Trace.inTurn(meter), progress);
    }
  }

  /** Returns the memory that {@link #finish} will free. */
  long heldBytes() {
    return traced == null ? 0 : traced.bytes();
  }

  /**
   * Simulates or models, or works out the rank errors of the traced solve, and adds the
   * predictions.
   */
  RunRecord finish(Progress progress) throws InterruptedException {
    ModelledMachine machine = effort.machine();
    if (machine != null) {
      model(machine, progress);
    }
    if (summary == null) {
      trials.add(quality == null ? solve(null) : trace(quality, progress));
      summary = solver.lastDistances().summary();
    }
    if (traced != null && quality != null) {
      OperationLog log = traced.log();
      log.replay(new CountingObserver(quality, progress, log.size()));
      traced = null;
    }
    // Not comparingDouble, whose lambda the JVM cannot take from its archive of classes.
    trials.sort((one, other) -> Double.compare(one.millis(), other.millis()));
    Solver.Solution median = trials.get(trials.size() / 2);
    Set<Caveat> caveats = Caveat.ofRun(design, settings, timing);
    caveats.addAll(events);
    RunRecord.Analysis analysis = effort.analyse() ? analyse(caveats) : null;
    // Every solve scans its source, so a design that reports no scan does not count them.
    Counters counters = median.counters().scans() == 0 ? null : median.counters();
    String source = reference.network().id(reference.source());
    return new RunRecord(
        design,
        source,
        median.settings(),
        summary,
        counters,
        timing,
        modelling,
        whyNotModelled,
        analysis,
        caveats);
  }

  /** A queue that the model cannot follow is left to plain virtual threads. */
  private void model(ModelledMachine machine, Progress progress) throws InterruptedException {
    if (!settings.threadKind().isModelled()) {
      whyNotModelled = design.whyNotModelled().orElse(null);
      return;
    }
    long operations = quality == null ? -1 : 2L * reference.exact().deletions();
    Supplier<QueueObserver> observers =
        quality == null
            ? MachineModel.UNOBSERVED
            : () -> new CountingObserver(newMeter(), progress, operations);
    MachineModel.Result result;
    try {
      result = reference.model(machine, design, settings, observers);
    } catch (MachineModel.CannotModel obstacle) {
      whyNotModelled = obstacle.getMessage();
      settings = settings.on(ThreadKind.VIRTUAL);
      quality = quality == null ? null : new RankMeter();
      return;
    }
    trials.add(
        verify(new Solver.Solution(result.settings(), result.distances(), result.counters(), 0)));
    summary = result.distances().summary();
    double usefulShare = (double) summary.reached() / (double) result.counters().scans();
    modelling =
        new Modelling(
            machine, result.time(), reference.dijkstraOn(machine).time().millis(), usefulShare);
  }

  /** A meter hears one solve, and a modelled one may begin again with wider labels. */
  private RankMeter newMeter() {
    quality = new RankMeter();
    return quality;
  }

  /** Sets the predictions beside the run, and adds the caveats on them. */
  private RunRecord.Analysis analyse(Set<Caveat> caveats) throws InterruptedException {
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

  private Solver.Solution trace(QueueObserver observer, Progress progress)
      throws InterruptedException {
    return solve(new CountingObserver(observer, progress, 2L * reference.exact().deletions()));
  }

  private Solver.Solution solve(@Nullable QueueObserver observer) throws InterruptedException {
    return verify(solver.solve(design, settings, reference.source(), observer));
  }

  private Solver.Solution verify(Solver.Solution solution) throws InterruptedException {
    if (solution.counters().wasPurged()) {
      events.add(Caveat.PURGED);
    }
    if (effort.analyse()) {
      verified &= solution.distances().sameAs(reference.exact().distances());
    }
    return solution;
  }
}
