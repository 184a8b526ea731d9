package io.multiqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.multiqueue.theory.ChoiceRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class BlockingTest {
  @ParameterizedTest
  @EnumSource
  void eachInsertionWakesASleepingConsumer(Order order) throws Exception {
    MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(2, 2)).build();
    List<FutureTask<Integer>> takes =
        Stream.generate(() -> new FutureTask<>(queue::take)).limit(20).toList();
    List<Thread> consumers = takes.stream().map(Thread::new).toList();
    consumers.forEach(Thread::start);
    Sleep.awaitAll(consumers);
    IntStream.range(0, 20).forEach(queue.handle()::insert);
    Set<Integer> taken = new HashSet<>();
    for (FutureTask<Integer> take : takes) {
      taken.add(take.get());
    }
    assertThat(taken).hasSize(20);
  }

  @Test
  void aWaitEndsByTimeOrInterrupt() throws InterruptedException {
    MultiQueue<Integer> queue = MultiQueue.create();
    assertThat(queue.poll(2, TimeUnit.MILLISECONDS)).isNull();
    assertThat(queue.poll(Long.MIN_VALUE, TimeUnit.DAYS)).isNull();
    FutureTask<Integer> take = new FutureTask<>(queue::take);
    Thread consumer = new Thread(take);
    consumer.start();
    Sleep.awaitAll(List.of(consumer));
    consumer.interrupt();
    assertThatThrownBy(take::get).hasCauseInstanceOf(InterruptedException.class);
    queue.put(1);
    Thread.currentThread().interrupt();
    assertThatThrownBy(queue::take).isInstanceOf(InterruptedException.class);
    assertThat(queue.take()).isEqualTo(1);
  }

  @Test
  void drainingLosesNothingThatTheTargetRefuses() {
    MultiQueue<Integer> queue = MultiQueue.create();
    IntStream.range(0, 10).forEach(queue::add);
    var small = new ArrayBlockingQueue<Integer>(5);
    assertThat(queue.drainTo(small, 3)).isEqualTo(3);
    assertThatThrownBy(() -> queue.drainTo(small)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> queue.drainTo(queue)).isInstanceOf(IllegalArgumentException.class);
    List<Integer> all = new ArrayList<>(small);
    assertThat(queue.drainTo(all)).isEqualTo(5);
    assertThat(all).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  /** Each element that reaches the target brings a smaller one, which a poll would prefer. */
  @ParameterizedTest
  @EnumSource
  void drainingTakesAllThatWasThereAndEndsThoughMoreArrive(Order order) {
    List<ToIntBiFunction<MultiQueue<Integer>, List<Integer>>> ways =
        List.of(MultiQueue::drainTo, (queue, target) -> queue.drainTo(target, Integer.MAX_VALUE));
    for (var drain : ways) {
      MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(2, 16)).build();
      List<Integer> before = IntStream.range(0, 500).boxed().toList();
      queue.addAll(before);
      List<Integer> target = listThatTells(size -> queue.add(-size - 1));
      assertThat(drain.applyAsInt(queue, target)).isEqualTo(target.size());
      assertThat(target).containsAll(before).doesNotHaveDuplicates();
      assertThat(queue).hasSize(500).allMatch(element -> element < 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void drainingKeepsItsLimitAndLosesNothingWhileMoreArrive(Order order) {
    MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(2, 4)).build();
    IntStream.range(0, 100).forEach(queue::add);
    assertThat(queue.drainTo(listThatTells(size -> queue.add(-size)), 130)).isEqualTo(130);
    assertThat(queue).hasSize(100);
    List<Integer> refusing =
        listThatTells(size -> queue.add(Objects.checkIndex(size, /* length= */ 110)));
    assertThatThrownBy(() -> queue.drainTo(refusing)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(refusing).hasSize(110);
    assertThat(queue).hasSize(100);
  }

  /** Returns a list that tells its size before each addition. */
  private static List<Integer> listThatTells(IntConsumer listener) {
    return new ArrayList<>() {
      private static final long serialVersionUID = 1;

      @Override
      public boolean add(Integer element) {
        listener.accept(size());
        return super.add(element);
      }
    };
  }

  record Chore(long priority, CountDownLatch done) implements Runnable {
    @Override
    public void run() {
      done.countDown();
    }
  }

  /** Its threads time out between the bursts, which is where a pool depends on a true "empty". */
  @Test
  void aThreadPoolRunsOnIt() throws InterruptedException {
    BlockingQueue<Runnable> queue =
        MultiQueue.<Runnable>byLongPriority(task -> ((Chore) task).priority()).build();
    var pool = new ThreadPoolExecutor(4, 4, 50, TimeUnit.MICROSECONDS, queue);
    pool.allowCoreThreadTimeOut(true);
    Random random = new Random(1);
    for (int burst = 0; burst < 500; burst++) {
      CountDownLatch done = new CountDownLatch(1 + random.nextInt(40));
      for (long i = done.getCount(); i > 0; i--) {
        pool.execute(new Chore(random.nextLong(), done));
      }
      done.await();
    }
    pool.shutdown();
    assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }

  /** With one internal queue, all other threads wait for the one whose comparator is blocked. */
  @Test
  void threadsSleepWhileTheHolderOfALockIsBlocked() throws InterruptedException {
    Semaphore gate = new Semaphore(0);
    MultiQueue<Integer> queue = queueWhoseComparator(gate::acquireUninterruptibly);
    Thread holder = new Thread(() -> queue.add(1));
    Thread waiter = new Thread(() -> queue.add(2));
    holder.start();
    Sleep.awaitAll(List.of(holder));
    waiter.start();
    while (waiter.getState() != Thread.State.TIMED_WAITING) {
      Thread.sleep(0, 100_000);
    }
    gate.release(2);
    holder.join();
    waiter.join();
    assertThat(queue).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21, disabledReason = "virtual threads need Java 21")
  void virtualThreadsGetOnThoughTheComparatorParks() throws Exception {
    MultiQueue<Integer> queue = queueWhoseComparator(() -> LockSupport.parkNanos(100_000));
    var pool =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    IntStream.range(0, 200).forEach(number -> pool.execute(() -> queue.add(number)));
    pool.shutdown();
    assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    assertThat(queue).hasSize(200);
  }

  private static MultiQueue<Integer> queueWhoseComparator(Runnable blocks) {
    return MultiQueue.<Integer>builder(
            (a, b) -> {
              blocks.run();
              return a.compareTo(b);
            })
        .rule(ChoiceRule.bestOf(1, 1))
        .build();
  }
}
