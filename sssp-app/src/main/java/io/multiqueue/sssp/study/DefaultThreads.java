package io.multiqueue.sssp.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The thread count of timed runs where the user gives none. It must be the same for a whole study,
 * although its shards and its resumptions may run on machines with different cores.
 */
public final class DefaultThreads {
  private DefaultThreads() {}

  /**
   * Returns the count that is already fixed: by the study in {@code folder}, by another shard
   * beside it, or by Slurm.
   *
   * @param slurmCores the value of {@code SLURM_CPUS_PER_TASK}
   */
  public static OptionalInt fixedFor(Path folder, Shard shard, @Nullable String slurmCores)
      throws IOException {
    if (Manifest.isIn(folder)) {
      return onlyCount(Manifest.read(folder));
    }
    for (Manifest other : Neighbours.of(folder, shard)) {
      if (other.hasTimedRuns() && onlyCount(other).isPresent()) {
        return onlyCount(other);
      }
    }
    return slurmCores != null && slurmCores.matches("[1-9]\\d{0,3}")
        ? OptionalInt.of(Integer.parseInt(slurmCores))
        : OptionalInt.empty();
  }

  private static OptionalInt onlyCount(Manifest manifest) {
    List<Integer> threads = manifest.settings().threads();
    return threads.size() == 1 ? OptionalInt.of(threads.get(0)) : OptionalInt.empty();
  }
}
