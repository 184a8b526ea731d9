package io.multiqueue.sssp.cli;

import io.multiqueue.sssp.host.Pinning;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Timing;
import io.multiqueue.sssp.study.Case;
import io.multiqueue.sssp.study.RunRow;
import io.multiqueue.sssp.study.Study;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The {@code --pin} option, and the warning where it was not met. */
final class PinOption {
  @Option(
      names = "--pin",
      description =
          "Pin each real thread to a core of its own, one group of cores after the other.")
  boolean wanted;

  /** A run on real threads. */
  private record TimedRun(String engine, int threads, boolean pinned) {}

  void warnIfUnmet(List<RunRecord> runs, PrintWriter err) {
    if (!wanted) {
      return;
    }
    List<TimedRun> timed = new ArrayList<>();
    for (RunRecord run : runs) {
      Timing timing = run.timing();
      if (timing != null) {
        timed.add(new TimedRun(run.design().name(), run.settings().threads(), timing.pinned()));
      }
    }
    warn(timed, err);
  }

  void warnIfUnmet(Study study, PrintWriter err) {
    if (!wanted) {
      return;
    }
    List<TimedRun> timed = new ArrayList<>();
    for (RunRow row : study.rows()) {
      Case setting = study.caseOf(row);
      if (setting.threadKind().isTimed()) {
        timed.add(new TimedRun(setting.engine(), setting.threads(), row.isPinned()));
      }
    }
    warn(timed, err);
  }

  /** Gives at most one warning for all the runs. */
  private static void warn(List<TimedRun> runs, PrintWriter err) {
    List<TimedRun> unpinned = runs.stream().filter(run -> !run.pinned()).toList();
    int threads = unpinned.stream().mapToInt(TimedRun::threads).max().orElse(1);
    if (runs.isEmpty()) {
      err.println("sssp: warning: --pin has no effect here; no engine runs on real threads");
    } else if (!unpinned.isEmpty()) {
      err.println(
          "sssp: warning: --pin had no effect on "
              + unpinned.stream().map(TimedRun::engine).distinct().collect(Collectors.joining(", "))
              + ": "
              + Pinning.obstacle(threads).orElse("the system refused to move a thread"));
    }
  }
}
