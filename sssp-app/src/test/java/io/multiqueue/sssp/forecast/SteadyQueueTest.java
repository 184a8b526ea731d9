package io.multiqueue.sssp.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.internal.Rng;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteadyQueueTest {
  @ParameterizedTest
  @CsvSource({"2, 16, false", "1.5, 8, false", "3, 8, true", "4, 512, false", "64, 512, false"})
  void withLongLeadsItIsThePapersProcess(double choices, int queues, boolean distinct)
      throws InterruptedException {
    ChoiceRule rule = new ChoiceRule(choices, queues, distinct);
    double paper = RankErrorDistribution.of(rule).mean();
    assertThat(rankError(rule, 20_000, 0)).isCloseTo(paper, withinPercentage(8));
  }

  /** Each of 9 entries is alone in its queue, so a deletion takes one at random: 4 are smaller. */
  @Test
  void withFarMoreQueuesThanEntriesItDeletesAlmostAtRandom() throws InterruptedException {
    assertThat(rankError(ChoiceRule.bestOf(2, 4096), 9, 0)).isBetween(3.4, 4.1);
  }

  @Test
  void entriesThatThreadsHoldAreNotPassedOver() throws InterruptedException {
    assertThat(rankError(ChoiceRule.bestOf(2, 64), 9, 100)).isZero();
  }

  /** Takes the leads of a star, whose centre inserts all the leaves at once. */
  private static double rankError(ChoiceRule rule, int leaves, double hold)
      throws InterruptedException {
    NetworkBuilder star = new NetworkBuilder(leaves + 1);
    for (int leaf = 1; leaf <= leaves; leaf++) {
      star.addArc(0, leaf, leaf);
    }
    Leads leads = Leads.at(new ExactRun(star.build(), 0), new int[] {1}, leaves).atMost(leaves);
    Relaxation setting = new Relaxation(rule, RankErrorDistribution.of(rule).mean(), hold);
    return new SteadyQueue(Scaled.of(setting, leads, 1), new Rng(0, 0), new Budget())
        .run(60_000, new int[1])
        .rankError();
  }
}
