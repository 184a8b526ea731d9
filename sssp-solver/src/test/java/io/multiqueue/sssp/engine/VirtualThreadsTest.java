package io.multiqueue.sssp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.design.Designs;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Virtual time on graphs that are small enough to follow by hand. */
class VirtualThreadsTest {
  @ParameterizedTest
  @MethodSource("designs")
  void oneThreadTakesARoundPerScanAndHandsNothingOff(String design) throws InterruptedException {
    Counters counters = solve(Generators.roadLike(2000, 1), design, threads(1));
    assertThat(counters.rounds()).isEqualTo(counters.scans());
    assertThat(counters.handoffs()).isZero();
  }

  @ParameterizedTest
  @MethodSource("designs")
  void aPathHasNoParallelism(String design) throws InterruptedException {
    NetworkBuilder path = new NetworkBuilder(50);
    IntStream.range(0, 49).forEach(v -> path.addArc(v, v + 1, 3));
    Counters counters = solve(path.build(), design, threads(8));
    assertThat(counters.scans()).isEqualTo(50);
    assertThat(counters.rounds()).isGreaterThanOrEqualTo(50);
  }

  @ParameterizedTest
  @MethodSource("designs")
  void aThousandThreadsRepeatTheirCountsAndRespectTheBound(String design)
      throws InterruptedException {
    Network roads = Generators.roadLike(3000, 2);
    Counters first = solve(roads, design, threads(1024));
    assertThat(first.rounds() * 1024).isGreaterThanOrEqualTo(first.scans());
    assertThat(first.handoffs()).isBetween(1L, first.labelWrites());
    assertThat(solve(roads, design, threads(1024))).usingRecursiveComparison().isEqualTo(first);
  }

  @Test
  void aBarrierTakesNoTime() throws InterruptedException {
    NetworkBuilder path = new NetworkBuilder(50);
    IntStream.range(0, 49).forEach(v -> path.addArc(v, v + 1, 3));
    assertThat(solve(path.build(), "delta", threads(4).with(Parameter.DELTA, 1)).rounds())
        .isEqualTo(50);
  }

  @Test
  void fourThreadsScanTwelveLeavesInThreeRounds() throws InterruptedException {
    Counters counters = solve(star(12), "exact", threads(4));
    assertThat(counters.rounds()).isEqualTo(1 + 3);
    assertThat(counters.handoffs()).isEqualTo(9);
  }

  /**
   * Thread 0 takes ten leaves at once in round 1. The first leads on to one more vertex, which the
   * idle thread 1 cannot scan before the whole batch is done.
   */
  @Test
  void whatABatchMakesIsHiddenUntilItsScansEnd() throws InterruptedException {
    NetworkBuilder graph = new NetworkBuilder(12).addArc(1, 11, 1);
    IntStream.rangeClosed(1, 10).forEach(leaf -> graph.addArc(0, leaf, 1));
    Settings oneBucket = threads(2).with(Parameter.QUEUES, 1).with(Parameter.DELTA, 100);
    assertThat(solve(graph.build(), "mbq", oneBucket).rounds()).isEqualTo(1 + 10 + 1);
  }

  static List<String> designs() {
    return Designs.BUILT_IN.parallel().stream().map(Design::name).toList();
  }

  private static Network star(int leaves) {
    NetworkBuilder star = new NetworkBuilder(leaves + 1);
    IntStream.rangeClosed(1, leaves).forEach(leaf -> star.addArc(0, leaf, leaf));
    return star.build();
  }

  private static Settings threads(int count) {
    return Settings.forThreads(count).on(ThreadKind.VIRTUAL);
  }

  private static Counters solve(Network network, String design, Settings settings)
      throws InterruptedException {
    try (Solver solver = new Solver(network)) {
      Solver.Solution solution = solver.solve(Designs.BUILT_IN.named(design), settings, 0);
      assertThat(new PathTree(solution.distances()).provesShortest()).isTrue();
      return solution.counters();
    }
  }
}
