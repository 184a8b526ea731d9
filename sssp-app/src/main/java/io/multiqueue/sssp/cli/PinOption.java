package io.multiqueue.sssp.cli;

import io.multiqueue.sssp.host.Pinning;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Timing;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --pin} option, and the warning where it was not met. */
final class PinOption {
  @Option(
      names = "--pin",
      description =
          "Pin each real thread to a core of its own, one group of cores after the other.")
  boolean wanted;

  /** Gives at most one warning for all the runs. */
  void warnIfUnmet(List<RunRecord> runs, PrintWriter err) {
    if (!wanted) {
      return;
    }
    boolean anyTimed = false;
    List<String> unpinned = new ArrayList<>();
    int threads = 1;
    for (RunRecord run : runs) {
      Timing timing = run.timing();
      anyTimed |= timing != null;
      if (timing != null && !timing.pinned()) {
        unpinned.add(run.design().name());
        threads = Math.max(threads, run.settings().threads());
      }
    }
    if (!anyTimed) {
      err.println("sssp: warning: --pin has no effect here; no engine runs on real threads");
    } else if (!unpinned.isEmpty()) {
      err.println(
          "sssp: warning: --pin had no effect on "
              + String.join(", ", unpinned)
              + ": "
              + Pinning.obstacle(threads).orElse("the system refused to move a thread"));
    }
  }
}
