package io.multiqueue.sssp.measure;

import com.google.common.base.Throwables;
import io.multiqueue.datasets.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs work that is not timed on all cores. */
public final class SideBySide {
  /** One piece of work. */
  public interface Task {
    void run() throws IOException, InterruptedException;
  }

  private SideBySide() {}

  /**
   * Returns how many solves of a network may run at once: together their labels may take a quarter
   * of the heap.
   */
  public static int solvesAtOnce(Network network) {
    long room =
        Runtime.getRuntime().maxMemory() / 4 / Long.BYTES / Math.max(1, network.vertexCount());
    return (int) Math.max(1, Math.min(room, Runtime.getRuntime().availableProcessors()));
  }

  /** Runs all tasks to their end, so many at a time, and then throws the first one's failure. */
  public static void run(List<Task> tasks, int atOnce) throws IOException, InterruptedException {
    List<Callable<Boolean>> calls = new ArrayList<>();
    for (Task task : tasks) {
      calls.add(
          () -> {
            task.run();
            return true;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(atOnce);
    try {
      for (Future<Boolean> result : pool.invokeAll(calls)) {
        result.get();
      }
    } catch (ExecutionException failure) {
      Throwable cause = Optional.ofNullable(failure.getCause()).orElse(failure);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(failure);
    } finally {
      pool.shutdownNow();
    }
  }
}
