package io.multiqueue.sssp.engine;

/**
 * The workers of one solve, around their queue. The same code runs on real and on virtual threads.
 */
public interface Team {
  /** Creates a thread's worker, on the thread that will run it. Number 0 inserts the source. */
  Worker worker(int number, Counters counters);

  /**
   * Returns whether an idle worker could find something to do. It changes nothing. While no worker
   * holds an entry, false means that the solve is over.
   */
  boolean hasWork();

  /**
   * Returns a number that changes whenever a barrier opens, so that virtual threads pass it in no
   * time.
   */
  default int barriersOpened() {
    return 0;
  }

  /** Returns how long a thread may be without its core before that counts as a stall. */
  default long toleratedAbsenceNanos() {
    return Long.MAX_VALUE;
  }

  /** Hears that the scheduler keeps taking a thread's core away. Any thread may call it. */
  default void threadStalls() {}

  /** Returns how many of the threads it can use. The others get no worker, and are left asleep. */
  default int threadsWanted() {
    return Integer.MAX_VALUE;
  }
}
