package io.multiqueue.sssp.measure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Feeds the schedule made-up times, so that no clock is involved. */
class ScheduleTest {
  private static final int AUTO = Effort.BY_BUDGET;

  @ParameterizedTest
  @CsvSource({
    AUTO + "," + AUTO + ", 10, 50, 9",
    AUTO + "," + AUTO + ", 400, 2, 3",
    AUTO + "," + AUTO + ", 3000, 0, 1",
    AUTO + "," + AUTO + ", 0.01, 2000, 9",
    AUTO + ", 5, 3000, 0, 5",
    "0, 1, 10, 0, 1",
    "3, 2, 3000, 3, 2",
    "3, 9, 100, 7, 9"
  })
  void warmsUpAndRepeatsWithinItsBudget(
      int warmup, int trials, double millis, int warmupsMade, int trialsMade) {
    Schedule schedule =
        new Schedule(
            new Effort(warmup, trials, true, false, null),
            0,
            warmup == 0 ? null : new Compiling(() -> 0));
    int trialsSeen = 0;
    while (!schedule.isDone()) {
      trialsSeen += schedule.record(millis) ? 1 : 0;
    }
    assertThat(schedule.warmups()).isEqualTo(warmupsMade);
    assertThat(trialsSeen).isEqualTo(trialsMade);
  }

  @ParameterizedTest
  @CsvSource({"3, 0, 70", "3, 1500, 190", "3, 100000, 350", AUTO + ", 100000, 250"})
  void warmsUpUntilTheCompilerRestsOrPatienceEnds(int warmup, long busyMillis, int warmupsMade) {
    long[] now = {0};
    var compiling = new Compiling(() -> Math.min(now[0], busyMillis));
    Schedule schedule = new Schedule(new Effort(warmup, 1, true, false, null), 0, compiling);
    while (!schedule.isDone()) {
      now[0] += 10;
      schedule.record(10);
    }
    assertThat(schedule.warmups()).isEqualTo(warmupsMade);
  }
}
