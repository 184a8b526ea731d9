package io.multiqueue.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.multiqueue.LongMultiQueue;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import io.multiqueue.theory.TopRanks;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OpenQuestionsTest {
  private static final ChoiceRule RULE = ChoiceRule.bestOf(2, 8);
  private static final ChoiceDistribution SIGMA = ChoiceDistribution.of(RULE);
  private static final double LONG_RUN = RankErrorDistribution.of(RULE).mean();

  @Test
  void bitCountsEqualTheGeneralMeter() {
    var meter = new RankMeter();
    var queue = LongMultiQueue.builder(ChoiceRule.bestOf(1, 200)).observer(meter).build();
    var process = new QueueDeletions(queue, 1);
    for (int i = 0; i < 60_000; i++) {
      assertThat(process.next()).isEqualTo(meter.lastRankError());
      assertThat(process.delay()).isEqualTo(meter.lastDelay());
    }
    assertThat(meter.rankErrors().max()).isGreaterThan(5000);
  }

  /** Each overtaking counts once in a rank error and once in a delay. */
  @Test
  void meanDelayEqualsMeanRankError() {
    var run = Simulation.queue(RULE).steps(200_000).run();
    assertThat(run.meanDelay().orElseThrow().mean())
        .isCloseTo(run.meanRankError().mean(), withinPercentage(0.1));
    assertThat(Simulation.chain(SIGMA).steps(100).run().delays()).isEmpty();
  }

  @Test
  void stickinessRaisesTheError() {
    assertThat(Simulation.queue(RULE).stickiness(8).steps(300_000).run().meanRankError().low())
        .isGreaterThan(3 * LONG_RUN);
  }

  /** A MultiQueue of sorted sets that shares no code with the simulators. */
  private static final class PlainQueues {
    final Random random = new Random(1);
    final TreeSet<Integer> all = new TreeSet<>();
    final List<TreeSet<Integer>> queues;
    int largest;
    int smallest;

    PlainQueues(int n) {
      queues = IntStream.range(0, n).mapToObj(i -> new TreeSet<Integer>()).toList();
      while (largest < 1000) {
        insert(++largest);
      }
    }

    void insert(int key) {
      all.add(key);
      queues.get(random.nextInt(queues.size())).add(key);
    }

    int bestOfTwo() {
      int a = random.nextInt(queues.size());
      int b = random.nextInt(queues.size());
      return queues.get(a).first() < queues.get(b).first() ? a : b;
    }

    int deleteFrom(int queue) {
      int key = queues.get(queue).pollFirst();
      all.remove(key);
      return all.headSet(key).size();
    }
  }

  @Test
  void staleChainEqualsStaleThreadsOnPlainQueues() {
    var plain = new PlainQueues(8);
    int[] chosen = new int[12];
    Arrays.setAll(chosen, thread -> plain.bestOfTwo());
    double sum = 0;
    for (int step = 0; step < 300_000; step++) {
      int thread = plain.random.nextInt(chosen.length);
      sum += plain.deleteFrom(chosen[thread]);
      plain.insert(++plain.largest);
      chosen[thread] = plain.bestOfTwo();
    }
    assertThat(Simulation.chain(SIGMA).threads(12).steps(1_000_000).run().meanRankError().mean())
        .isCloseTo(sum / 300_000, withinPercentage(3))
        .isGreaterThan(1.2 * LONG_RUN);
  }

  /** The paper conjectures that no insertions do worse than none, which give 0.75 here. */
  @Test
  void insertingSmallestKeysDoesWorseThanDeletionsOnlyOnTwoQueues() {
    var plain = new PlainQueues(2);
    double sum = 0;
    for (int step = 0; step < 1_000_000; step++) {
      sum += plain.deleteFrom(plain.bestOfTwo());
      plain.insert(plain.random.nextBoolean() ? --plain.smallest : ++plain.largest);
    }
    var simulation = Simulation.queue(ChoiceRule.bestOf(2, 2)).insertions(Insertions.SMALLEST);
    Estimate error = simulation.steps(1_000_000).run().meanRankError();
    assertThat(error.mean()).isCloseTo(sum / 1_000_000, withinPercentage(4));
    assertThat(error.low()).isGreaterThan(1.15 * 0.75);
  }

  @Test
  void theInsertionRateActsAsOnPlainQueues() {
    var plain = new PlainQueues(4);
    double sum = 0;
    for (int step = 0; step < 500_000; step++) {
      sum += plain.deleteFrom(plain.bestOfTwo());
      plain.insert(plain.random.nextDouble() < 0.8 ? --plain.smallest : ++plain.largest);
    }
    var simulation =
        Simulation.queue(ChoiceRule.bestOf(2, 4)).insertions(Insertions.SMALLEST).steps(500_000);
    double atHalf = simulation.run().meanRankError().mean();
    assertThat(simulation.insertionRate(0.8).run().meanRankError().mean())
        .isCloseTo(sum / 500_000, withinPercentage(5))
        .isGreaterThan(1.1 * atHalf);
  }

  /**
   * Such runs are long enough by the rule of thumb, but their means differ widely between seeds.
   */
  @Test
  void aRunThatRemembersForLongIsNotSettled() {
    for (int seed = 1; seed <= 6; seed++) {
      var simulation =
          Simulation.queue(ChoiceRule.bestOf(2, 2))
              .insertions(Insertions.SMALLEST)
              .insertionRate(0.9);
      assertThat(simulation.steps(100_000).seed(seed).run().isSettled()).isFalse();
    }
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void insertionsChangeLittleOnEightQueues(Insertions pattern) {
    var run = Simulation.queue(RULE).insertions(pattern).steps(100_000).run();
    assertThat(run.meanRankError().mean()).isCloseTo(LONG_RUN, withinPercentage(8));
  }

  @Test
  void errorRisesFromItsInitialValueToTheLongRun() {
    var points = Convergence.rankErrors(SIGMA, 1_000_000, 1, share -> {});
    double[] initial = TopRanks.initial(8).expectedRanks(IntStream.rangeClosed(1, 8).toArray());
    double start =
        IntStream.range(0, 8).mapToDouble(i -> SIGMA.probability(i + 1) * (initial[i] - 1)).sum();
    var first = points.get(0);
    var last = points.get(points.size() - 1).rankError();
    assertThat(first.steps()).isZero();
    assertThat(first.rankError().mean())
        .isCloseTo(start, within(2 * first.rankError().halfWidth()));
    assertThat(last.mean()).isCloseTo(LONG_RUN, within(2 * last.halfWidth()));
    assertThat(last.halfWidth()).isLessThan(0.03 * LONG_RUN);
  }
}
