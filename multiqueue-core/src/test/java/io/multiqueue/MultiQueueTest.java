package io.multiqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Lists;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import io.multiqueue.theory.ChoiceRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MultiQueueTest {
  @TestFactory
  Stream<DynamicTest> isAQueueApartFromOrder() {
    return Stream.concat(
        suite("by comparator", MultiQueue::create),
        suite("by number", () -> MultiQueue.byLongPriority(String::hashCode).build()));
  }

  private static Stream<DynamicTest> suite(String name, Supplier<Queue<String>> newQueue) {
    var generator =
        new TestStringQueueGenerator() {
          @Override
          protected Queue<String> create(String[] elements) {
            Queue<String> queue = newQueue.get();
            Collections.addAll(queue, elements);
            return queue;
          }
        };
    return cases(
        QueueTestSuiteBuilder.using(generator)
            .named(name)
            .withFeatures(
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_QUERIES,
                CollectionSize.ANY)
            .createTestSuite());
  }

  private static Stream<DynamicTest> cases(junit.framework.Test test) {
    return test instanceof TestSuite suite
        ? Collections.list(suite.tests()).stream().flatMap(MultiQueueTest::cases)
        : Stream.of(DynamicTest.dynamicTest(test.toString(), ((TestCase) test)::runBare));
  }

  @Test
  void aThrowingComparatorChangesNothing() {
    Random random = new Random(3);
    Comparator<Integer> moody =
        (a, b) -> {
          if (random.nextInt(25) == 0) {
            throw new ArithmeticException();
          }
          return a.compareTo(b);
        };
    var queue = MultiQueue.builder(moody).rule(ChoiceRule.bestOf(1, 1)).build();
    var expected = new ArrayList<Integer>();
    int failures = 0;
    for (int step = 0; step < 4000; step++) {
      Integer element = random.nextInt(200);
      try {
        switch (random.nextInt(4)) {
          case 0 ->
              assertThat(queue.poll()).isEqualTo(expected.isEmpty() ? null : expected.remove(0));
          case 1 -> assertThat(queue.remove(element)).isEqualTo(expected.remove(element));
          default -> assertThat(queue.add(element)).isEqualTo(expected.add(element));
        }
      } catch (ArithmeticException thrown) {
        failures++;
      }
      Collections.sort(expected);
      assertThat(queue.stream().sorted().toList()).isEqualTo(expected);
    }
    assertThat(failures).isGreaterThan(100);
  }

  @Test
  void anElementThatTheComparatorRejectsNeverGetsIn() {
    @SuppressWarnings("unchecked")
    Comparator<Object> natural = (a, b) -> ((Comparable<Object>) a).compareTo(b);
    MultiQueue<Object> queue = MultiQueue.builder(natural).rule(ChoiceRule.bestOf(2, 64)).build();
    assertThatThrownBy(() -> queue.add(new Object())).isInstanceOf(ClassCastException.class);
    queue.add(1);
    assertThatThrownBy(() -> queue.add("text")).isInstanceOf(ClassCastException.class);
    queue.add(2);
    assertThat(List.of(queue.remove(), queue.remove())).containsExactlyInAnyOrder(1, 2);
    assertThat(queue.poll()).isNull();
  }

  @ParameterizedTest
  @EnumSource
  void oneInternalQueueActsAsTheJdksDoes(Order order) {
    MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(1, 1)).build();
    var expected = new PriorityQueue<Integer>();
    Random random = new Random(5);
    for (int step = 0; step < 60_000; step++) {
      Integer number = random.nextInt(2000) - 1000;
      int action = random.nextInt(1000);
      if (action < (step / 5000 % 2 == 0 ? 700 : 200)) {
        assertThat(queue.add(number)).isEqualTo(expected.add(number));
      } else if (action < 970) {
        assertThat(queue.poll()).isEqualTo(expected.poll());
      } else if (action < 998) {
        assertThat(queue.remove(number)).isEqualTo(expected.remove(number));
      } else {
        Predicate<Integer> filter = element -> (element + number) % 5 == 0;
        assertThat(queue.removeIf(filter)).isEqualTo(expected.removeIf(filter));
      }
      assertThat(queue.peek()).isEqualTo(expected.peek());
      assertThat(queue.size()).isEqualTo(expected.size());
    }
  }

  @Test
  void extremePrioritiesKeepTheirOrder() {
    List<Double> ascending =
        List.of(
            Double.NEGATIVE_INFINITY, -1.5, -Double.MIN_VALUE, 0.0, 2.0, Double.POSITIVE_INFINITY);
    var reals =
        MultiQueue.byDoublePriority(Double::doubleValue).rule(ChoiceRule.bestOf(1, 1)).build();
    reals.addAll(Lists.reverse(ascending));
    assertThatThrownBy(() -> reals.add(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    assertThat(Stream.generate(reals::poll).limit(6)).isEqualTo(ascending);
    var whole = MultiQueue.byLongPriority(Long::longValue).build();
    whole.add(Long.MAX_VALUE);
    assertThat(whole.peek()).isEqualTo(Long.MAX_VALUE);
    assertThat(whole.poll()).isEqualTo(Long.MAX_VALUE);
  }

  /** Removing one by one through the iterator searched the heap from its start for each. */
  @ParameterizedTest
  @EnumSource
  @Timeout(30)
  void bulkRemovalCopesWithALongQueue(Order order) {
    MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(1, 1)).build();
    IntStream.range(0, 1_500_000).forEach(queue::add);
    assertThat(queue.removeIf(number -> number % 2 == 1)).isTrue();
    assertThat(queue.retainAll(Set.of(2, 3, 4, 6))).isTrue();
    assertThat(queue.removeAll(List.of(4))).isTrue();
    assertThat(queue).containsExactlyInAnyOrder(2, 6);
  }

  @ParameterizedTest
  @EnumSource
  void aFilterMayUseTheQueue(Order order) {
    MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(1, 1)).build();
    queue.addAll(List.of(1, 2, 2, 3, 4, 5));
    queue.removeIf(
        number -> number == 1 ? queue.poll() == null : number % 2 == 0 && queue.add(-number));
    assertThat(queue).containsExactlyInAnyOrder(-4, -2, -2, 3, 5);
  }

  @ParameterizedTest
  @EnumSource
  void keepsToItsOwnPrediction(Order order) {
    assertKeepsToItsPrediction(order.builder().rule(ChoiceRule.bestOf(2, 8)).build());
  }

  static void assertKeepsToItsPrediction(MultiQueue<Integer> queue) {
    var handle = queue.handle();
    var present = new TreeSet<Integer>();
    long errors = 0;
    for (int key = 0; key < 201_000; key++) {
      handle.insert(key);
      present.add(key);
      if (key >= 1000) {
        Integer deleted = handle.poll();
        errors += present.headSet(deleted).size();
        present.remove(deleted);
      }
    }
    assertThat((double) errors / 200_000)
        .isCloseTo(queue.predictedRankError().orElseThrow().mean(), withinPercentage(3));
  }

  @Test
  void predictsNothingOutsideTheTheory() {
    assertThat(naturalOrder().stickiness(8).build().predictedRankError()).isEmpty();
    assertThat(naturalOrder().rule(ChoiceRule.bestOf(1, 2)).build().predictedRankError()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void iterationSeesEachLastingElementOnce(Order order) {
    MultiQueue<Integer> queue = order.builder().build();
    List<Integer> lasting = IntStream.range(0, 200).boxed().toList();
    queue.addAll(lasting);
    AtomicBoolean done = new AtomicBoolean();
    var churn =
        CompletableFuture.runAsync(
            () -> {
              while (!done.get()) {
                queue.add(-1);
                queue.remove(-1);
              }
            });
    try {
      for (int round = 0; round < 300; round++) {
        assertThat(queue.stream().filter(e -> e >= 0).sorted().toList()).isEqualTo(lasting);
      }
    } finally {
      done.set(true);
      churn.join();
    }
  }

  private static MultiQueue.Builder<Integer> naturalOrder() {
    return MultiQueue.builder(Comparator.naturalOrder());
  }
}
