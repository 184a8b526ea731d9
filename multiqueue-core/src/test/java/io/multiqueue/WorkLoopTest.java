package io.multiqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.multiqueue.theory.ChoiceRule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class WorkLoopTest {
  @AfterEach
  void leavesNoThreadBehind() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("multiqueue-worker"));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 4", "16, 1", "16, 32", "64, 3"})
  void processesATreeExactlyOnce(int threads, int queues) throws InterruptedException {
    int[] visits = new int[100_000];
    var queue = LongMultiQueue.builder(ChoiceRule.bestOf(2, queues)).build();
    queue.handle(0).insert(0, 0);
    WorkLoop.run(
        queue,
        threads,
        (key, node, handle) -> {
          visits[(int) node]++;
          for (long child = 2 * node + 1; child <= 2 * node + 2 && child < visits.length; child++) {
            handle.insert(key + 1, child);
          }
        });
    assertThat(visits).containsOnly(1);
  }

  @Test
  void doesNotEndWhileTheOnlyElementIsInHand() throws InterruptedException {
    for (int round = 0; round < 100; round++) {
      AtomicInteger last = new AtomicInteger();
      WorkLoop.run(
          queueOf(1),
          4,
          (step, insert) -> {
            last.set(step);
            if (step < 200) {
              insert.accept(step + 1);
            }
          });
      assertThat(last).hasValue(200);
    }
  }

  @Test
  void usesAllThreadsAtOnce() throws InterruptedException {
    CountDownLatch together = new CountDownLatch(16);
    WorkLoop.run(queueOf(16), 16, (element, insert) -> arriveAndWait(together));
    assertThat(together.getCount()).isZero();
  }

  @Test
  void anEmptyQueueEndsAtOnce() throws InterruptedException {
    AtomicInteger calls = new AtomicInteger();
    WorkLoop.run(queueOf(0), 8, (element, insert) -> calls.incrementAndGet());
    assertThat(calls).hasValue(0);
  }

  @Test
  void anotherThreadsExceptionEndsEndlessWork() {
    for (Throwable failure : List.of(new ArithmeticException(), new StackOverflowError())) {
      assertThatThrownBy(
              () ->
                  WorkLoop.run(
                      queueOf(100),
                      8,
                      (element, insert) -> {
                        insert.accept(element + 100);
                        if (element == 50) {
                          if (failure instanceof Error error) {
                            throw error;
                          }
                          throw (RuntimeException) failure;
                        }
                      }))
          .isSameAs(failure);
    }
  }

  @Test
  void anInterruptReachesTheCallerAndWakesBlockedTasks() {
    Thread caller = Thread.currentThread();
    CountDownLatch together = new CountDownLatch(3);
    assertThatThrownBy(
            () ->
                WorkLoop.run(
                    queueOf(3),
                    3,
                    (element, insert) -> {
                      arriveAndWait(together);
                      if (element == 0) {
                        caller.interrupt();
                      }
                      while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                      }
                    }))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void aFailureWakesTheOtherTasks() {
    CountDownLatch together = new CountDownLatch(2);
    assertThatThrownBy(
            () ->
                WorkLoop.run(
                    queueOf(2),
                    2,
                    (element, insert) -> {
                      arriveAndWait(together);
                      if (element == 0) {
                        throw new ArithmeticException();
                      }
                      while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                      }
                    }))
        .isInstanceOf(ArithmeticException.class);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void anInterruptIsNoticedThoughATaskWouldSwallowIt() {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(
            () ->
                WorkLoop.run(
                    queueOf(1),
                    2,
                    (element, insert) -> {
                      caller.interrupt();
                      while (!Thread.interrupted()) {
                        LockSupport.park();
                      }
                    }))
        .isInstanceOf(InterruptedException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void aTasksOwnInterruptConcernsNobodyElse(int threads) throws InterruptedException {
    AtomicInteger undisturbed = new AtomicInteger();
    WorkLoop.run(
        queueOf(100),
        threads,
        (element, insert) -> {
          undisturbed.addAndGet(Thread.currentThread().isInterrupted() ? 0 : 1);
          Thread.currentThread().interrupt();
        });
    assertThat(undisturbed).hasValue(100);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void runOnOneThreadStaysOnTheCallers() throws InterruptedException {
    Set<Thread> threads = new HashSet<>();
    WorkLoop.run(queueOf(10), 1, (element, insert) -> threads.add(Thread.currentThread()));
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void noTaskDelaysTheStartOfAWorker() throws InterruptedException {
    AtomicLong started = new AtomicLong();
    WorkLoop.run(
        queueOf(1),
        64,
        (element, insert) ->
            started.set(
                Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("multiqueue-worker"))
                    .count()));
    assertThat(started).hasValue(64);
  }

  @Test
  void idleWorkersSleepUntilARunningTaskInserts() throws InterruptedException {
    MultiQueue<Integer> queue = queueOf(1);
    CountDownLatch together = new CountDownLatch(32);
    WorkLoop.run(
        queue,
        32,
        (element, insert) -> {
          if (element == 0) {
            Sleep.awaitAll(otherWorkers(31));
            IntStream.range(1, 32).forEach(queue::add);
          }
          arriveAndWait(together);
        });
    assertThat(together.getCount()).isZero();
  }

  private static List<Thread> otherWorkers(int count) {
    List<Thread> others = List.of();
    while (others.size() < count) {
      others =
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> thread.getName().startsWith("multiqueue-worker"))
              .filter(thread -> !thread.equals(Thread.currentThread()))
              .toList();
    }
    return others;
  }

  @Test
  void aStoppedRunLosesNothingAndCanBeResumed() throws InterruptedException {
    MultiQueue<Integer> queue = queueOf(100_000);
    WorkLoop loop = WorkLoop.withThreads(4);
    WorkLoop.Result<List<Integer>> first =
        loop.drain(
            queue,
            ArrayList::new,
            (seen, element, insert) -> {
              seen.add(element);
              if (seen.size() == 1000) {
                loop.stop();
              }
            });
    assertThat(first.ending()).isEqualTo(WorkLoop.Ending.STOPPED);
    assertThat(loop.drain(queue, (element, insert) -> {})).isEqualTo(WorkLoop.Ending.STOPPED);
    assertThat(queue.size()).isBetween(96_000, 99_000);
    WorkLoop.Result<List<Integer>> second =
        WorkLoop.withThreads(4)
            .drain(queue, ArrayList::new, (seen, element, insert) -> seen.add(element));
    assertThat(second.ending()).isEqualTo(WorkLoop.Ending.DRAINED);
    assertThat(
            Stream.concat(first.states().stream(), second.states().stream())
                .flatMap(List::stream)
                .sorted()
                .toList())
        .isEqualTo(IntStream.range(0, 100_000).boxed().toList());
  }

  @Test
  void aStopReachesDerivedLoopsButNotTheirOrigin() throws InterruptedException {
    WorkLoop origin = WorkLoop.withThreads(2);
    WorkLoop limited = origin.withTimeLimit(Duration.ofDays(1));
    limited.stop();
    assertThat(origin.drain(queueOf(1), (element, insert) -> {}))
        .isEqualTo(WorkLoop.Ending.DRAINED);
    WorkLoop derived =
        origin.withTimeLimit(Duration.ofDays(2)).withTimeLimit(Duration.ofSeconds(20));
    MultiQueue<Integer> queue = queueOf(1);
    WorkLoop.Ending ending =
        derived.drain(
            queue,
            (element, insert) -> {
              insert.accept(element);
              origin.stop();
            });
    assertThat(ending).isEqualTo(WorkLoop.Ending.STOPPED);
    assertThat(origin.withTimeLimit(Duration.ofDays(1)).drain(queue, (element, insert) -> {}))
        .isEqualTo(WorkLoop.Ending.STOPPED);
    assertThat(queue).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 30})
  void aTimeLimitEndsEndlessWork(int millis) throws InterruptedException {
    var queue = LongMultiQueue.builder(ChoiceRule.bestOf(2, 4)).build();
    queue.handle(0).insert(0, 0);
    WorkLoop loop = WorkLoop.withThreads(8).withTimeLimit(Duration.ofMillis(millis));
    assertThat(loop.drain(queue, (key, value, handle) -> handle.insert(key + 1, value)))
        .isEqualTo(WorkLoop.Ending.TIMED_OUT);
    var rest = queue.handle(0);
    assertThat(List.of(rest.poll(), rest.poll())).containsExactly(true, false);
  }

  private static void arriveAndWait(CountDownLatch latch) {
    latch.countDown();
    while (latch.getCount() > 0) {
      LockSupport.parkNanos(100_000);
    }
  }

  private static MultiQueue<Integer> queueOf(int elements) {
    MultiQueue<Integer> queue = MultiQueue.create();
    IntStream.range(0, elements).forEach(queue::add);
    return queue;
  }
}
