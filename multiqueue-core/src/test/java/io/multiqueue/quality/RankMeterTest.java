package io.multiqueue.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankMeterTest {
  private record Entry(int key, int value) {}

  /** The queue grows until its tree has three levels, and shrinks to nothing, twice. */
  @ParameterizedTest
  @CsvSource({"1, 1", "3, 2", "5, 100000", "400, 1", "400, 50"})
  void aLongQueueWithTiesAndEqualEntriesIsCountedExactly(int keys, int values) {
    RankMeter meter = new RankMeter();
    Random random = new Random(keys);
    int[] withKey = new int[keys];
    long[] overtaken = new long[keys];
    Map<Entry, Deque<Long>> overtakenAtInsertion = new HashMap<>();
    List<Entry> queued = new ArrayList<>();
    for (int length : new int[] {15_000, 0, 9000, 0}) {
      double insertions = length == 0 ? 0.2 : 0.8;
      while (queued.size() != length) {
        if (queued.isEmpty() || random.nextDouble() < insertions) {
          Entry entry = new Entry(random.nextInt(keys), random.nextInt(values));
          meter.inserted(entry.key, entry.value);
          queued.add(entry);
          withKey[entry.key]++;
          overtakenAtInsertion
              .computeIfAbsent(entry, unused -> new ArrayDeque<>())
              .add(overtaken[entry.key]);
          continue;
        }
        Collections.swap(queued, random.nextInt(queued.size()), queued.size() - 1);
        Entry entry = queued.remove(queued.size() - 1);
        meter.deleted(entry.key, entry.value);
        withKey[entry.key]--;
        long smaller = 0;
        for (int key = 0; key < entry.key; key++) {
          smaller += withKey[key];
          overtaken[key]++;
        }
        assertThat(meter.lastRankError()).isEqualTo(smaller);
        assertThat(meter.lastDelay())
            .isEqualTo(overtaken[entry.key] - overtakenAtInsertion.get(entry).remove());
      }
      assertThatIllegalStateException().isThrownBy(() -> meter.deleted(0, -1));
      assertThat(meter.size()).isEqualTo(length);
    }
  }
}
