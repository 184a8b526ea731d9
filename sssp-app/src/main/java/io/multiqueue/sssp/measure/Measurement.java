package io.multiqueue.sssp.measure;

import io.multiqueue.datasets.Progress;
import io.multiqueue.quality.OperationLog;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Engine;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.forecast.Prediction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs one engine: untimed solves, timed ones, and then a traced one. Each is verified. */
public final class Measurement {
  /**
   * How much to do.
   *
   * @param analyse whether to verify, trace and predict; without it the engine only solves
   */
  public record Effort(int warmup, int trials, boolean analyse) {
    public Effort {
      if (trials < 1 || trials > 1_000_000) {
        throw new IllegalArgumentException("trials must be from 1 to 1000000, not " + trials);
      }
      if (warmup < 0) {
        throw new IllegalArgumentException("warmup must be 0 or more, not " + warmup);
      }
    }
  }

  /** About what the JIT needs to finish, however few solves fit into it. */
  private static final double WARM_MILLIS = 700;

  private static final int MAX_SHORT_SOLVES = 2000;

  private final Solver solver;
  private final Reference reference;
  private final Engine engine;
  private final Settings settings;
  private final Effort effort;
  private boolean verified = true;

  /** The solver must be one for the reference's network. */
  public Measurement(
      Solver solver, Reference reference, Engine engine, Settings settings, Effort effort) {
    this.solver = solver;
    this.reference = reference;
    this.engine = engine;
    this.settings = settings;
    this.effort = effort;
  }

  public RunRecord run(Progress progress) throws InterruptedException {
    List<Solver.Solution> trials = new ArrayList<>();
    RankMeter quality = effort.analyse() && engine.isRelaxed() ? new RankMeter() : null;
    Timing timing = null;
    if (engine.isTimed()) {
      int warmup = warmUp(progress);
      while (trials.size() < effort.trials()) {
        trials.add(checked(solver.solve(engine, settings, reference.source())));
        progress.update(trials.size(), quality == null ? effort.trials() : -1);
      }
      timing = Timing.of(trials.stream().mapToDouble(Solver.Solution::millis).toArray(), warmup);
    } else {
      trials.add(trace(quality, progress));
    }
    Distances.Summary summary = trials.get(trials.size() - 1).distances().summary();
    trials.sort(Comparator.comparingDouble(Solver.Solution::millis));
    Counters counters = trials.get(trials.size() / 2).counters();
    if (engine.isTimed() && quality != null) {
      trace(quality, progress);
    }
    Set<Caveat> caveats = Caveat.ofRun(engine, settings, effort.warmup());
    RunRecord.Analysis analysis = null;
    if (effort.analyse()) {
      Prediction prediction = engine.usesPaperQueue() ? reference.predict(settings) : null;
      caveats.addAll(Caveat.ofPrediction(reference.exact(), prediction));
      if (engine.isTimed()
          && prediction != null
          && quality != null
          && Caveat.stalled(settings, quality.rankErrors().mean(), prediction)) {
        caveats.add(Caveat.THREADS_STALLED);
      }
      analysis =
          new RunRecord.Analysis(verified, reference.exact().frontier(), quality, prediction);
    }
    String source = reference.network().id(reference.source());
    return new RunRecord(
        engine,
        source,
        settings,
        summary,
        engine == Engine.JGRAPHT ? null : counters,
        timing,
        analysis,
        caveats);
  }

  /** Returns the number of untimed solves: those asked for, and more if they were too short. */
  private int warmUp(Progress progress) throws InterruptedException {
    int solves = 0;
    while (solves < effort.warmup()
        || (solves > 0 && solves < MAX_SHORT_SOLVES && solver.millisSpent(engine) < WARM_MILLIS)) {
      checked(solver.solve(engine, settings, reference.source()));
      progress.update(++solves, -1);
    }
    return solves;
  }

  /** One thread feeds the meter directly; several write a log, which is replayed into it. */
  private Solver.Solution trace(@Nullable RankMeter meter, Progress progress)
      throws InterruptedException {
    int source = reference.source();
    if (meter == null) {
      return solver.solve(engine, settings, source);
    }
    long operations = 2L * reference.exact().deletions();
    if (!engine.isTimed() || settings.threads() == 1) {
      var counted = new CountingObserver(meter, progress, 0, operations);
      return checked(solver.solve(engine, settings, source, counted));
    }
    OperationLog log = new OperationLog();
    var counted = new CountingObserver(log, progress, 0, 2 * operations);
    Solver.Solution solution = checked(solver.solve(engine, settings, source, counted));
    log.replay(new CountingObserver(meter, progress, log.size(), 2 * log.size()));
    return solution;
  }

  private Solver.Solution checked(Solver.Solution solution) throws InterruptedException {
    if (effort.analyse()) {
      verified &= solution.distances().sameAs(reference.exact().distances());
    }
    return solution;
  }
}
