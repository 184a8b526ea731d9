package io.multiqueue.internal;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Work that a {@link Crew} or a {@link Supervisor} drains from a queue. */
public interface Job {
  /** Creates the worker with this number, on the thread that will run it. */
  Worker worker(int number);

  /** Returns whether the queue looks worth an idle worker's attention. It changes nothing. */
  boolean hasWork();

  /**
   * Blocks an idle worker until there may be work, or {@code isOver} holds. It may return early. A
   * job that cannot tell when work arrives takes a short nap.
   */
  default void sleep(BooleanSupplier isOver) throws InterruptedException {
    LockSupport.parkNanos(200_000);
  }

  /** Ends every {@link #sleep}, because the run is over. */
  default void wakeAll() {}

  /** One thread's part of a job. */
  interface Worker {
    /**
     * Does a little work, and returns whether there may be more. It returns false only if it holds
     * nothing and has seen each internal queue empty since its last insertion.
     */
    boolean step();

    /** Hands back all that it holds, because its thread is about to leave the core. */
    default void rest() {}
  }
}
