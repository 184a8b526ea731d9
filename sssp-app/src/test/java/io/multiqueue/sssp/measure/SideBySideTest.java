package io.multiqueue.sssp.measure;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SideBySideTest {
  @Test
  @Timeout(60)
  void aWorkersDeathEndsTheOthersAndIsThrown() {
    CountDownLatch started = new CountDownLatch(1);
    List<SideBySide.Task> tasks =
        List.of(
            () -> {
              started.countDown();
              new CountDownLatch(1).await();
            },
            () -> {
              started.await();
              throw new OutOfMemoryError("full");
            });
    assertThatThrownBy(() -> SideBySide.run(tasks, 2)).isInstanceOf(OutOfMemoryError.class);
  }
}
