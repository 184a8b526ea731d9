package io.multiqueue.sssp.machine.memory;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.StraightLines;
import org.jspecify.annotations.Nullable;

/**
 * A solve that is handed to the rewritten copy, in types that both sides share.
 *
 * @param designClass that of a design with a constructor that takes nothing, if the name is of none
 *     of ours
 * @param narrowLabels with only the source reached. Either these or the wide ones are empty
 */
@SuppressWarnings("ArrayRecordComponent") // The copy writes its result into them.
public record Solve(
    String name,
    String designClass,
    Network network,
    Query query,
    @Nullable StraightLines lines,
    double sampledWidth,
    Settings settings,
    int[] narrowLabels,
    long[] wideLabels,
    QueueObserver observer,
    Memory memory) {
  /** Carries solves out. */
  public interface Runner {
    /**
     * Returns the counters as an array.
     *
     * @throws Unfollowed if the queue uses memory that the model cannot follow
     */
    long[] run(Solve solve) throws InterruptedException, ReflectiveOperationException;
  }

  /** The model has met memory that it cannot follow. The message names what was called. */
  public static final class Unfollowed extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unfollowed(String what) {
      super(what);
    }
  }
}
