package io.multiqueue.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that run one job after another. The calling thread is one of them; the others start with
 * the first job, sleep between jobs, and have ended when {@link #close} returns.
 */
@SuppressWarnings("ThreadPriorityCheck") // Yielding helps speed; nothing depends on it.
public final class Crew implements AutoCloseable {
  /** A helper stays awake this long for the next job; a sleeper may wake on its waker's core. */
  private static final long ALERT_NANOS = 2_000_000;

  /**
   * While the others run a job without it, it stays awake longer. It may have been left out because
   * it shared their core, and the scheduler moves only threads that are awake.
   */
  private static final long ALERT_BESIDE_A_JOB_NANOS = 40_000_000;

  private final int threads;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Run current;
  private volatile boolean closed;

  public Crew(int threads) {
    this.threads = checkThreads(threads);
  }

  public static int checkThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return threads;
  }

  public int threads() {
    return threads;
  }

  /**
   * Runs a job to its end. The first exception of any worker ends the run and is thrown here, as is
   * an interrupt. Either way, no worker is at work when this method returns.
   */
  public void run(Job job) throws InterruptedException {
    run(job, threads);
  }

  /** Runs a job on at most so many threads. The others are not woken, nor started. */
  public void run(Job job, int mostThreads) throws InterruptedException {
    int wanted = Math.min(threads, mostThreads) - 1;
    while (helpers.size() < wanted) {
      Thread helper = new Helper(helpers.size() + 1);
      helper.start();
      helpers.add(helper);
    }
    List<Thread> called = List.copyOf(helpers.subList(0, wanted));
    Run run = new Run(job, wanted >= cores, called, Thread.currentThread());
    current = run;
    for (Thread helper : called) {
      LockSupport.unpark(helper);
    }
    run.work(0);
    current = null;
    if (run.failure() != null) {
      close();
      run.clearOwnInterrupt();
      run.throwFailure();
    }
  }

  /** Ends the threads. A later job would start new ones. */
  @Override
  public void close() {
    closed = true;
    // The heap may be full, so this loop uses no lambda and no iterator.
    for (int i = 0; i < helpers.size(); i++) {
      LockSupport.unpark(helpers.get(i));
    }
    joinAll(helpers);
    helpers.clear();
    closed = false;
  }

  /** Waits for the threads to end, and keeps any interrupt for later. It allocates nothing. */
  static void joinAll(List<Thread> threads) {
    boolean interrupted = false;
    for (int i = 0; i < threads.size(); i++) {
      Thread thread = threads.get(i);
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Helper extends Thread {
    private final int number;

    Helper(int number) {
      super("multiqueue-worker-" + number);
      this.number = number;
      setDaemon(true);
    }

    @Override
    public void run() {
      long idleSince = System.nanoTime();
      long lastJobSeen = idleSince;
      boolean crowded = threads > cores;
      while (!closed) {
        Run run = current;
        if (run != null && run.isOpenTo(number)) {
          run.work(number);
          crowded = run.isCrowded();
          idleSince = System.nanoTime();
          lastJobSeen = idleSince;
        } else if (!crowded && isAlert(idleSince, lastJobSeen)) {
          lastJobSeen = run == null ? lastJobSeen : System.nanoTime();
          Thread.yield();
        } else {
          LockSupport.park(this);
        }
      }
    }

    private boolean isAlert(long idleSince, long lastJobSeen) {
      long now = System.nanoTime();
      return now - idleSince < ALERT_BESIDE_A_JOB_NANOS
          && (current != null || now - lastJobSeen < ALERT_NANOS);
    }
  }
}
