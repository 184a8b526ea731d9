package io.multiqueue;

import io.multiqueue.internal.Job;
import io.multiqueue.internal.Sleepers;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The job of a {@link WorkLoop}: workers with a state each, who sleep while the queue is empty. */
final class DrainJob<S> implements Job {
  private final BooleanSupplier isEmpty;
  private final Sleepers sleepers;
  private final Supplier<S> newState;
  private final BiFunction<Integer, S, Worker> newWorker;
  private final Queue<S> states = new ConcurrentLinkedQueue<>();

  DrainJob(
      BooleanSupplier isEmpty,
      Sleepers sleepers,
      Supplier<S> newState,
      BiFunction<Integer, S, Worker> newWorker) {
    this.isEmpty = isEmpty;
    this.sleepers = sleepers;
    this.newState = newState;
    this.newWorker = newWorker;
  }

  List<S> states() {
    return List.copyOf(states);
  }

  @Override
  public Worker worker(int number) {
    S state = Objects.requireNonNull(newState.get(), "a worker's state must not be null");
    states.add(state);
    return newWorker.apply(number, state);
  }

  @Override
  public boolean hasWork() {
    return !isEmpty.getAsBoolean();
  }

  @Override
  public void sleep(BooleanSupplier isOver) throws InterruptedException {
    sleepers.await(() -> hasWork() || isOver.getAsBoolean(), Sleepers.FOR_EVER);
  }

  @Override
  public void wakeAll() {
    sleepers.wakeAll();
  }
}
