package io.multiqueue.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class CrewTest {

  @Test
  void anErrorOfAnIdleHelperReachesTheCaller() {
    Thread caller = Thread.currentThread();
    CountDownLatch thrown = new CountDownLatch(1);
    Job job =
        new Job() {
          @Override
          public Worker worker(int number) {
            return () -> {
              Uninterruptibles.awaitUninterruptibly(thrown);
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(200));
              return false;
            };
          }

          @Override
          public boolean hasWork() {
            if (Thread.currentThread().equals(caller)) {
              return false;
            }
            thrown.countDown();
            throw new OutOfMemoryError("on a helper");
          }
        };
    try (Crew crew = new Crew(2)) {
      assertThatThrownBy(() -> crew.run(job)).isInstanceOf(OutOfMemoryError.class);
    }
  }

  @Test
  void aJobGetsNoMoreThreadsThanItAsksFor() throws InterruptedException {
    try (Crew crew = new Crew(8)) {
      for (int wanted : new int[] {8, 3}) {
        Set<Integer> numbers = ConcurrentHashMap.newKeySet();
        crew.run(
            new Job() {
              @Override
              public Worker worker(int number) {
                numbers.add(number);
                return () -> numbers.size() < wanted;
              }

              @Override
              public boolean hasWork() {
                return numbers.size() < wanted;
              }
            },
            wanted);
        assertThat(numbers).hasSize(wanted).allMatch(number -> number < wanted);
      }
    }
  }
}
