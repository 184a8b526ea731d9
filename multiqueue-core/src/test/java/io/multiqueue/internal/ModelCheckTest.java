package io.multiqueue.internal;

import static io.multiqueue.internal.QueueScenarios.INTERLEAVINGS;
import static io.multiqueue.internal.QueueScenarios.NONE;
import static io.multiqueue.internal.QueueScenarios.RULE;
import static io.multiqueue.internal.QueueScenarios.require;
import static io.multiqueue.internal.QueueScenarios.together;

import io.multiqueue.LongMultiQueue;
import io.multiqueue.MultiQueue;
import io.multiqueue.internal.QueueScenarios.Access;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lincheck explores the interleavings of two threads on each of the queues. */
class ModelCheckTest {
  enum Kind {
    PRIMITIVE,
    GENERIC,
    NUMBERED;

    /** Makes a queue, and returns how a numbered thread gets at it. */
    IntFunction<Access> create() {
      return switch (this) {
        case PRIMITIVE -> primitive();
        case GENERIC -> generic(MultiQueue.builder(Comparator.naturalOrder()));
        case NUMBERED -> generic(MultiQueue.byLongPriority(Integer::longValue));
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void operationsMeetTheRelaxedSpecification(Kind kind) {
    Lincheck.runConcurrentTest(INTERLEAVINGS, () -> QueueScenarios.insertAndPoll(kind.create()));
  }

  @ParameterizedTest
  @EnumSource(names = "NUMBERED", mode = EnumSource.Mode.EXCLUDE)
  void terminationIsExact(Kind kind) {
    Lincheck.runConcurrentTest(INTERLEAVINGS, () -> QueueScenarios.workOffATree(kind.create()));
  }

  /** A cleared queue is still wide, so its polls give up shards that an insertion has drawn. */
  @Test
  void noElementIsLeftInAShardThatIsGivenUp() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          var queue = MultiQueue.<Integer>builder(Comparator.naturalOrder()).rule(RULE).build();
          for (int element = 0; element < 4; element++) {
            queue.add(element);
          }
          queue.clear();
          var producer = queue.handle();
          var consumer = queue.handle();
          AtomicInteger taken = new AtomicInteger();
          together(
              () -> {
                producer.insert(1);
                producer.insert(2);
              },
              () -> taken.set(consumer.poll() == null ? 0 : 1));
          require(taken.get() + queue.size() == 2, "an element was lost or doubled");
        });
  }

  /** A lost signal leaves a consumer asleep, which Lincheck reports as a hang. */
  @Test
  void everyTakeGetsItsElement() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          var queue = MultiQueue.<Integer>builder(Comparator.naturalOrder()).rule(RULE).build();
          AtomicInteger sum = new AtomicInteger();
          Runnable consumer = () -> sum.addAndGet(take(queue));
          together(
              () -> together(consumer, consumer),
              () -> {
                queue.put(1);
                queue.put(2);
              });
          require(sum.get() == 3, "an element was lost or doubled");
        });
  }

  private static int take(MultiQueue<Integer> queue) {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static IntFunction<Access> primitive() {
    LongMultiQueue queue = LongMultiQueue.builder(RULE).build();
    return thread -> {
      var handle = queue.handle(thread);
      return new Access(
          e -> handle.insert(e, e), () -> handle.poll() ? (int) handle.value() : NONE);
    };
  }

  private static IntFunction<Access> generic(MultiQueue.Builder<Integer> builder) {
    var queue = builder.rule(RULE).build();
    return thread -> {
      var handle = queue.handle();
      return new Access(
          handle::insert,
          () -> {
            Integer element = handle.poll();
            return element == null ? NONE : element;
          });
    };
  }
}
