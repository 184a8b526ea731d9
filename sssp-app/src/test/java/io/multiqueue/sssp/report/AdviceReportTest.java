package io.multiqueue.sssp.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.sssp.advice.Advice;
import io.multiqueue.sssp.advice.Waste;
import io.multiqueue.sssp.forecast.Forecast;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AdviceReportTest {
  @Test
  void callsASettingOverTheBudgetOnlyIfItsWholeIntervalIs() {
    assertThat(text(waste(20, 0.0101, 0.012), true)).contains("which is over the budget");
    assertThat(text(waste(20, 0.0095, 0.012), true))
        .contains("may be over the budget")
        .doesNotContain("is over the budget");
    assertThat(text(null, true))
        .contains("No larger n was tried")
        .doesNotContain("over the budget");
  }

  @Test
  void quotesTheForecastOnlyInItsRange() {
    assertThat(text(null, true)).contains("our model predicts a waste of 40%");
    assertThat(text(null, false)).doesNotContain("40%");
  }

  @Test
  void isSilentOnLocksChoicesAndTheFloorWhereTheyPlayNoPart() {
    assertThat(text(null, true)).doesNotContain("locks", "c = ", "exact queue", "worst");
  }

  private static Waste waste(int queues, double low, double high) {
    double mean = Math.sqrt(low * high);
    return new Waste(ChoiceRule.bestOf(2, queues), 5, mean, low, high, low, high, mean);
  }

  private static String text(@Nullable Waste moreQueues, boolean inRange) {
    Waste waste = waste(16, 0.008, 0.009);
    Prediction prediction =
        new Prediction(
            RankErrorDistribution.of(waste.rule()), new Forecast(0.4, 12, null), inRange);
    Advice.Setting setting = new Advice.Setting(waste, prediction, moreQueues, null);
    Advice advice = new Advice(List.of("1"), "1", 4, 0.01, 500, 0.001, setting);
    return new AdviceReport("g", advice).text().replaceAll("\\s+", " ");
  }
}
