package io.multiqueue.sssp.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.theory.ChoiceRule;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final Reference ROADS = new Reference(Generators.roadLike(10_000, 1), 0);

  @Test
  void aGoodForecastHasNoWarning() throws InterruptedException {
    Prediction prediction = predict(ROADS, 2, 8, 4);
    assertThat(prediction.warnings()).isEmpty();
    assertThat(prediction.wasteInRange()).isTrue();
    assertThat(prediction.adjustedInRange()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 5, 0.15, its waste of 15% is above 10%",
    "2, 5, 0.1004, its waste of 10.04% is above 10%",
    "2, 5, 0.0004, its waste of 0.04% is below 0.1%",
    "1.05, 5, 0.01, c = 1.05 is below 1.1",
    "16, 5, 0.2, its waste of 20% is above 10%; c = 16 is above 8",
    "2, 30, 0.01, 'the theorem''s rank error of 30 is above 12, an eighth of the frontier'"
  })
  void namesOnlyTheConditionsThatFail(double choices, double rankError, double waste, String failed)
      throws InterruptedException {
    Forecast forecast = new Forecast(waste, rankError, 0, 0, null);
    Limits limits =
        new Limits(ROADS.exact(), ChoiceRule.bestOf(choices, 8), 1, rankError, forecast);
    assertThat(limits.concerns().values())
        .containsExactly("The waste forecast is outside its range: " + failed + ".");
  }

  @Test
  void namesAShortFrontierAndLongPaths() throws InterruptedException {
    NetworkBuilder path = new NetworkBuilder(1000);
    for (int from = 0; from < 999; from++) {
      path.addArc(from, from + 1, 1);
    }
    Prediction prediction = predict(new Reference(path.build(), 0), 2, 8, 4);
    assertThat(prediction.adjustedInRange()).isFalse();
    assertThat(prediction.warnings()).hasSize(2);
    assertThat(prediction.warnings().get(0))
        .contains("frontier of 1 is below 50", "long paths' share of 100% is above 0%");
    assertThat(prediction.warnings().get(1))
        .isEqualTo(
            "The adjusted rank error is outside its range: the theorem's rank error of 5.7 is above"
                + " 1, the frontier.");
  }

  @Test
  void namesTies() throws InterruptedException {
    Prediction prediction = predict(grid(100, random -> 1 + random.nextInt(3)), 2, 8, 8);
    assertThat(prediction.concerns().get(Concern.WASTE_OUT_OF_RANGE))
        .containsPattern("tie count of \\d+ is above \\d+, a tenth of the frontier");
    assertThat(prediction.concerns().get(Concern.ADJUSTED_OUT_OF_RANGE))
        .containsPattern("tie count of \\d+ is above 5.7, the theorem's rank error");
  }

  @Test
  void marksArcLengthsThatDifferByOrdersOfMagnitude() throws InterruptedException {
    Prediction wide = predict(lognormalGrid(3), 4, 16, 1);
    assertThat(wide.concerns()).containsOnlyKeys(Concern.FAR_ENTRIES);
    assertThat(wide.wasteInRange()).isTrue();
    assertThat(predict(lognormalGrid(1), 4, 16, 1).warnings()).isEmpty();
  }

  /** The search ends in a strip of four lanes, where the queue holds about ten entries. */
  @Test
  void marksWasteThatFallsWhileThreadsOutnumberTheEntries() throws InterruptedException {
    int side = 100;
    int strip = 4 * 250;
    NetworkBuilder graph = new NetworkBuilder(side * side + strip);
    Random random = new Random(1);
    Streets.add(graph, 0, side, side, () -> 500 + random.nextInt(500));
    Streets.add(graph, side * side, 4, strip / 4, () -> 1 + random.nextInt(1000));
    Reference reference = new Reference(graph.addArc(side * side - 1, side * side, 1).build(), 0);
    assertThat(predict(reference, 2, 8, 16).concerns().get(Concern.IDLE_THREADS))
        .contains("fewer entries than the 16 threads");
    assertThat(predict(reference, 2, 8, 2).concerns()).doesNotContainKey(Concern.IDLE_THREADS);
  }

  @Test
  void marksANearlyExactQueueUnlessNothingIsWasted() throws InterruptedException {
    assertThat(predict(ROADS, 4, 8, 8).concerns()).containsOnlyKeys(Concern.SMALL_RANK_ERROR);
    assertThat(predict(ROADS, 2, 1, 8).concerns()).containsKey(Concern.SMALL_RANK_ERROR);
    assertThat(predict(ROADS, 2, 1, 1).concerns()).doesNotContainKey(Concern.SMALL_RANK_ERROR);
  }

  @Test
  void withNoForecastTheObstacleIsTheOnlyWarning() throws InterruptedException {
    Network network = Generators.uniform(2000, 8, 1);
    Prediction prediction = predict(new Reference(network, 0), 4, 8, 4);
    assertThat(prediction.warnings()).containsExactly(Forecast.Obstacle.UNSTEADY.sentence());
    assertThat(prediction.wasteInRange()).isFalse();
    assertThat(prediction.adjustedInRange()).isFalse();
  }

  @Test
  void theTheoremAppliesUpToATenthOfTheQueue() {
    assertThat(Prediction.fitsQueue(10, 100)).isTrue();
    assertThat(Prediction.fitsQueue(10.1, 100)).isFalse();
  }

  private static Prediction predict(Reference reference, double choices, int queues, int threads)
      throws InterruptedException {
    return reference.predict(ChoiceRule.bestOf(choices, queues), threads);
  }

  private static Reference lognormalGrid(double sigma) {
    return grid(100, random -> 1 + (long) (10_000 * StrictMath.exp(sigma * random.nextGaussian())));
  }

  private static Reference grid(int side, ToLongFunction<Random> length) {
    NetworkBuilder graph = new NetworkBuilder(side * side);
    Random random = new Random(1);
    Streets.add(graph, 0, side, side, () -> length.applyAsLong(random));
    return new Reference(graph.build(), 0);
  }
}
