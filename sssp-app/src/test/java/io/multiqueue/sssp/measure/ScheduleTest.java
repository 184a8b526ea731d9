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
    Schedule schedule = new Schedule(new Effort(warmup, trials, true, false, null), 0);
    while (!schedule.isDone()) {
      schedule.record(millis);
    }
    assertThat(schedule.timing())
        .isEqualTo(new Timing(millis, millis, millis, trialsMade, warmupsMade));
  }
}
