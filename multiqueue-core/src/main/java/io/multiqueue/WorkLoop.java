package io.multiqueue;

import io.multiqueue.internal.Crew;
import io.multiqueue.internal.Patience;
import io.multiqueue.internal.Supervisor;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a best-first search on several threads: each deletes an element and processes it, which may
 * insert more, until none is left. The static {@code run} methods do just that. An instance can
 * also be {@linkplain #stop stopped}, have a {@linkplain #withTimeLimit time limit}, and keep state
 * for each worker.
 *
 * <p>A run returns exactly when the queue is empty and no task is running, and all that the tasks
 * did <i>happens-before</i> the return. It makes progress with more threads than cores, or than
 * internal queues. Idle workers sleep until an element is inserted. During a run only its tasks
 * should insert: an element from another thread may be left in the queue.
 *
 * <p>Tasks run on new threads, which have ended on return; the caller only waits. The first
 * exception of a task, or an interrupt of the caller, ends the run. The workers are interrupted,
 * the tasks in progress are awaited, and the exception is thrown to the caller. Elements not yet
 * deleted stay in the queue. A task may set its own thread's interrupt flag, which is cleared
 * before the next task.
 *
 * <p>The one exception is {@code run} with a single thread: that thread is the caller's, with its
 * locks and thread-locals. Its flag is then the caller's too, whoever sets it.
 *
 * <h2>Do not stop at the first goal</h2>
 *
 * <p>With an exact queue, A* may stop when it first deletes a goal. Here a cheaper path may still
 * be in the queue, or in another thread's hands. Keep the best cost so far instead, drop all that
 * cannot beat it, and let the queue run empty:
 *
 * <pre>{@code
 * AtomicLong best = new AtomicLong(Long.MAX_VALUE);
 * WorkLoop.run(queue, threads, (path, insert) -> {
 *   if (path.lowerBound() >= best.get()) {
 *     return;
 *   }
 *   if (path.reachesGoal()) {
 *     best.accumulateAndGet(path.cost(), Math::min);
 *   } else {
 *     path.extensions().forEach(insert);
 *   }
 * });
 * }</pre>
 */
public final class WorkLoop {
  private final int threads;
  private final long limitNanos;
  private final boolean onCaller;
  private final @Nullable WorkLoop origin;

  /** The runs of this loop and of all that derive from it. */
  private final Set<Supervisor> running = ConcurrentHashMap.newKeySet();

  private volatile boolean stopped;

  private WorkLoop(int threads, long limitNanos, boolean onCaller, @Nullable WorkLoop origin) {
    this.origin = origin;
    this.onCaller = onCaller;
    this.threads = Crew.checkThreads(threads);
    this.limitNanos = limitNanos;
  }

  /** Processes one entry of a {@link LongMultiQueue}. */
  @FunctionalInterface
  public interface LongTask {
    /** Processes an entry, and may insert more through this thread's {@code handle}. */
    void process(long key, long value, LongMultiQueue.Handle handle);
  }

  /**
   * Processes one element, with its worker's state.
   *
   * @param <S> the type of the state
   * @param <E> the type of the elements
   */
  @FunctionalInterface
  public interface StatefulTask<S, E> {
    /** Processes an element, and may give more to {@code insert}. */
    void process(S state, E element, Consumer<E> insert);
  }

  /**
   * Processes one entry of a {@link LongMultiQueue}, with its worker's state.
   *
   * @param <S> the type of the state
   */
  @FunctionalInterface
  public interface StatefulLongTask<S> {
    /** Processes an entry, and may insert more through this thread's {@code handle}. */
    void process(S state, long key, long value, LongMultiQueue.Handle handle);
  }

  /** Why a run ended. */
  public enum Ending {
    /** All work is done. */
    DRAINED,
    /** {@link #stop} was called. */
    STOPPED,
    /** The time limit passed. */
    TIMED_OUT
  }

  /**
   * The end of a run with state.
   *
   * @param ending why it ended
   * @param states one for each worker that took part, which the caller may now read
   * @param <S> the type of the state
   */
  public record Result<S>(Ending ending, List<S> states) {}

  /**
   * Drains {@code queue}. The task is given an element, and a consumer that inserts new ones.
   *
   * @throws InterruptedException if the caller was interrupted
   * @throws IllegalArgumentException if {@code threads} is below 1
   */
  public static <E> void run(MultiQueue<E> queue, int threads, BiConsumer<E, Consumer<E>> task)
      throws InterruptedException {
    plain(threads).drain(queue, task);
  }

  /**
   * Drains {@code queue}, through handles on the streams −1, −2, and so on.
   *
   * @throws InterruptedException if the caller was interrupted
   * @throws IllegalArgumentException if {@code threads} is below 1
   */
  public static void run(LongMultiQueue queue, int threads, LongTask task)
      throws InterruptedException {
    plain(threads).drain(queue, task);
  }

  private static WorkLoop plain(int threads) {
    return new WorkLoop(threads, Long.MAX_VALUE, /* onCaller= */ threads == 1, /* origin= */ null);
  }

  /**
   * Returns a loop with so many workers and no time limit. It holds no thread between its runs.
   *
   * @throws IllegalArgumentException if {@code threads} is below 1
   */
  public static WorkLoop withThreads(int threads) {
    return new WorkLoop(threads, Long.MAX_VALUE, /* onCaller= */ false, /* origin= */ null);
  }

  /**
   * Returns a new loop, each of whose runs ends after this time as if it were {@linkplain #stop
   * stopped}. With a limit of zero or less no task starts. Stopping this loop stops the new one
   * too, but not the other way round.
   */
  public WorkLoop withTimeLimit(Duration limit) {
    return new WorkLoop(threads, TimeUnit.NANOSECONDS.convert(limit), /* onCaller= */ false, this);
  }

  /**
   * Ends the runs, present and future, of this loop and of all that are {@linkplain #withTimeLimit
   * derived} from it, and returns at once. Any thread or task may call it. Tasks in progress are
   * awaited and not interrupted. So every element that was deleted has been processed, and a new
   * loop can go on with those that are left.
   */
  public void stop() {
    // A run registers and then reads the flag, so either it sees the flag or it is seen here.
    stopped = true;
    running.forEach(Supervisor::stop);
  }

  /**
   * Drains {@code queue}. The task is given an element, and a consumer that inserts new ones.
   *
   * @throws InterruptedException if the caller was interrupted
   */
  public <E> Ending drain(MultiQueue<E> queue, BiConsumer<E, Consumer<E>> task)
      throws InterruptedException {
    return drain(queue, Object::new, (none, element, insert) -> task.accept(element, insert))
        .ending();
  }

  /**
   * Drains {@code queue}. Each worker makes one state, on its own thread, and gives it to its
   * tasks.
   *
   * @throws InterruptedException if the caller was interrupted
   */
  public <S, E> Result<S> drain(MultiQueue<E> queue, Supplier<S> newState, StatefulTask<S, E> task)
      throws InterruptedException {
    return supervise(
        new DrainJob<S>(
            queue::isEmpty,
            queue.sleepers(),
            newState,
            (number, state) -> {
              MultiQueue.Handle<E> handle = queue.handle();
              Consumer<E> insert = handle::insert;
              return () -> {
                // A lock that an outside thread holds must not keep a worker from a stop.
                E element = handle.poll(Patience.A_FEW_NAPS);
                if (element != null) {
                  task.process(state, element, insert);
                }
                return element != null || !queue.isEmpty();
              };
            }));
  }

  /**
   * Drains {@code queue}, through handles on the streams −1, −2, and so on.
   *
   * @throws InterruptedException if the caller was interrupted
   */
  public Ending drain(LongMultiQueue queue, LongTask task) throws InterruptedException {
    return drain(queue, Object::new, (none, key, value, handle) -> task.process(key, value, handle))
        .ending();
  }

  /**
   * Drains {@code queue}. Each worker makes one state, on its own thread, and gives it to its
   * tasks.
   *
   * @throws InterruptedException if the caller was interrupted
   */
  public <S> Result<S> drain(LongMultiQueue queue, Supplier<S> newState, StatefulLongTask<S> task)
      throws InterruptedException {
    return supervise(
        new DrainJob<S>(
            queue::isEmpty,
            queue.sleepers(),
            newState,
            (number, state) -> {
              LongMultiQueue.Handle handle = queue.handle(-1 - number);
              return () -> {
                boolean found = handle.poll();
                if (found) {
                  task.process(state, handle.key(), handle.value(), handle);
                }
                return found;
              };
            }));
  }

  private <S> Result<S> supervise(DrainJob<S> job) throws InterruptedException {
    if (onCaller) {
      try (Crew alone = new Crew(1)) {
        alone.run(job);
      }
      return new Result<>(Ending.DRAINED, job.states());
    }
    Supervisor supervisor = new Supervisor(job, threads);
    AtomicBoolean timedOut = new AtomicBoolean();
    try {
      lineage().forEach(loop -> loop.running.add(supervisor));
      if (!isStopped()) {
        supervisor.run(
            limitNanos,
            () -> {
              timedOut.set(!isStopped());
              supervisor.stop();
            });
      }
    } finally {
      lineage().forEach(loop -> loop.running.remove(supervisor));
    }
    Ending ending =
        timedOut.get() ? Ending.TIMED_OUT : isStopped() ? Ending.STOPPED : Ending.DRAINED;
    return new Result<>(ending, job.states());
  }

  private boolean isStopped() {
    return lineage().anyMatch(loop -> loop.stopped);
  }

  /** Returns this loop and those that it derives from. */
  private Stream<WorkLoop> lineage() {
    return Stream.iterate(this, Objects::nonNull, loop -> loop.origin);
  }
}
