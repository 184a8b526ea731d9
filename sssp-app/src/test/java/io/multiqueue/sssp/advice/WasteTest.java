package io.multiqueue.sssp.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.multiqueue.theory.ChoiceRule;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WasteTest {
  private static final ChoiceRule RULE = ChoiceRule.bestOf(2, 8);

  @Test
  void theIntervalCoversTheMeanOfSkewedRuns() {
    Random random = new Random(1);
    double[] medians = {0.01, 0.05};
    double truth = Math.exp(0.3 * 0.3 / 2) * (0.75 * medians[0] + 0.25 * medians[1]);
    int covered = 0;
    for (int repeat = 0; repeat < 1000; repeat++) {
      double[][] wastes = new double[2][4];
      for (int i = 0; i < 8; i++) {
        wastes[i / 4][i % 4] = medians[i / 4] * Math.exp(0.3 * random.nextGaussian());
      }
      Waste waste = Waste.of(RULE, wastes, new int[] {300, 100});
      assertThat(waste.low()).isPositive();
      covered += waste.low() <= truth && truth <= waste.high() ? 1 : 0;
    }
    assertThat(covered).isBetween(920, 980);
  }

  @Test
  void aSourceThatReachesNothingDoesNotHalveTheWaste() {
    Waste waste = Waste.of(RULE, new double[][] {{0, 0}, {0.02, 0.02}}, new int[] {1, 9999});
    assertThat(waste.mean()).isCloseTo(0.02, within(1e-5));
    assertThat(waste.high()).isEqualTo(waste.mean());
  }

  @Test
  void aMeanWithinTheBudgetIsNotEnough() {
    Waste waste = Waste.of(RULE, new double[][] {{0.001, 0.02, 0.006}}, new int[] {10});
    assertThat(waste.mean()).isLessThan(0.01);
    assertThat(waste.fits(0.01)).isFalse();
  }
}
