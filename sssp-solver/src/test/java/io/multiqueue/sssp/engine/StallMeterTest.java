package io.multiqueue.sssp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StallMeterTest {
  private long micros;
  private final StallMeter meter = new StallMeter(() -> 1000 * micros, 1_000_000);

  private boolean stallsAfter(long runningMicros, long absentMicros) {
    micros += runningMicros;
    meter.offersCore();
    micros += absentMicros;
    return meter.isBackAfterStalls();
  }

  @Test
  void aLostTimeSliceIsAStall() {
    assertThat(stallsAfter(300, 3000)).isTrue();
  }

  @Test
  void takingTurnsWithATeammateIsNone() {
    for (int turn = 0; turn < 1000; turn++) {
      assertThat(stallsAfter(300, 320)).isFalse();
    }
  }

  @Test
  void aLongStepIsNone() {
    micros += 1_000_000;
    assertThat(meter.isBackAfterStalls()).isFalse();
  }

  @Test
  void aLongRunExcusesOneLostSliceButNotABusyMachine() {
    assertThat(stallsAfter(10_000_000, 6000)).isFalse();
    assertThat(stallsAfter(300, 6000)).isFalse();
    assertThat(stallsAfter(300, 6000)).isTrue();
  }
}
