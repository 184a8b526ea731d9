package io.multiqueue.sssp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BucketQueueTest {
  @Property(seed = "5", tries = 100)
  void withBucketsOfOneKeyItIsExact(@ForAll long seed, @ForAll @IntRange(max = 62) int bits) {
    Random random = new Random(seed);
    BucketQueue shard = new BucketQueue(Buckets.ofIntegers(1));
    var keys = new PriorityQueue<Long>();
    var values = new HashSet<Long>();
    long[] batch = new long[200];
    for (long value = 0; value < 3000; value++) {
      long key = random.nextLong() & ((1L << random.nextInt(bits + 1)) - 1);
      shard.add(new long[] {key, value}, 1);
      keys.add(key);
      values.add(value);
      int wanted = random.nextInt(50) == 0 ? random.nextInt(100) : 0;
      int taken = shard.take(batch, wanted, Long.MAX_VALUE);
      assertThat(taken).isEqualTo(Math.min(wanted, keys.size()));
      for (int i = 0; i < taken; i++) {
        assertThat(batch[2 * i]).isEqualTo(keys.poll());
        assertThat(values.remove(batch[2 * i + 1])).isTrue();
      }
    }
  }

  @Test
  void memoryFollowsTheEntriesAndNotTheKeys() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    BucketQueue shard = new BucketQueue(Buckets.ofIntegers(1));
    long[] batch = new long[2000];
    long before = threads.getCurrentThreadAllocatedBytes();
    for (long round = 0; round < 2000; round++) {
      for (int i = 0; i < 1000; i++) {
        batch[2 * i] = round * 1_000_000_000_001L + (i % 3 == 0 ? 1_000_000_000_000L : i % 7);
      }
      shard.add(batch, 1000);
      assertThat(shard.take(batch, 1000, Long.MAX_VALUE)).isEqualTo(1000);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(4_000_000);
  }
}
