package io.multiqueue.sssp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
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

  @Test
  void stallsInARowMakeTheNextSolvesCautiousForAWhile() {
    long millis = 1_000_000;
    StallHistory history = new StallHistory();
    List<Boolean> cautious = new ArrayList<>();
    for (long now : new long[] {0, 10, 20, 30, 80, 90, 150, 200, 210}) {
      history.startSolve(now * millis);
      cautious.add(history.isCautious());
      if (!history.isCautious() && now < 200) {
        history.stalled();
      }
    }
    assertThat(cautious).containsExactly(false, false, true, true, false, true, true, false, false);
  }
}
