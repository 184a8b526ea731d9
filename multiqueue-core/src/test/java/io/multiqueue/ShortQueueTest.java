package io.multiqueue;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.theory.ChoiceRule;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A queue that has become short uses few shards and little memory, and can grow again. */
class ShortQueueTest {
  @ParameterizedTest
  @EnumSource
  void theShardsInUseFollowTheLength(Order order) {
    MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(2, 2048)).build();
    for (int round = 0; round < 2; round++) {
      IntStream.range(0, 10 * 2048).forEach(queue::add);
      assertThat(queue.contents()).hasSize(2048);
      pollDownTo(8, queue);
      passThrough(1000, queue);
      assertThat(queue.contents()).hasSizeLessThan(40);
      pollDownTo(0, queue);
      passThrough(1000, queue);
      assertThat(queue.contents()).hasSizeLessThan(4);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRefilledQueueHasTheRankErrorOfTheTheory(Order order) {
    MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(2, 24)).build();
    IntStream.range(0, 1000).forEach(queue::add);
    pollDownTo(0, queue);
    passThrough(1000, queue);
    MultiQueueTest.assertKeepsToItsPrediction(queue);
  }

  /** It grows and shrinks through every width, and through several lengths of its arrays. */
  @ParameterizedTest
  @EnumSource
  void aRuleThatComparesAllShardsStaysExact(Order order) {
    MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOfDistinct(7, 7)).build();
    var expected = new PriorityQueue<Integer>();
    Random random = new Random(2);
    for (int step = 0; step < 120_000; step++) {
      if (random.nextInt(100) < (step / 20_000 % 2 == 0 ? 75 : 20)) {
        Integer number = random.nextInt();
        assertThat(queue.add(number)).isEqualTo(expected.add(number));
      } else {
        assertThat(queue.poll()).isEqualTo(expected.poll());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void memoryIsGivenBack(Order order) throws IllegalAccessException {
    List<Consumer<MultiQueue<Integer>>> ways =
        List.of(
            MultiQueue::clear,
            queue -> pollDownTo(0, queue),
            queue -> pollDownTo(100, queue),
            queue -> queue.removeIf(number -> number >= 100));
    for (var shorten : ways) {
      MultiQueue<Integer> queue = order.builder().rule(ChoiceRule.bestOf(2, 2)).build();
      IntStream.range(0, 50_000).forEach(queue::add);
      assertThat(arraySlots(queue)).isGreaterThan(50_000);
      shorten.accept(queue);
      assertThat(arraySlots(queue)).isLessThan(6000);
    }
  }

  private static void pollDownTo(int size, MultiQueue<Integer> queue) {
    for (int left = queue.size(); left > size; left--) {
      queue.remove();
    }
  }

  private static void passThrough(int elements, MultiQueue<Integer> queue) {
    for (int i = 0; i < elements; i++) {
      queue.add(i);
      queue.remove();
    }
  }

  /** Returns the total length of the arrays that the queue keeps alive. */
  private static long arraySlots(MultiQueue<Integer> queue) throws IllegalAccessException {
    return arraySlots(queue, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static long arraySlots(@Nullable Object object, Set<Object> seen)
      throws IllegalAccessException {
    if (object == null || object instanceof Integer || !seen.add(object)) {
      return 0;
    }
    long slots = object.getClass().isArray() ? Array.getLength(object) : 0;
    List<?> members =
        object instanceof Object[] array
            ? Arrays.asList(array)
            : object instanceof List<?> list ? list : List.of();
    for (Object member : members) {
      slots += arraySlots(member, seen);
    }
    for (Class<?> type = object.getClass();
        type != null && type.getName().startsWith("io.multiqueue");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          slots += arraySlots(field.get(object), seen);
        }
      }
    }
    return slots;
  }
}
