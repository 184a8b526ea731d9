package io.multiqueue.internal;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One job in progress: the loop that each thread runs.
 *
 * <p>A thread that the scheduler stops while it holds a small entry or a lock makes the others work
 * in vain for a whole time slice. So each thread offers its core by itself, well within a slice and
 * at a point where it holds nothing. That matters even with cores to spare, since the scheduler may
 * put two threads on one of them.
 */
@SuppressWarnings("ThreadPriorityCheck") // Yielding helps speed; nothing depends on it.
final class Run {
  private static final long TURN_NANOS = 300_000;
  private static final int SPINS = 256;
  private static final int YIELDS = 64;

  private final Job job;
  private final boolean crowded;
  private final List<Thread> helpers;
  private final @Nullable Thread caller;
  private final Termination termination = new Termination();
  private volatile boolean interruptedCaller;
  private volatile boolean stopRequested;
  private volatile @Nullable Throwable failure;

  /**
   * Prepares a run.
   *
   * @param helpers the threads other than the caller, to be interrupted on a failure
   * @param caller the thread that is worker 0 and whose interrupt ends the run; null if the helpers
   *     do all the work
   */
  Run(Job job, boolean crowded, List<Thread> helpers, @Nullable Thread caller) {
    this.helpers = helpers;
    this.job = job;
    this.crowded = crowded;
    this.caller = caller;
  }

  /** Works until the job is over, stopped or has failed. Number 0 starts active. */
  void work(int number) {
    Job.Worker worker = null;
    for (boolean active = number == 0 || awaitWork(); active; active = awaitWork()) {
      try {
        if (worker == null) {
          worker = job.worker(number);
        }
        drain(worker);
      } catch (Throwable thrown) {
        fail(thrown);
      }
      if (termination.deactivate()) {
        wakeIdleWorkers();
      }
    }
  }

  /** Lets each worker finish its step, and take no other. */
  void stop() {
    stopRequested = true;
    wakeIdleWorkers();
  }

  private void wakeIdleWorkers() {
    if (caller != null && !isCaller()) {
      LockSupport.unpark(caller);
    }
    try {
      job.wakeAll();
    } catch (Throwable thrown) {
      fail(thrown);
    }
  }

  private boolean isCaller() {
    return Thread.currentThread().equals(caller);
  }

  boolean isCrowded() {
    return crowded;
  }

  boolean isOpenTo(int number) {
    return number <= helpers.size() && !termination.isOver() && failure == null;
  }

  /** Returns the first failure: a worker's exception, or an interrupt. */
  @Nullable Throwable failure() {
    return failure;
  }

  /**
   * The first failure interrupts all other threads, whose tasks may be waiting for this one's. The
   * failure may be that the heap is full, so nothing here allocates: no lambda, iterator or
   * VarHandle.
   */
  synchronized void fail(Throwable thrown) {
    if (failure != null) {
      return;
    }
    failure = thrown;
    for (int i = 0; i < helpers.size(); i++) {
      helpers.get(i).interrupt();
    }
    if (caller != null && !isCaller()) {
      interruptedCaller = true;
      caller.interrupt();
    }
  }

  /** Throws the first failure, if there was one. */
  void throwFailure() throws InterruptedException {
    Throwable first = failure;
    if (first instanceof InterruptedException interrupt) {
      throw interrupt;
    } else if (first instanceof Error error) {
      throw error;
    } else if (first instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (first != null) {
      throw new IllegalStateException("a worker failed", first);
    }
  }

  /** Takes back the interrupt that a failing helper sent. The helpers must have ended. */
  void clearOwnInterrupt() {
    if (interruptedCaller) {
      Thread.interrupted();
    }
  }

  private void drain(Job.Worker worker) {
    boolean alone = helpers.size() == (caller == null ? 1 : 0);
    long turnStart = alone ? 0 : System.nanoTime();
    while (!stopped() && worker.step()) {
      if (!alone && System.nanoTime() - turnStart > TURN_NANOS) {
        worker.rest();
        Thread.yield();
        turnStart = System.nanoTime();
      }
    }
    worker.rest();
  }

  /** Idles, and returns true once this worker is active again. */
  private boolean awaitWork() {
    try {
      return idleUntilWork();
    } catch (Throwable thrown) {
      fail(thrown);
      return false;
    }
  }

  private boolean idleUntilWork() {
    int round = crowded ? SPINS : 0;
    while (!termination.isOver() && !stopped()) {

      if (round < SPINS) {
        Thread.onSpinWait();
      } else if (round < SPINS + YIELDS) {
        Thread.yield();
      } else {
        sleep();
      }
      round = Math.min(round + 1, SPINS + YIELDS);
      if (job.hasWork()) {
        return termination.tryActivate();
      }
    }
    return false;
  }

  private void sleep() {
    try {
      job.sleep(() -> termination.isOver() || stopRequested || failure != null);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  /** Clears a helper's interrupt, which is its task's own affair and must not reach the next. */
  private boolean stopped() {
    if (failure == null && Thread.interrupted() && isCaller()) {
      fail(new InterruptedException("the run was interrupted"));
    }
    return failure != null || stopRequested;
  }
}
