package io.multiqueue.sssp.measure;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.forecast.Concern;
import io.multiqueue.sssp.forecast.ExactRun;
import io.multiqueue.sssp.forecast.Forecast;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaveatTest {
  @ParameterizedTest
  @CsvSource({
    "NO_FORECAST, no_forecast, false",
    "WASTE_OUT_OF_RANGE, forecast_out_of_range, false",
    "ADJUSTED_OUT_OF_RANGE, adjusted_out_of_range, false",
    "FAR_ENTRIES, forecast_far_entries, true",
    "IDLE_THREADS, forecast_idle_threads, true",
    "SMALL_RANK_ERROR, forecast_small_rank_error, true"
  })
  void eachConcernHasItsCodeAndEachFaultItsPhrase(Concern concern, String code, boolean isFault)
      throws InterruptedException {
    Prediction prediction =
        new Prediction(
            RankErrorDistribution.of(ChoiceRule.bestOf(2, 1)),
            new Forecast(0.01, 0, 0, 0, null),
            Map.of(concern, "A sentence."));
    assertThat(
            Caveat.ofPrediction(Standard.of(new ExactRun(Generators.grid(100, 1), 0)), prediction))
        .singleElement()
        .satisfies(
            caveat -> assertThat(caveat.code()).isEqualTo(code),
            caveat -> assertThat(caveat.forecastFault().isPresent()).isEqualTo(isFault));
  }
}
