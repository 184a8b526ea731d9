package io.multiqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.multiqueue.internal.TryLock;
import io.multiqueue.theory.ChoiceRule;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The race of a producer that inserts and reads a flag with a consumer that sets the flag and
 * polls. It needs a store to overtake a load, which a model checker that assumes sequential
 * consistency never lets happen. So it runs on two real threads.
 */
class WakeUpTest {
  private static final int RACES = 200_000;
  private static final ChoiceRule RULE = ChoiceRule.bestOf(1, 1);

  private volatile boolean sleeping;
  private volatile boolean producerSawSleeper;
  private volatile int started;
  private volatile int finished;

  @Test
  void isNotLostWithPrimitiveKeys() throws InterruptedException {
    var queue = LongMultiQueue.builder(RULE).build();
    var producer = queue.handle(0);
    assertThat(lostWakeUps(() -> producer.insert(1, 1), queue.handle(1)::poll)).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void isNotLostWithObjects(Order order) throws InterruptedException {
    MultiQueue<Integer> queue = order.builder().rule(RULE).build();
    var producer = queue.handle();
    var consumer = queue.handle();
    assertThat(lostWakeUps(() -> producer.insert(1), () -> consumer.poll() != null)).isZero();
  }

  private int lostWakeUps(Runnable insert, BooleanSupplier poll) throws InterruptedException {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "a race needs two cores");
    Thread producer =
        new Thread(
            () -> {
              for (int race = 1; race <= RACES; race++) {
                for (int waits = 0; started < race; waits++) {
                  TryLock.spinOrYield(waits / 64);
                }
                insert.run();
                producerSawSleeper = sleeping;
                finished = race;
              }
            });
    producer.start();
    Random random = new Random(1);
    int lost = 0;
    for (int race = 1; race <= RACES; race++) {
      sleeping = false;
      started = race;
      for (int delay = random.nextInt(40); delay > 0; delay--) {
        Thread.onSpinWait();
      }
      sleeping = true;
      boolean found = poll.getAsBoolean();
      for (int waits = 0; finished < race; waits++) {
        TryLock.spinOrYield(waits / 64);
      }
      lost += found || producerSawSleeper ? 0 : 1;
      assertThat(found || poll.getAsBoolean()).isTrue();
    }
    producer.join();
    return lost;
  }
}
