package io.multiqueue.sssp.engine;

/** What a solve runs on. */
public enum ThreadKind {
  /** The caller's thread alone, with no shared queue. It is timed. */
  SEQUENTIAL,

  /** Threads of the operating system. They are timed. */
  REAL,

  /** {@link VirtualThreads}: any number of them, with the same counts on every machine. */
  VIRTUAL,

  /** Virtual threads on the cores of a modelled machine. A {@link Solver} cannot run these. */
  MODELLED,

  /** One such thread, with no shared queue. */
  MODELLED_SEQUENTIAL;

  /** Returns whether threads share a queue, so that the run has a seed and a rank error. */
  public boolean isParallel() {
    return this != SEQUENTIAL && this != MODELLED_SEQUENTIAL;
  }

  /** Returns whether the run's time on this computer means something. */
  public boolean isTimed() {
    return this == SEQUENTIAL || this == REAL;
  }

  public boolean isModelled() {
    return this == MODELLED || this == MODELLED_SEQUENTIAL;
  }

  /** Returns how the run's figures come about, in the word that reports use. */
  public String figures() {
    return isTimed() ? "measured" : isModelled() ? "modelled" : "simulated";
  }
}
