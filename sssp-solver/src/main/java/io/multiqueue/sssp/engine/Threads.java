package io.multiqueue.sssp.engine;

/** Runs a team to its end. */
public interface Threads {
  /** Returns the sum of the workers' counters. */
  Counters run(Team team) throws InterruptedException;
}
