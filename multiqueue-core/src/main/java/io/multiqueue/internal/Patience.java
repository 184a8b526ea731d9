package io.multiqueue.internal;

/** How long a deletion goes on trying while the shards that it chooses are locked. */
@FunctionalInterface
public interface Patience {
  /** Never gives up, and sets interrupts aside. */
  Patience ENDLESS = (shard, failures) -> backOffUpTo(Integer.MAX_VALUE, shard, failures);

  /** Gives up after some milliseconds of naps, so that the caller can look at other things. */
  Patience A_FEW_NAPS = (shard, failures) -> backOffUpTo(4 * TryLock.YIELDS, shard, failures);

  /** Gives up before the thread would leave its core, and so needs no clock. */
  Patience A_FEW_SPINS = (shard, failures) -> backOffUpTo(TryLock.SPINS / 2, shard, failures);

  /**
   * Waits a little after a failure to lock a shard, and returns whether to try again.
   *
   * @param failures how many came before this one
   */
  boolean backOff(TryLock shard, int failures);

  private static boolean backOffUpTo(int most, TryLock shard, int failures) {
    shard.backOff(failures);
    return failures <= most;
  }
}
