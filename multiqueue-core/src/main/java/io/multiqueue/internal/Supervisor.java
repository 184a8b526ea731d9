package io.multiqueue.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Runs one job on threads of its own, while the caller only waits. So the caller notices its
 * interrupt or a deadline at once, and nothing that a task does to its own thread can pass for one.
 */
public final class Supervisor {
  private final List<Thread> workers = new ArrayList<>();
  private final Run run;

  /** Holds the workers back until all have started, or each start would wait behind their tasks. */
  private final Semaphore gate = new Semaphore(0);

  public Supervisor(Job job, int threads) {
    run = new Run(job, threads > Runtime.getRuntime().availableProcessors(), workers, null);
    for (int i = 0; i < threads; i++) {
      int number = i;
      Thread worker = new Thread(() -> work(number), "multiqueue-worker-" + number);
      worker.setDaemon(true);
      workers.add(worker);
    }
  }

  /**
   * Runs the job. If it has not ended within {@code nanos}, calls {@code onDeadline}, which should
   * {@link #stop} it. The first exception of a worker is thrown here, as is an interrupt. In every
   * case the threads have ended by then.
   */
  public void run(long nanos, Runnable onDeadline) throws InterruptedException {
    long start = System.nanoTime();
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException("the run was interrupted");
      }
      if (nanos <= 0 || !startAndEndWithin(start, nanos)) {
        onDeadline.run();
      }
      for (Thread worker : workers) {
        worker.join();
      }
    } catch (InterruptedException | RuntimeException | Error failure) {
      run.fail(failure);
      Crew.joinAll(workers);
      if (failure instanceof InterruptedException && !failure.equals(run.failure())) {
        // A task's exception came first and is thrown. The interrupt must not be lost.
        Thread.currentThread().interrupt();
      }
    }
    run.throwFailure();
  }

  /** Lets each worker finish its step, and take no other. Any thread may call this. */
  public void stop() {
    run.stop();
  }

  private void work(int number) {
    gate.acquireUninterruptibly();
    run.work(number);
  }

  private boolean startAndEndWithin(long start, long nanos) throws InterruptedException {
    try {
      workers.forEach(Thread::start);
    } finally {
      gate.release(workers.size());
    }
    for (Thread worker : workers) {
      TimeUnit.NANOSECONDS.timedJoin(worker, nanos - (System.nanoTime() - start));
      if (worker.isAlive()) {
        return false;
      }
    }
    return true;
  }
}
