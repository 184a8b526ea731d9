package io.multiqueue.sssp.engine;

/** What a solve runs on. */
public enum ThreadKind {
  /** The caller's thread alone, with no shared queue. It is timed. */
  SEQUENTIAL,

  /** Threads of the operating system. They are timed. */
  REAL,

  /** {@link VirtualThreads}: any number of them, with the same counts on every machine. */
  VIRTUAL;

  /** Returns whether threads share a queue, so that the run has a seed and a rank error. */
  public boolean isParallel() {
    return this != SEQUENTIAL;
  }

  /** Returns whether the run's time means something; a simulation's does not. */
  public boolean isTimed() {
    return this != VIRTUAL;
  }

  /** Returns how the run's figures come about, in the word that reports use. */
  public String figures() {
    return isTimed() ? "measured" : "simulated";
  }
}
