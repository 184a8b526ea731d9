package io.multiqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.multiqueue.theory.ChoiceRule;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Blocking calls on a queue whose only element is in a shard that another thread keeps locked. */
@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LockedShardTest {
  private final Semaphore gate = new Semaphore(0);

  @AfterEach
  void letTheHolderGo() {
    gate.release();
  }

  @ParameterizedTest
  @EnumSource
  void aTimedPollEndsWithItsTime(Order order) throws InterruptedException {
    MultiQueue<Integer> queue = lockedQueue(order);
    assertThat(queue.poll(0, TimeUnit.SECONDS)).isNull();
    assertThat(queue.poll(30, TimeUnit.MILLISECONDS)).isNull();
    gate.release();
    assertThat(queue.take()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptEndsTheWait(Order order) throws InterruptedException {
    MultiQueue<Integer> queue = lockedQueue(order);
    for (var call : List.<Callable<?>>of(queue::take, () -> queue.poll(1, TimeUnit.DAYS))) {
      FutureTask<?> result = new FutureTask<>(call);
      Thread consumer = new Thread(result);
      consumer.start();
      while (consumer.getState() != Thread.State.TIMED_WAITING) {
        Thread.sleep(1);
      }
      consumer.interrupt();
      assertThatThrownBy(result::get).hasCauseInstanceOf(InterruptedException.class);
    }
  }

  @Test
  void aWorkLoopKeepsItsTimeLimit() throws InterruptedException {
    WorkLoop loop = WorkLoop.withThreads(2).withTimeLimit(Duration.ofMillis(100));
    assertThat(loop.drain(lockedQueue(Order.LONG), (element, insert) -> {}))
        .isEqualTo(WorkLoop.Ending.TIMED_OUT);
  }

  @Test
  void otherElementsStillPass() throws InterruptedException {
    MultiQueue<Integer> queue = lockedQueue(Order.COMPARATOR);
    queue.put(2);
    assertThat(queue.take()).isEqualTo(2);
  }

  /** A slow {@code equals} holds the lock as a slow comparator does, and in every kind of queue. */
  private MultiQueue<Integer> lockedQueue(Order order) {
    MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(2, 4)).build();
    queue.add(1);
    Object slow =
        new Object() {
          @Override
          public boolean equals(@Nullable Object other) {
            gate.acquireUninterruptibly();
            return false;
          }

          @Override
          public int hashCode() {
            return 0;
          }
        };
    Thread holder = new Thread(() -> queue.remove(slow));
    holder.start();
    Sleep.awaitAll(List.of(holder));
    return queue;
  }
}
