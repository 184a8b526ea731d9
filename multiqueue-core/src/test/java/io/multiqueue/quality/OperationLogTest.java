package io.multiqueue.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.multiqueue.LongMultiQueue;
import io.multiqueue.QueueObserver;
import io.multiqueue.WorkLoop;
import io.multiqueue.theory.ChoiceRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationLogTest {
  @Test
  void aHistogramHoldsAFewHugeValuesExactly() {
    Histogram histogram = new Histogram();
    LongStream.of(0, 255, 256, 100_000_000, 100_000_000).forEach(histogram::add);
    assertThat(histogram.count(100_000_000)).isEqualTo(2);
    assertThat(histogram.count(99_999)).isZero();
    assertThat(histogram.quantile(0.6)).isEqualTo(256);
  }

  @ParameterizedTest
  @CsvSource({"1, 8, 1000", "1, 8, 3", "4, 8, 1000", "16, 4, 20"})
  void replayAgreesWithBruteForce(int threads, int queues, int spread) throws InterruptedException {
    RankMeter meter = new RankMeter();
    List<long[]> present = new ArrayList<>();
    OperationLog log = record(threads, queues, spread);
    log.replay(
        new QueueObserver() {
          @Override
          public void inserted(long key, long value) {
            meter.inserted(key, value);
            present.add(new long[] {key, value, 0});
          }

          @Override
          public void deleted(long key, long value) {
            meter.deleted(key, value);
            long[] entry = present.stream().filter(e -> e[1] == value).findAny().orElseThrow();
            present.remove(entry);
            List<long[]> smaller = present.stream().filter(e -> e[0] < key).toList();
            smaller.forEach(e -> e[2]++);
            assertThat(meter.lastRankError()).isEqualTo(smaller.size());
            assertThat(meter.lastDelay()).isEqualTo(entry[2]);
          }
        });
    assertThat(log.size()).isEqualTo(40_000);
    assertThat(meter.size()).isZero();
    assertThat(meter.delays().mean()).isEqualTo(meter.rankErrors().mean());
  }

  /**
   * The queue swells to several levels of the tree and drains again. Equal entries leave in the
   * order in which they came.
   */
  @ParameterizedTest
  @CsvSource({"3, 1", "40, 3", "100000, 2"})
  void anyOrderOfDeletionsAgreesWithBruteForce(int keys, int values) {
    Random random = new Random(keys);
    RankMeter meter = new RankMeter();
    List<long[]> present = new ArrayList<>();
    for (int step = 0; step < 30_000; step++) {
      if (present.isEmpty() || random.nextInt(10) < (step / 5000 % 2 == 0 ? 8 : 2)) {
        long[] entry = {(long) random.nextInt(keys) + step / 4000, random.nextInt(values), 0};
        present.add(entry);
        meter.inserted(entry[0], entry[1]);
        continue;
      }
      long[] drawn = present.get(random.nextInt(present.size()));
      long[] oldest =
          present.stream()
              .filter(e -> e[0] == drawn[0] && e[1] == drawn[1])
              .findFirst()
              .orElseThrow();
      present.remove(oldest);
      long smaller = 0;
      for (long[] entry : present) {
        smaller += entry[0] < oldest[0] ? 1 : 0;
        entry[2] += entry[0] < oldest[0] ? 1 : 0;
      }
      meter.deleted(oldest[0], oldest[1]);
      assertThat(meter.lastRankError()).isEqualTo(smaller);
      assertThat(meter.lastDelay()).isEqualTo(oldest[2]);
    }
  }

  @Test
  void oneExactQueueUnderManyThreadsHasNoError() throws InterruptedException {
    RankMeter meter = new RankMeter();
    record(8, 1, 1000).replay(meter);
    assertThat(meter.rankErrors().count(0)).isEqualTo(20_000);
  }

  @Test
  void sortedInputKeepsTheTreeShallow() {
    RankMeter meter = new RankMeter();
    LongStream.range(0, 200_000).forEach(key -> meter.inserted(key, 0));
    LongStream.range(0, 200_000).forEach(key -> meter.deleted(199_999 - key, 0));
    assertThat(meter.rankErrors().mean()).isEqualTo(99_999.5);
    assertThat(meter.rankErrors().quantile(0.5)).isEqualTo(99_999);
    assertThat(meter.delays().max()).isEqualTo(199_999);
  }

  @Test
  void refusesADeletionThatCannotBe() {
    assertThatIllegalStateException().isThrownBy(() -> new RankMeter().deleted(1, 2));
  }

  /** Runs 100 chains of 200 entries, whose keys rise by varying steps below {@code spread}. */
  private static OperationLog record(int threads, int queues, int spread)
      throws InterruptedException {
    OperationLog log = new OperationLog();
    var queue = LongMultiQueue.builder(ChoiceRule.bestOf(2, queues)).observer(log).build();
    var first = queue.handle(0);
    LongStream.range(0, 100).forEach(value -> first.insert(0, value));
    WorkLoop.run(
        queue,
        threads,
        (key, value, handle) -> {
          if (value < 19_900) {
            handle.insert(key + value * value / 7 % spread, value + 100);
          }
        });
    return log;
  }
}
