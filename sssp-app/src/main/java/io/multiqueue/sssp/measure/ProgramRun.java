package io.multiqueue.sssp.measure;

import com.google.common.math.Quantiles;
import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solved;
import io.multiqueue.sssp.program.Call;
import io.multiqueue.sssp.program.Program;
import io.multiqueue.sssp.replay.Replay;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs another program, in a new process for each trial. One process does not warm up the next, so
 * any warm-up is the program's own.
 */
public final class ProgramRun implements EngineRun {
  private static final int DEFAULT_TRIALS = 3;

  /** Rows keep nanoseconds. */
  private static final double LEAST_MILLIS = 1e-6;

  private final Reference reference;
  private final Program program;
  private final Settings settings;
  private final Effort effort;
  private final List<Call.Outcome> trials = new ArrayList<>();
  private @Nullable Replay log;

  public ProgramRun(Reference reference, Program program, Settings asked, Effort effort) {
    this.reference = reference;
    this.program = program;
    settings = program.settle(asked);
    this.effort = effort;
  }

  @Override
  public void solveOnRealThreads(Progress progress) throws IOException, InterruptedException {
    Call call =
        new Call(
            program,
            reference.workshop().files(),
            reference.query(),
            settings,
            effort.limitSeconds());
    Solved right = reference.standard().answer();
    int wanted = effort.trials() == Effort.BY_BUDGET ? DEFAULT_TRIALS : effort.trials();
    while (trials.size() < wanted) {
      trials.add(call.run(right, /* withLog= */ false));
      progress.update(trials.size(), wanted);
    }
    trials.sort(Comparator.comparingDouble(trial -> Quantiles.median().compute(trial.millis())));
    log =
        program.logsApart() && effort.analyse()
            ? call.run(right, /* withLog= */ true).log()
            : median().log();
  }

  private Call.Outcome median() {
    return trials.get(trials.size() / 2);
  }

  @Override
  public long heldBytes() {
    return 0;
  }

  @Override
  public RunRecord finish(Progress progress) throws InterruptedException {
    Standard standard = reference.standard();
    boolean isVerified = trials.stream().allMatch(Call.Outcome::isVerified);
    double[] millis =
        trials.stream()
            .flatMap(trial -> trial.millis().stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    Set<Caveat> caveats = EnumSet.of(Caveat.PROGRAM);
    if (!isVerified) {
      caveats.add(Caveat.UNVERIFIED);
    }
    Timing timing = Timing.of(millis, program.warmup());
    if (timing.median() < LEAST_MILLIS) {
      caveats.add(Caveat.BELOW_CLOCK);
    }
    if (settings.exceedsCores()) {
      caveats.add(Caveat.THREADS_EXCEED_CORES);
    }
    Long scans = median().scans();
    // With fewer scans than vertices, it must count something else.
    boolean countsAsWeDo =
        reference.query().hasTarget() || (scans != null && scans >= standard.scans());
    Quality quality =
        log == null || log.deletions() == 0
            ? null
            : new Quality(log.rankErrors(), log.delays(), null);
    return new RunRecord(
        program,
        reference.question(),
        settings,
        isVerified ? Found.of(standard.answer()) : Found.NOTHING,
        scans == null || !countsAsWeDo ? null : new Scans(scans, standard.scans(), null),
        null,
        timing,
        null,
        null,
        new RunRecord.Analysis(isVerified ? true : null, standard.frontier(), quality, null),
        caveats);
  }
}
