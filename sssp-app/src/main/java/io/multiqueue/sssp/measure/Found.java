package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.engine.Arrival;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Solved;
import org.jspecify.annotations.Nullable;

/**
 * What a run keeps of its answer.
 *
 * @param summary that of all distances; null with a target
 * @param distance to the target; null with none, or if no path leads there
 */
public record Found(Distances.@Nullable Summary summary, @Nullable Number distance) {
  /** The answer of a program that does not tell it. */
  static final Found NOTHING = new Found(null, null);

  static Found of(Solved solved) {
    return solved instanceof Distances distances
        ? new Found(distances.summary(), null)
        : new Found(null, ((Arrival) solved).distance());
  }
}
