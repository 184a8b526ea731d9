package io.multiqueue;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.theory.ChoiceRule;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * A* on the work loop, through a maze whose squares have different costs. Under a relaxed order the
 * first path to reach the goal need not be the cheapest, so the search prunes instead of stopping.
 */
class AStarTest {
  private static final int SIDE = 60;
  private static final int GOAL = SIDE * SIDE - 1;
  private static final long UNKNOWN = Long.MAX_VALUE;

  /** The end of a path. No way on to the goal makes it cheaper than its lower bound. */
  record Visit(int square, long cost) {
    long lowerBound() {
      return cost + (GOAL / SIDE - square / SIDE) + (GOAL % SIDE - square % SIDE);
    }
  }

  private static long cheapest(int[] tolls, int threads, int queues, boolean stopAtFirstGoal)
      throws InterruptedException {
    AtomicLongArray costs = new AtomicLongArray(tolls.length);
    IntStream.range(1, tolls.length).forEach(square -> costs.set(square, UNKNOWN));
    AtomicLong best = new AtomicLong(UNKNOWN);
    MultiQueue<Visit> queue =
        MultiQueue.byLongPriority(Visit::lowerBound).rule(ChoiceRule.bestOf(2, queues)).build();
    queue.add(new Visit(0, 0));
    WorkLoop loop = WorkLoop.withThreads(threads);
    loop.drain(
        queue,
        (visit, insert) -> {
          if (visit.lowerBound() >= best.get() || visit.cost() > costs.get(visit.square())) {
            return;
          }
          if (visit.square() == GOAL) {
            best.accumulateAndGet(visit.cost(), Math::min);
            if (stopAtFirstGoal) {
              loop.stop();
            }
            return;
          }
          for (int next : neighbours(visit.square())) {
            long cost = visit.cost() + tolls[next];
            if (cost < costs.getAndAccumulate(next, cost, Math::min)) {
              insert.accept(new Visit(next, cost));
            }
          }
        });
    return best.get();
  }

  @Test
  void pruningByTheBestCostFindsTheCheapestPath() throws InterruptedException {
    for (int seed = 0; seed < 20; seed++) {
      int[] tolls = tolls(seed);
      assertThat(cheapest(tolls, 4, 128, false)).isEqualTo(byBellmanFord(tolls));
    }
  }

  @Test
  void stoppingAtTheFirstGoalIsRightOnlyInExactOrder() throws InterruptedException {
    int wrong = 0;
    for (int seed = 0; seed < 20; seed++) {
      int[] tolls = tolls(seed);
      long right = byBellmanFord(tolls);
      assertThat(cheapest(tolls, 1, 1, true)).isEqualTo(right);
      wrong += cheapest(tolls, 1, 128, true) > right ? 1 : 0;
    }
    assertThat(wrong).isGreaterThan(5);
  }

  private static int[] tolls(int seed) {
    return new Random(seed).ints(SIDE * SIDE, 1, 10).toArray();
  }

  private static int[] neighbours(int square) {
    return IntStream.of(
            square - SIDE,
            square + SIDE,
            square % SIDE == 0 ? -1 : square - 1,
            square % SIDE == SIDE - 1 ? -1 : square + 1)
        .filter(next -> next >= 0 && next <= GOAL)
        .toArray();
  }

  private static long byBellmanFord(int[] tolls) {
    long[] costs = new long[tolls.length];
    Arrays.fill(costs, 1, costs.length, Integer.MAX_VALUE);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int square = 0; square <= GOAL; square++) {
        for (int next : neighbours(square)) {
          changed |= costs[square] + tolls[next] < costs[next];
          costs[next] = Math.min(costs[next], costs[square] + tolls[next]);
        }
      }
    }
    return costs[GOAL];
  }
}
