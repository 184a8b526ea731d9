package io.multiqueue.sssp.report.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.forecast.Forecast;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Found;
import io.multiqueue.sssp.measure.Quality;
import io.multiqueue.sssp.measure.Question;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Scans;
import io.multiqueue.sssp.measure.Timing;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The sentences of the report and the page, on runs that should keep them silent. */
class VerdictTest {
  /** The paper predicts a rank error of 12.3. */
  private static final ChoiceRule RULE = ChoiceRule.bestOf(2, 16);

  private static final Settings SETTINGS = Settings.forThreads(2).with(RULE);
  private static final Timing WARM = new Timing(10, 9, 11, 9, 30);

  @Test
  void aMissCountsOnlyInALongRunOnThreadsThatKeptTheirCores() {
    assertThat(opening(analysis(12, 20_000, true))).contains("The theory held");
    assertThat(opening(analysis(9, 20_000, true))).contains("The theory missed");
    assertThat(opening(analysis(9, 300, true))).contains("too short").doesNotContain("missed");
    assertThat(opening(analysis(90, 20_000, true), Caveat.THREADS_STALLED))
        .contains("does not apply")
        .doesNotContain("missed", "model predicts", "adjusted");
  }

  @Test
  void theAdjustedErrorStandsInWhereTheFrontierIsShort() {
    RunRecord.Analysis analysis = analysis(9, 300, true);
    assertThat(opening(analysis)).doesNotContain("adjusted");
    assertThat(opening(analysis, Caveat.SHORT_FRONTIER)).contains("8.5 adjusted");
    assertThat(opening(analysis, Caveat.SHORT_FRONTIER, Caveat.ADJUSTED_OUT_OF_RANGE))
        .doesNotContain("8.5");
    assertThat(page(result(WARM, analysis)))
        .contains("is 0.729 times Walzer and Williams's prediction");
    assertThat(page(result(WARM, analysis, Caveat.SHORT_FRONTIER)))
        .contains("is 1.06 times our adjusted prediction")
        .doesNotContain("Walzer");
    assertThat(page(result(WARM, analysis, Caveat.THREADS_EXCEED_CORES)))
        .doesNotContain("prediction", "forecast");
  }

  @Test
  void coldTimesGiveNoSpeedUp() {
    RunRecord.Analysis analysis = analysis(12, 300, true);
    assertThat(page(result(WARM, analysis)))
        .as("findings that repeat no cell of the table")
        .contains("9 trials took 9 to 11 ms")
        .doesNotContain("speed", "10 ms", "Waste is");
    assertThat(SolveText.of(result(WARM, analysis))).contains("2x");
    SolveResult cold = result(new Timing(10, 10, 10, 1, 0), analysis, Caveat.COLD);

    assertThat(SolveText.of(cold)).doesNotContain("2x");
  }

  @Test
  void thePageVouchesOnlyForDistancesThatWereCheckedAndRight() {
    assertThat(page(result(WARM, null))).doesNotContain("exact Dijkstra's distances");
    assertThat(page(result(WARM, analysis(12, 300, false))))
        .contains("WRONG")
        .doesNotContain("Dijkstra's speed", "wasted");
  }

  private static RunRecord.Analysis analysis(int rankError, int deletions, boolean verified) {
    RankMeter meter = new RankMeter();
    for (int i = 0; i < deletions; i++) {
      meter.rankErrors().add(rankError);
    }
    Prediction prediction =
        new Prediction(
            RankErrorDistribution.of(RULE), new Forecast(0.01, 8.5, 0, 0, null), Map.of());
    return new RunRecord.Analysis(
        verified, 500, new Quality(meter.rankErrors(), meter.delays(), null), prediction);
  }

  private static String opening(RunRecord.Analysis analysis, Caveat... caveats) {
    return String.join(" ", Answer.of(result(WARM, analysis, caveats)));
  }

  private static String page(SolveResult result) {
    return String.join(" ", SolveFindings.of(result));
  }

  private static SolveResult result(
      Timing timing, RunRecord.@Nullable Analysis analysis, Caveat... caveats) {
    RunRecord.Analysis checked =
        analysis == null ? null : new RunRecord.Analysis(true, 500, null, null);
    List<RunRecord> runs =
        List.of(
            run(Designs.BASELINE, new Timing(20, 19, 21, 9, 30), checked),
            run(Designs.PAPER, timing, analysis, caveats));
    return new SolveResult(
        "g", new NetworkBuilder(1).build(), 1, SETTINGS, Designs.BUILT_IN, runs, null);
  }

  private static RunRecord run(
      Design design, Timing timing, RunRecord.@Nullable Analysis analysis, Caveat... caveats) {
    return new RunRecord(
        design,
        new Question("0"),
        design.settle(SETTINGS),
        new Found(new Distances.Summary(1, "0", 0L), null),
        new Scans(1, 1, null),
        new Counters(),
        timing,
        null,
        null,
        analysis,
        Set.of(caveats));
  }
}
