package io.multiqueue.sssp.design.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.HardGraphs;
import io.multiqueue.sssp.RealData;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.LabelArray;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.PathTree;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.engine.Team;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.engine.Threads;
import io.multiqueue.sssp.engine.Worker;
import java.util.ArrayList;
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
              virtual(16).with(Parameter.RENUMBER, 0),
              virtual(64))) {
        assertAtMostTwoScansPerVertex(network, settings);
      }
    }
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

  /**
   * How much real threads waste depends on the scheduler, so only what is guaranteed is checked.
   */
  @ParameterizedTest
  @EnumSource
  void realThreadsLoseNothingWhenAPhaseIsStopped(HardGraphs kind) throws InterruptedException {
    Network network = kind.behindAnEasyHalf();
    for (int threads : List.of(2, 5)) {
      Settings settings = Settings.forThreads(threads).with(Parameter.QUEUES, threads);
      solve(network, settings);
      solve(network, settings.with(Parameter.REGION, 256));
      solve(HardGraphs.shuffled(network), settings.with(Parameter.RENUMBER, 0));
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
  void sharersKeepEachOtherBusyOnARandomGraph() throws InterruptedException {
    Network network = Generators.uniform(40_000, 4, 1);
    Solver.Solution solution = solve(network, virtual(8));
    assertThat(solution.settings().asksForRenumbering()).isFalse();
    assertThat(solution.settings().parameters()).doesNotContainKey("region");
    assertThat((double) solution.counters().scans() / network.vertexCount()).isLessThan(1.2);
    assertThat((double) network.vertexCount() / (double) solution.counters().rounds())
        .isGreaterThan(4);
  }

  @Test
  void aSmallGraphGetsOneRealThread() throws InterruptedException {
    Settings used = solve(Generators.roadLike(5000, 1), Settings.forThreads(2)).settings();
    assertThat(used.whole(Parameter.QUEUES)).isEqualTo(1);
  }

  /** The last of four workers stands still from some turn on, and says so when it is back. */
  @ParameterizedTest
  @CsvSource({"0, false", "50, false", "0, true", "50, true"})
  void workMovesAwayFromAThreadThatStalls(int turnOfTheStall, boolean isShuffled)
      throws InterruptedException {
    Network network = isShuffled ? HardGraphs.shuffled(ROADS) : ROADS;
    Settings asked = virtual(4).with(Parameter.RENUMBER, 0);
    Settings settings = Designs.TUNED.fit(Designs.TUNED.settle(asked), network);
    LabelArray labels = LabelArray.from(0, network.vertexCount(), /* isNarrow= */ true);
    List<Integer> teamSizes = new ArrayList<>();
    Threads threads =
        team -> {
          teamSizes.add(team.threadsWanted());
          return runWithAStall(team, turnOfTheStall);
        };
    Counters counters =
        Designs.TUNED.solve(
            new Search(
                network,
                Query.from(0),
                null,
                BucketWidth.of(network),
                settings,
                labels,
                null,
                threads));
    assertThat(teamSizes).containsExactly(1, 4, 2);
    assertThat(new PathTree(new Distances(network, 0, labels, null)).provesShortest()).isTrue();
    assertThat((double) counters.scans() / network.vertexCount()).isLessThan(1.3);
  }

  private static Counters runWithAStall(Team team, int turnOfTheStall) {
    Counters counters = new Counters();
    Worker[] workers = new Worker[team.threadsWanted()];
    for (int turn = 0; team.hasWork(); turn++) {
      int running = workers.length == 4 && turn >= turnOfTheStall ? 3 : workers.length;
      for (int number = 0; number < running; number++) {
        workers[number] = workers[number] == null ? team.worker(number, counters) : workers[number];
        if (workers[number].take() > 0) {
          workers[number].scan();
        }
      }
      if (workers.length == 4 && turn == turnOfTheStall + 100) {
        team.threadStalls();
      }
    }
    return counters;
  }

  /** Without a pacemaker, an owner would run away from the others' offers. */
  @Test
  void ownersStayTogether() throws InterruptedException {
    Counters counters = solve(ROADS, virtual(8).with(Parameter.REGION, 64)).counters();
    assertThat((double) counters.scans() / ROADS.vertexCount()).isLessThan(1.2);
    assertThat((double) ROADS.vertexCount() / (double) counters.rounds()).isGreaterThan(4);
    assertThat(counters.handoffs()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"16, 10", "64, 20"})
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
      Distances found = solution.distances();
      long dijkstrasRelaxations =
          IntStream.range(0, network.vertexCount())
              .filter(found::reaches)
              .mapToLong(vertex -> network.firstArc(vertex + 1) - network.firstArc(vertex))
              .sum();
      assertThat(solution.counters().relaxations())
          .as("relaxations with %s", settings)
          .isBetween(dijkstrasRelaxations, 3 * dijkstrasRelaxations);
      return solution;
    }
  }
}
