package io.multiqueue.sssp.measure;

import com.google.common.base.Throwables;
import io.multiqueue.datasets.Network;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs work that is not timed on all cores. */
public final class SideBySide {
  /** One piece of work. */
  public interface Task {
    void run() throws IOException, InterruptedException;
  }

  private final List<Task> tasks;
  private final Thread[] workers;
  private final AtomicInteger next = new AtomicInteger();
  private volatile @Nullable Throwable failure;

  private SideBySide(List<Task> tasks, int atOnce) {
    this.tasks = tasks;
    workers = new Thread[atOnce];
    for (int i = 0; i < atOnce; i++) {
      workers[i] = new Thread(this::work, "sssp-analysis-" + i);
      workers[i].setDaemon(true);
    }
  }

  /**
   * Returns how many solves of a network may run at once: together their labels may take a quarter
   * of the heap.
   */
  public static int solvesAtOnce(Network network) {
    long room =
        Runtime.getRuntime().maxMemory() / 4 / Long.BYTES / Math.max(1, network.vertexCount());
    return (int) Math.max(1, Math.min(room, Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Runs tasks, so many at a time. The first failure interrupts the others, and is thrown once they
   * have ended. It may be that the heap is full, so nothing on its way allocates; an executor's
   * worker would die before it had told anyone.
   */
  public static void run(List<Task> tasks, int atOnce) throws IOException, InterruptedException {
    new SideBySide(tasks, Math.min(atOnce, tasks.size())).run();
  }

  private void run() throws IOException, InterruptedException {
    try {
      for (Thread worker : workers) {
        worker.start();
      }
      for (Thread worker : workers) {
        worker.join();
      }
    } catch (InterruptedException | RuntimeException | Error stopped) {
      fail(stopped);
    }
    Throwable first = failure;
    if (first != null) {
      Throwables.throwIfInstanceOf(first, IOException.class);
      Throwables.throwIfInstanceOf(first, InterruptedException.class);
      Throwables.throwIfUnchecked(first);
    }
  }

  private void work() {
    try {
      for (int at = next.getAndIncrement();
          at < tasks.size() && failure == null;
          at = next.getAndIncrement()) {
        tasks.get(at).run();
      }
    } catch (Throwable thrown) {
      fail(thrown);
    }
  }

  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
      for (Thread worker : workers) {
        worker.interrupt();
      }
    }
  }
}
