package io.multiqueue.sssp.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.sssp.advice.Advice;
import io.multiqueue.sssp.advice.Asked;
import io.multiqueue.sssp.advice.Waste;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.forecast.Concern;
import io.multiqueue.sssp.forecast.Forecast;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AdviceReportTest {
  @Test
  void callsASettingOverTheBudgetOnlyIfItsWholeIntervalIs() {
    assertThat(text(waste(20, 0.0101, 0.012))).contains("which is over the budget");
    assertThat(text(waste(20, 0.0095, 0.012)))
        .contains("may be over the budget")
        .doesNotContain("is over the budget");
    assertThat(text(Map.of())).contains("No larger n was tried").doesNotContain("over the budget");
  }

  @Test
  void quotesTheForecastOnlyInItsRange() {
    assertThat(text(Map.of())).contains("our model predicts a waste of 40%");
    assertThat(text(Map.of(Concern.WASTE_OUT_OF_RANGE, "Too much.")))
        .doesNotContain("40%", "Too much.");
  }

  @Test
  void aQuotedForecastIsFollowedByItsWarnings() {
    assertThat(
            text(
                Map.of(
                    Concern.FAR_ENTRIES, "Entries wait.", Concern.IDLE_THREADS, "Threads idle.")))
        .contains("a waste of 40%. - Entries wait. - Threads idle.");
  }

  @Test
  void isSilentOnLocksChoicesAndTheFloorWhereTheyPlayNoPart() {
    assertThat(text(Map.of())).doesNotContain("locks", "c = ", "exact queue", "worst");
  }

  @Test
  void warnsOfBurstsOnlyWhereOneRunIsFarAboveTheOthersAndTheBudget() {
    ChoiceRule rule = ChoiceRule.bestOf(2, 16);
    assertThat(text(new Waste(rule, 96, 0.004, 0.002, 0.008, 0, 0.2, 0.004), 4, List.of("1")))
        .contains("One run wasted 20%");
    assertThat(text(new Waste(ChoiceRule.bestOf(2, 18), 6, 0.02, 0.004, 0.08, 0, 0.05, 0.02)))
        .contains("One run wasted 5%, at n = 18");
    assertThat(text(new Waste(rule, 96, 0.001, 0.0005, 0.002, 0, 0.009, 0.001), 4, List.of("1")))
        .doesNotContain("burst");
    assertThat(text(new Waste(rule, 96, 0.008, 0.007, 0.009, 0, 0.02, 0.008), 4, List.of("1")))
        .doesNotContain("burst");
  }

  @Test
  void doesNotSuggestFewerThreadsThanOne() {
    assertThat(text(waste(1, 0, 0), 1, List.of("1")))
        .contains("c makes no difference")
        .doesNotContain("fewer threads");
    assertThat(text(waste(3, 0, 0), 2, List.of("1")))
        .contains("fewer threads")
        .doesNotContain("c makes no difference");
  }

  @Test
  void setsTheForecastBesideTheRunsFromItsOwnSource() {
    assertThat(text(waste(16, 0.008, 0.009), 4, List.of("1", "2")))
        .contains("40% from vertex 1, whose runs waste 30%");
  }

  private static Waste waste(int queues, double low, double high) {
    double mean = Math.sqrt(low * high);
    return new Waste(ChoiceRule.bestOf(2, queues), 5, mean, low, high, low, high, mean);
  }

  private static String text(Waste moreQueues) {
    return text(waste(16, 0.008, 0.009), moreQueues, Map.of(), 4, List.of("1"));
  }

  private static String text(Map<Concern, String> concerns) {
    return text(waste(16, 0.008, 0.009), null, concerns, 4, List.of("1"));
  }

  private static String text(Waste waste, int threads, List<String> sources) {
    return text(waste, null, Map.of(), threads, sources);
  }

  private static String text(
      Waste waste,
      @Nullable Waste moreQueues,
      Map<Concern, String> concerns,
      int threads,
      List<String> sources) {
    Prediction prediction =
        new Prediction(
            RankErrorDistribution.of(waste.rule()), new Forecast(0.4, 12, 0, 0, null), concerns);
    Advice.Setting setting = new Advice.Setting(waste, 0.3, prediction, moreQueues);
    Advice advice =
        new Advice(
            new Asked(Query.Kind.ALL, sources, List.of(), 0),
            threads,
            0.01,
            500,
            0.001,
            null,
            setting);
    return new AdviceReport("g", advice, null, null).text().replaceAll("\\s+", " ");
  }
}
