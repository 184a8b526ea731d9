package io.multiqueue.sssp.engine;

/**
 * One thread's part in a solve: it takes entries, scans their vertices, and takes again. The two
 * steps are apart because virtual time passes between them.
 */
public interface Worker {
  /** Nothing was found, and all that this worker inserted has been deleted. It may stop. */
  int IDLE = 0;

  /** Nothing can be taken yet, as at a barrier, but the worker must be asked again. */
  int WAITING = -1;

  /**
   * Inserts what the last scan left, and deletes until it holds entries that are not stale.
   *
   * @return how many it holds, or {@link #IDLE} or {@link #WAITING}
   */
  int take();

  /** Scans the vertices that it holds. */
  void scan();

  /** Hands back what the last scan left, because its thread is about to leave the core. */
  default void rest() {}
}
