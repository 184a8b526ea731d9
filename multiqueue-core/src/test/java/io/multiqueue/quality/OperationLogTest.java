package io.multiqueue.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.multiqueue.LongMultiQueue;
import io.multiqueue.QueueObserver;
import io.multiqueue.WorkLoop;
import io.multiqueue.theory.ChoiceRule;
import java.util.ArrayList;
import java.util.List;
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
