package io.multiqueue.sssp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.HardGraphs;
import io.multiqueue.sssp.design.Designs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoardTest {
  private static final Network HUB = HardGraphs.HUB.alone();

  private static final class Length implements QueueObserver {
    long now;
    long most;

    @Override
    public synchronized void inserted(long key, long value) {
      most = Math.max(most, ++now);
    }

    @Override
    public synchronized void deleted(long key, long value) {
      now--;
    }
  }

  @ParameterizedTest
  @CsvSource({"delta, REAL, 2", "mbq, REAL, 1", "mbq, VIRTUAL, 3", "multiqueue, REAL, 1"})
  void staleEntriesDoNotPileUp(String name, ThreadKind kind, int threads)
      throws InterruptedException {
    Length length = new Length();
    try (Solver solver = new Solver(HUB)) {
      Settings settings = Settings.forThreads(threads).on(kind).with(Parameter.QUEUES, 8);
      Solver.Solution solution = solver.solve(Designs.BUILT_IN.named(name), settings, 0, length);
      assertThat(new PathTree(solution.distances()).provesShortest()).isTrue();
      assertThat(solution.counters().wasPurged()).isTrue();
      assertThat(solution.counters().stalePops()).isGreaterThan(1_500_000);
      assertThat(solution.counters().relaxations()).isGreaterThan(solution.counters().stalePops());
    }
    assertThat(length.most).isLessThan(1_300_000);
    assertThat(length.now).isZero();
  }
}
