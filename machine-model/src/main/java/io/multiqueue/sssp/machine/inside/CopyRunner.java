package io.multiqueue.sssp.machine.inside;

import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.LabelArray;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.machine.memory.Core;
import io.multiqueue.sssp.machine.memory.Layout;
import io.multiqueue.sssp.machine.memory.Memory;
import io.multiqueue.sssp.machine.memory.Prices;
import io.multiqueue.sssp.machine.memory.Site;
import io.multiqueue.sssp.machine.memory.Solve;

/** Carries a solve out on the rewritten copy of its design. */
public final class CopyRunner implements Solve.Runner {
  private static final int RESET = Site.of("reset", 0, 0);

  /** Is called by reflection. */
  public CopyRunner() {}

  @Override
  public long[] run(Solve solve) throws InterruptedException, ReflectiveOperationException {
    Design design = design(solve);
    LabelArray labels = new LabelArray(solve.narrowLabels(), solve.wideLabels());
    int threads = solve.settings().threads();
    Search search =
        new Search(
            solve.network(),
            solve.query(),
            solve.lines(),
            solve.sampledWidth(),
            solve.settings(),
            labels,
            solve.observer(),
            new ModelledThreads(solve.memory(), threads));
    Object array = labels.isNarrow() ? labels.narrow : labels.wide;
    solve.memory().placeLabels(array);
    if (!solve.query().hasTarget()) {
      chargeReset(solve.memory(), array, threads);
    }
    Hooks.start(solve.memory(), solve.network());
    try {
      Counters counters = design.solve(search);
      if (solve.query().hasTarget()) {
        chargeUndo(search, counters, solve.memory(), array);
      }
      return counters.toArray();
    } finally {
      Hooks.stop();
    }
  }

  /** A search with a target ends by taking back its labels. Here the caller still needs them. */
  private static void chargeUndo(Search search, Counters counters, Memory memory, Object array) {
    int[] narrow = search.labels().narrow.clone();
    long[] wide = search.labels().wide.clone();
    if (!counters.scanLog().undo(search)) {
      chargeReset(memory, array, search.settings().threads());
    }
    System.arraycopy(narrow, 0, search.labels().narrow, 0, narrow.length);
    System.arraycopy(wide, 0, search.labels().wide, 0, wide.length);
    Hooks.pause();
    counters.closeScanLog(new long[search.network().vertexCount() / Long.SIZE + 1]);
  }

  private static Design design(Solve solve) throws ReflectiveOperationException {
    if (Designs.BUILT_IN.names().contains(solve.name())) {
      return Designs.BUILT_IN.named(solve.name());
    }
    Object made = Class.forName(solve.designClass()).getConstructor().newInstance();
    return made instanceof QueueDesign plugin ? Designs.of(plugin) : (Design) made;
  }

  /** Resetting all labels leaves each line with the thread that wrote it. */
  private static void chargeReset(Memory memory, Object labels, int threads) {
    long start = memory.addressOf(labels) + Layout.ARRAY_HEADER;
    long size = Layout.sizeOfElement(labels);
    int length = Layout.length(labels);
    int helpers = length < LabelArray.WORTH_THREADS ? 1 : threads;
    double begin = memory.switchTo(0).now();
    double end = begin;
    for (int block = 0; block <= length / LabelArray.BLOCK; block++) {
      Core core = memory.switchTo(block % helpers);
      core.waitUntil(begin + (block % helpers == 0 ? 0 : Prices.WAKE));
      long from = (long) block * LabelArray.BLOCK;
      memory.writeAll(start + size * from, size * Math.min(LabelArray.BLOCK, length - from), RESET);
      end = Math.max(end, core.now());
    }
    memory.switchTo(0).waitUntil(end);
  }
}
