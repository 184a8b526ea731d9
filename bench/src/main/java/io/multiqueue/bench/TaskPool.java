package io.multiqueue.bench;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Runs a task on numbered threads, and notices if one hangs. */
final class TaskPool {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private TaskPool() {}

  /** Returns the sum of the threads' results. */
  static long sum(int threads, IntToLongFunction task) throws InterruptedException {
    List<Callable<Long>> tasks =
        IntStream.range(0, threads)
            .<Callable<Long>>mapToObj(i -> () -> task.applyAsLong(i))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      long sum = 0;
      for (Future<Long> result : pool.invokeAll(tasks, PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        sum += result.get();
      }
      return sum;
    } catch (CancellationException late) {
      throw new IllegalStateException(
          "hung: no end after " + PATIENCE.toMinutes() + " minutes", late);
    } catch (ExecutionException failure) {
      throw new IllegalStateException(failure.getMessage(), failure);
    } finally {
      pool.shutdownNow();
    }
  }
}
