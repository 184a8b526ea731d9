package io.multiqueue.sssp.engine;

/** Runs a team to its end. */
public interface Threads {
  /** Returns the sum of the workers' counters. */
  Counters run(Team team) throws InterruptedException;

  /** Returns whether they have been losing their cores in the latest solves. */
  default boolean keepStalling() {
    return false;
  }
}
