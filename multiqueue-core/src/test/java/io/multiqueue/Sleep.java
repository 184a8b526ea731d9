package io.multiqueue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.concurrent.locks.LockSupport;

/** Waits for threads to sleep without a time limit, which a thread that polls never does. */
final class Sleep {
  private Sleep() {}

  static void awaitAll(Collection<Thread> threads) {
    long start = System.nanoTime();
    while (!threads.stream().allMatch(thread -> thread.getState() == Thread.State.WAITING)) {
      assertThat(System.nanoTime() - start)
          .as("the threads stay awake")
          .isLessThan(30_000_000_000L);
      LockSupport.parkNanos(1_000_000);
    }
  }
}
