package io.multiqueue.sssp.engine;

import io.multiqueue.internal.Job;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** A job that lasts until each thread of a crew has run an action with its own number. */
final class RollCall implements Job {
  private final AtomicInteger missing;
  private final IntConsumer action;

  RollCall(int threads, IntConsumer action) {
    missing = new AtomicInteger(threads);
    this.action = action;
  }

  @Override
  public Job.Worker worker(int number) {
    action.accept(number);
    missing.decrementAndGet();
    return this::hasWork;
  }

  @Override
  public boolean hasWork() {
    return missing.get() > 0;
  }
}
