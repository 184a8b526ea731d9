package io.multiqueue.bench;

import io.multiqueue.theory.ChoiceRule;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Nanoseconds for an offer and a poll in a thread pool's usual state: a queue that has been long,
 * and is now nearly empty.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class NearlyEmptyBenchmark {
  private static final int BURST = 50_000;
  private static final int KEYS = 1024;

  @Param({"priority_blocking_queue", "multiqueue", "multiqueue_by_long"})
  public String queue;

  /** A MultiQueue gets the default rule of a JVM that sees so many cores. */
  @Param({"2", "16", "128", "1024"})
  public int cores;

  /** The elements that stay in the queue between the operations. */
  @Param({"0", "8"})
  public int size;

  private BlockingQueue<Long> elements;

  @Setup
  public void fillAndDrain() {
    elements =
        switch (queue) {
          case "priority_blocking_queue" -> new PriorityBlockingQueue<>();
          case "multiqueue" -> multiQueue(/* byComparator= */ true);
          case "multiqueue_by_long" -> multiQueue(/* byComparator= */ false);
          default -> throw new IllegalArgumentException("there is no queue called " + queue);
        };
    LongStream.range(-BURST, 0).forEach(elements::add);
    for (int left = BURST; left > size; left--) {
      elements.remove();
    }
  }

  private BlockingQueue<Long> multiQueue(boolean byComparator) {
    return ObjectQueue.builder(byComparator).rule(ChoiceRule.bestOf(2, 2 * cores)).build();
  }

  /** One thread's keys, which are boxed beforehand. */
  @State(Scope.Thread)
  public static class Keys {
    private final Long[] boxed = LongStream.range(0, KEYS).boxed().toArray(Long[]::new);
    private int next;
  }

  @Benchmark
  public @Nullable Long offerAndPoll(Keys keys) {
    elements.add(keys.boxed[keys.next++ & (KEYS - 1)]);
    return elements.poll();
  }
}
