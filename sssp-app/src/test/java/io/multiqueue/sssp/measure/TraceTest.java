package io.multiqueue.sssp.measure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TraceTest {
  private static Trace afterInsertions(int count, long mostBytes) {
    Trace trace = new Trace(mostBytes);
    for (int key = 0; key < count; key++) {
      trace.inserted(key, 7);
    }
    return trace;
  }

  @Test
  void stopsSoonAfterItsLimit() {
    Trace trace = afterInsertions(500_000, 1 << 20);
    assertThat(trace.isCutOff()).isTrue();
    assertThat(trace.bytes()).isBetween(1L << 20, 5L << 18);
  }

  @Test
  void keepsAllThatFits() {
    Trace trace = afterInsertions(50_000, 1 << 20);
    assertThat(trace.isCutOff()).isFalse();
    assertThat(trace.log().size()).isEqualTo(50_000);
  }
}
