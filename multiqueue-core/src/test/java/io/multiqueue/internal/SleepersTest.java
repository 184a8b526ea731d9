package io.multiqueue.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SleepersTest {
  private final Sleepers sleepers = new Sleepers();
  private final Semaphore looking = new Semaphore(0);
  private final Semaphore goOn = new Semaphore(0);

  @Test
  void aProducerDoesNotWaitForAThreadThatIsFallingAsleep() throws Exception {
    FutureTask<Boolean> sleep = sleepThatPausesInItsLook();
    startAndPause(sleep);
    sleepers.wakeOne();
    goOn.release();
    assertThat(sleep.get()).isTrue();
  }

  @Test
  void aSleeperWhoseTimeIsUpTakesNoLaterWakeUp() throws Exception {
    sleepers.await(() -> false, 1000);
    FutureTask<Boolean> sleep = sleepThatPausesInItsLook();
    startAndPause(sleep);
    goOn.release();
    sleepers.wakeOne();
    assertThat(sleep.get()).isTrue();
  }

  private FutureTask<Boolean> sleepThatPausesInItsLook() {
    return new FutureTask<>(
        () -> {
          sleepers.await(
              () -> {
                looking.release();
                goOn.acquireUninterruptibly();
                return false;
              },
              Sleepers.FOR_EVER);
          return true;
        });
  }

  private void startAndPause(Runnable sleep) throws InterruptedException {
    new Thread(sleep).start();
    looking.acquire();
  }
}
