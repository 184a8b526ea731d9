package io.multiqueue.sssp.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.multiqueue.LongMultiQueue;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WasteForecastTest {
  private static final Network ROADS = Generators.roadLike(60_000, 3);
  private static final Reference REFERENCE = new Reference(ROADS, 0);

  @ParameterizedTest
  @CsvSource({"2, 16", "8, 256", "1.5, 4"})
  void theDisplacementIsThatOfTheRealQueue(double choices, int queues) {
    ChoiceRule rule = ChoiceRule.bestOf(choices, queues);
    var queue = LongMultiQueue.builder(rule).build().handle(0);
    double[] displacements = new double[200_000];
    for (int step = -20_000; step < displacements.length; step++) {
      queue.insert(step + 20_000, 0);
      if (step >= 0 && queue.poll()) {
        displacements[step] = (double) (step - queue.key());
      }
    }
    Arrays.sort(displacements);
    double spread = displacements[180_000] - displacements[20_000];
    Lateness law = new Lateness(ChoiceDistribution.of(rule));
    for (double share : new double[] {0.05, 0.25, 0.5, 0.75, 0.95}) {
      assertThat(law.quantile(share))
          .isCloseTo(displacements[(int) (share * 200_000)], within(0.06 * spread));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 24, 1", "1.5, 12, 4", "4, 64, 8", "8, 64, 16"})
  void isCloseToTheSimulation(double choices, int queues, int threads) throws InterruptedException {
    ChoiceRule rule = ChoiceRule.bestOf(choices, queues);
    double waste = 0;
    try (Solver solver = new Solver(ROADS)) {
      for (int seed = 0; seed < 8; seed++) {
        var solution =
            solver.solve(
                Designs.SIMULATED, Settings.forThreads(threads).with(rule).withSeed(seed), 0);
        waste += ((double) solution.counters().scans() / ROADS.vertexCount() - 1) / 8;
      }
    }
    assertThat(REFERENCE.waste(rule, threads) / waste).isBetween(1 / 1.35, 1.35);
  }

  @Test
  void aTreeHasNothingToWaste() throws InterruptedException {
    NetworkBuilder tree = new NetworkBuilder(1000);
    for (int child = 1; child < 1000; child++) {
      tree.addArc(child / 3, child, 1 + child % 17).addArc(child, child / 3, 1 + child % 17);
    }
    assertThat(new Reference(tree.build(), 0).waste(ChoiceRule.bestOf(2, 64), 8)).isZero();
  }

  @Test
  void saysWhenItIsOutOfRange() throws InterruptedException {
    assertThat(REFERENCE.predict(ChoiceRule.bestOf(2, 24), 1).wasteInRange()).isTrue();
    assertThat(REFERENCE.predict(ChoiceRule.bestOf(2, 512), 1).wasteInRange()).isFalse();
  }
}
