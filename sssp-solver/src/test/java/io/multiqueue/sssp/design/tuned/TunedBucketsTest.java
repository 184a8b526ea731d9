package io.multiqueue.sssp.design.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.HardGraphs;
import io.multiqueue.sssp.RealData;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.PathTree;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.engine.ThreadKind;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TunedBucketsTest {
  private static final Network ROADS = Generators.roadLike(60_000, 5);

  @ParameterizedTest
  @EnumSource
  void noHardGraphTakesOverTwoScansPerVertex(HardGraphs kind) throws InterruptedException {
    for (Network network : List.of(kind.alone(), kind.behindAnEasyHalf())) {
      for (Settings settings :
          List.of(
              Settings.forThreads(1),
              virtual(2),
              virtual(2).with(Parameter.REGION, 64),
              virtual(2).with(Parameter.REGION, 4096),
              virtual(16),
              virtual(64))) {
        assertAtMostTwoScansPerVertex(network, settings);
      }
    }
  }

  @Test
  void aHardGraphCannotHideBetweenTheSampledVertices() throws InterruptedException {
    int[] unsampled =
        IntStream.range(0, 12_000).filter(v -> v == 0 || ((v ^ (v >> 5)) & 31) != 0).toArray();
    assertRecoversFromWideBuckets(convexCosts(unsampled, 12_000));
  }

  @Test
  void unreachedVerticesExcuseNoWaste() throws InterruptedException {
    assertRecoversFromWideBuckets(convexCosts(IntStream.range(0, 1500).toArray(), 90_000));
  }

  @Test
  void repeatsOfOnePhaseEarnNoAllowanceForTheNext() throws InterruptedException {
    assertAtMostTwoScansPerVertex(
        convexCosts(IntStream.range(0, 6000).toArray(), 360_000), virtual(64));
  }

  @Test
  void ownersDoNotCrowdTheCores() throws InterruptedException {
    int cores = Runtime.getRuntime().availableProcessors();
    Settings asked =
        Settings.forThreads(9 * cores).with(Parameter.QUEUES, 9 * cores).with(Parameter.REGION, 64);
    assertThat(solve(ROADS, asked).settings().whole(Parameter.QUEUES))
        .isLessThanOrEqualTo(8 * cores);
  }

  /** How much real threads waste depends on the scheduler, so only their distances are checked. */
  @ParameterizedTest
  @EnumSource
  void realThreadsLoseNothingWhenAPhaseIsStopped(HardGraphs kind) throws InterruptedException {
    Network network = kind.behindAnEasyHalf();
    for (int threads : List.of(2, 5)) {
      Settings settings = Settings.forThreads(threads).with(Parameter.QUEUES, threads);
      solve(network, settings);
      solve(network, settings.with(Parameter.REGION, 256));
    }
  }

  @Test
  void aRoadNetworkNeedsAlmostNoExactOrder() throws InterruptedException {
    for (int threads : List.of(1, 2, 16)) {
      assertThat(solve(ROADS, virtual(threads)).counters().exactScans())
          .isLessThan(ROADS.vertexCount() / 50);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e9})
  void aBadFirstWidthIsReplaced(double width) throws InterruptedException {
    Counters counters = solve(ROADS, virtual(1).with(Parameter.DELTA, width)).counters();
    assertThat(counters.exactScans()).isBetween(257L, 9000L);
    assertThat(counters.scans()).isLessThan(75_000);
  }

  @Test
  void threadsOwnTheVerticesOnlyWhereFewArcsCross() throws InterruptedException {
    Settings local = solve(ROADS, virtual(2)).settings();
    assertThat(local.parameters()).containsKey("region").doesNotContainKey("choices");
    Settings scattered = solve(Generators.uniform(20_000, 4, 1), virtual(2)).settings();
    assertThat(scattered.parameters()).containsKey("choices").doesNotContainKey("region");
  }

  /** Without the horizon, an owner would run away from the others' offers. */
  @Test
  void ownersStayTogether() throws InterruptedException {
    Counters counters = solve(ROADS, virtual(8).with(Parameter.REGION, 64)).counters();
    assertThat((double) counters.scans() / ROADS.vertexCount()).isLessThan(1.2);
    assertThat((double) ROADS.vertexCount() / (double) counters.rounds()).isGreaterThan(4);
    assertThat(counters.handoffs()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"16, 12", "64, 30"})
  void floridaKeepsManyThreadsBusyWithFewHandoffs(int threads, double speedup) throws Exception {
    Network florida = new GraphReader().read(RealData.file("roads/FLA-lognormal.gr.xz"));
    Counters counters = solve(florida, virtual(threads)).counters();
    assertThat((double) florida.vertexCount() / (double) counters.rounds()).isGreaterThan(speedup);
    assertThat(counters.handoffs()).isLessThan(counters.scans() / 2);
  }

  /** Returns a line of these vertices, on which a jump costs its square. */
  private static Network convexCosts(int[] line, int vertices) {
    NetworkBuilder builder = new NetworkBuilder(vertices);
    for (int from = 0; from < line.length; from++) {
      for (int jump = 1; jump <= 12 && from + jump < line.length; jump++) {
        builder.addArc(line[from], line[from + jump], (long) jump * jump);
      }
    }
    return builder.build();
  }

  private static void assertRecoversFromWideBuckets(Network network) throws InterruptedException {
    for (int threads : List.of(1, 2, 16)) {
      assertAtMostTwoScansPerVertex(network, virtual(threads).with(Parameter.DELTA, 1024));
    }
  }

  private static void assertAtMostTwoScansPerVertex(Network network, Settings settings)
      throws InterruptedException {
    Solver.Solution solution = solve(network, settings);
    assertThat(solution.counters().scans())
        .as("%s, %d vertices", settings, network.vertexCount())
        .isLessThanOrEqualTo(2L * solution.distances().summary().reached());
  }

  private static Settings virtual(int threads) {
    return Settings.forThreads(threads).on(ThreadKind.VIRTUAL);
  }

  private static Solver.Solution solve(Network network, Settings settings)
      throws InterruptedException {
    try (Solver solver = new Solver(network)) {
      Solver.Solution solution = solver.solve(Designs.TUNED, settings, 0);
      assertThat(new PathTree(solution.distances()).provesShortest()).as("%s", settings).isTrue();
      return solution;
    }
  }
}
