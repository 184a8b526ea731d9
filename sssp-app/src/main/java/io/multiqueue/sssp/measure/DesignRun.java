package io.multiqueue.sssp.measure;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Progress;
import io.multiqueue.quality.OperationLog;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solved;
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
 * Runs one of our designs or a plugin: untimed solves, timed ones, and then a traced one. Each is
 * verified.
 */
public final class DesignRun implements EngineRun {
  private final Solver solver;
  private final Reference reference;
  private final Design design;
  private final Effort effort;
  private final List<Solver.Solution> trials = new ArrayList<>();

  /** The caveats on what happened in its solves. */
  private final Set<Caveat> events = EnumSet.noneOf(Caveat.class);

  private Settings settings;
  private Quality.@Nullable Meter meter;
  private @Nullable Modelling modelling;
  private @Nullable String whyNotModelled;
  private boolean verified = true;
  private @Nullable Timing timing;
  private @Nullable Found found;

  /** While it is timed: right distances in its own layout, which are faster to compare with. */
  private @Nullable Distances ownCopy;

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
  }

  @Override
  public void solveOnRealThreads(Progress progress) throws InterruptedException {
    if (settings.threadKind().isTimed()) {
      try (Pinning pinning = pin()) {
        time(List.of(this), pinning, progress);
        traceRealThreads(progress);
      }
    }
  }

  Pinning pin() throws InterruptedException {
    return effort.pin() ? Pinning.of(solver, settings.threads()) : Pinning.NONE;
  }

  /**
   * Times runs that differ only in their query. A trial goes through all of them in turn, so that
   * none finds its own data in the caches.
   */
  static void time(List<DesignRun> runs, Pinning pinning, Progress progress)
      throws InterruptedException {
    DesignRun first = runs.get(0);
    Schedule schedule =
        new Schedule(first.effort, first.solver.millisSpent(first.design, first.settings));
    for (int next = 0; runs.size() > 1 && !schedule.isWarm(); ) {
      double millis = 0;
      for (int i = 0; i < Schedule.QUERIES_PER_WARMUP; i++) {
        millis += runs.get(next++ % runs.size()).solve(null).millis();
      }
      schedule.warmUp(millis);
    }
    while (!schedule.isDone()) {
      List<Solver.Solution> round = new ArrayList<>();
      double millis = 0;
      for (DesignRun run : runs) {
        Solver.Solution solution = run.solve(null);
        round.add(solution);
        millis += solution.millis();
      }
      boolean isTrial = schedule.record(millis);
      for (int i = 0; isTrial && i < runs.size(); i++) {
        runs.get(i).trials.add(round.get(i));
      }
      progress.update(first.trials.size(), first.isTraced() ? -1 : first.effort.trials());
    }
    for (DesignRun run : runs) {
      run.closeTrials(schedule.warmups(), pinning.isPinned());
    }
  }

  private void closeTrials(int warmups, boolean pinned) {
    double[] millis = new double[trials.size()];
    for (int i = 0; i < millis.length; i++) {
      millis[i] = trials.get(i).millis();
    }
    Solver.Solution last = trials.get(millis.length - 1);
    timing = Timing.of(millis, warmups).with(pinned, last.renumbering());
    found = Found.of(last.solved());
    ownCopy = null;
  }

  private boolean isTraced() {
    return effort.analyse() && settings.threadKind().isParallel();
  }

  private boolean isChecked() {
    return effort.analyse() || reference.query().hasTarget();
  }

  void traceRealThreads(Progress progress) throws InterruptedException {
    if (!isTraced()) {
      return;
    }
    if (settings.threads() == 1) {
      trace(newMeter(), progress);
      return;
    }
    traced = new Trace(Runtime.getRuntime().maxMemory() / 3);
    trace(traced, progress);
    if (traced.isCutOff()) {
      traced = null;
      events.add(Caveat.TRACED_IN_TURN);
      trace(Trace.inTurn(newMeter()), progress);
    }
  }

  @Override
  public long heldBytes() {
    return traced == null ? 0 : traced.bytes();
  }

  /**
   * Simulates or models, or works out the rank errors of the traced solve, and adds the
   * predictions.
   */
  @Override
  public RunRecord finish(Progress progress) throws InterruptedException {
    ModelledMachine machine = effort.machine();
    if (machine != null) {
      model(machine, progress);
    }
    if (found == null) {
      trials.add(isTraced() ? trace(newMeter(), progress) : solve(null));
      found = Found.of(trials.get(0).solved());
    }
    if (traced != null) {
      OperationLog log = traced.log();
      log.replay(new CountingObserver(newMeter(), progress, log.size()));
      traced = null;
    }
    // Not comparingDouble, whose lambda the JVM cannot take from its archive of classes.
    trials.sort((one, other) -> Double.compare(one.millis(), other.millis()));
    Solver.Solution median = trials.get(trials.size() / 2);
    Set<Caveat> caveats = Caveat.ofRun(design, settings, timing);
    caveats.addAll(events);
    RunRecord.Analysis analysis = isChecked() ? analyse(caveats) : null;
    Counters counters = design.countsScans() ? median.counters() : null;
    return new RunRecord(
        design,
        reference.question(),
        median.settings(),
        found,
        counters == null ? null : scans(counters, found),
        counters,
        timing,
        modelling,
        whyNotModelled,
        analysis,
        caveats);
  }

  /** Dijkstra's algorithm scans each vertex that it reaches once, which needs no exact run. */
  private Scans scans(Counters counters, Found answer) throws InterruptedException {
    Distances.Summary all = answer.summary();
    return all == null
        ? new Scans(counters.scans(), reference.standard().scans(), counters.repeats())
        : new Scans(counters.scans(), all.reached(), null);
  }

  /** A queue that the model cannot follow is left to plain virtual threads. */
  private void model(ModelledMachine machine, Progress progress) throws InterruptedException {
    if (!settings.threadKind().isModelled()) {
      whyNotModelled = design.whyNotModelled().orElse(null);
      return;
    }
    Supplier<QueueObserver> observers = MachineModel.UNOBSERVED;
    if (isTraced()) {
      Standard standard = reference.standard();
      // A modelled solve may begin again with wider labels, and a meter hears only one.
      observers =
          () -> new CountingObserver(newMeter(standard), progress, 2 * standard.deletions());
    }
    MachineModel.Result result;
    try {
      result = reference.model(machine, design, settings, observers);
    } catch (MachineModel.CannotModel obstacle) {
      whyNotModelled = obstacle.getMessage();
      settings = settings.on(ThreadKind.VIRTUAL);
      return;
    }
    trials.add(
        verify(
            new Solver.Solution(result.settings(), result.solved(), result.counters(), 0, null)));
    found = Found.of(result.solved());
    double usefulShare = 1 / (1 + scans(result.counters(), found).waste());
    modelling =
        new Modelling(
            machine, result.time(), reference.dijkstraOn(machine).time().millis(), usefulShare);
  }

  private Quality.Meter newMeter() throws InterruptedException {
    return newMeter(reference.standard());
  }

  private Quality.Meter newMeter(Standard standard) {
    meter = effort.timeline() ? new Quality.CourseMeter(reference, standard) : new Quality.Meter();
    return meter;
  }

  /** Sets the predictions beside the run, and adds the caveats on them. */
  private RunRecord.Analysis analyse(Set<Caveat> caveats) throws InterruptedException {
    Prediction prediction = effort.analyse() ? reference.predict(design, settings) : null;
    caveats.addAll(Caveat.ofPrediction(reference.standard(), prediction));
    Quality quality =
        meter == null || meter.ranks.rankErrors().total() == 0 ? null : meter.quality();
    if (settings.threadKind().isTimed()
        && prediction != null
        && quality != null
        && Caveat.stalled(settings, quality.rankErrors().mean(), prediction)) {
      caveats.add(Caveat.THREADS_STALLED);
    }
    return new RunRecord.Analysis(verified, reference.standard().frontier(), quality, prediction);
  }

  private Solver.Solution trace(QueueObserver observer, Progress progress)
      throws InterruptedException {
    return solve(new CountingObserver(observer, progress, 2 * reference.standard().deletions()));
  }

  private Solver.Solution solve(@Nullable QueueObserver observer) throws InterruptedException {
    return verify(solver.solve(design, settings, reference.query(), observer));
  }

  private Solver.Solution verify(Solver.Solution solution) throws InterruptedException {
    if (solution.counters().wasPurged()) {
      events.add(Caveat.PURGED);
    }
    if (isChecked()) {
      Solved right = ownCopy == null ? reference.standard().answer() : ownCopy;
      verified &= solution.solved().sameAs(right);
      boolean isBeingTimed = timing == null && settings.threadKind().isTimed();
      if (verified
          && isBeingTimed
          && solution.solved() instanceof Distances own
          && !own.isLaidOutLike((Distances) right)) {
        ownCopy = own.copy();
      }
    }
    return solution;
  }
}
