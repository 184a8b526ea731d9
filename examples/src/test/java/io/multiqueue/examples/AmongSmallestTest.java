package io.multiqueue.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.plugin.QueueSettings;
import io.multiqueue.plugin.RelaxedQueue;
import io.multiqueue.quality.RankMeter;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class AmongSmallestTest {
  private record OneThread(int k) implements QueueSettings {
    @Override
    public int threads() {
      return 1;
    }

    @Override
    public long seed() {
      return 1;
    }

    @Override
    public double parameter(String name) {
      return k;
    }

    @Override
    public double distance(long key) {
      return (double) key;
    }
  }

  @Test
  void passesOverHalfOfTheOtherKMinusOne() {
    QueueDesign design = ServiceLoader.load(QueueDesign.class).findFirst().orElseThrow();
    RelaxedQueue queue = design.create(new OneThread(9));
    RankMeter meter = new RankMeter();
    for (long key = 0; key < 50_000; key++) {
      queue.insert(0, key, 0);
      meter.inserted(key, 0);
      if (key >= 100) {
        meter.deleted(queue.poll(0).key(), 0);
      }
    }
    assertThat(meter.rankErrors().mean()).isCloseTo(4, within(0.05));
    assertThat(meter.rankErrors().max()).isEqualTo(8);
  }
}
