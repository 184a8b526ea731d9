package io.multiqueue.sssp.machine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.sssp.RealData;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Arrival;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.PathTree;
import io.multiqueue.sssp.engine.PreparedGraph;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.ModelledTime;
import io.multiqueue.sssp.machine.Topology;
import io.multiqueue.sssp.machine.programs.Plugins;
import io.multiqueue.theory.ChoiceRule;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MachineModelTest {
  private static final Network ROADS = Generators.roadLike(20_000, 1);

  static Stream<String> modelledDesigns() {
    return Designs.BUILT_IN.all().stream()
        .filter(design -> design.whyNotModelled().isEmpty() && !design.equals(Designs.SIMULATED))
        .map(Design::name);
  }

  private static MachineModel.Result solve(
      String machine, double speed, Design design, Settings settings, Network network)
      throws Exception {
    return MachineModel.solve(
        new ModelledMachine(Topology.parse(machine), speed),
        design,
        settings,
        new PreparedGraph(network),
        Query.from(0),
        MachineModel.UNOBSERVED);
  }

  private static ModelledTime time(Design design, int threads) throws Exception {
    return solve("1x1024:100", 1, design, Settings.forThreads(threads), ROADS).time();
  }

  @ParameterizedTest
  @MethodSource("modelledDesigns")
  void everyDesignGivesJGraphTsDistancesAndRepeatsItself(String name) throws Exception {
    Design design = Designs.BUILT_IN.named(name);
    Random random = new Random(name.hashCode());
    for (int kind = 0; kind < 3; kind++) {
      // Small integers, integers whose sums outgrow 32-bit labels, and reals.
      NetworkBuilder builder = new NetworkBuilder(1500);
      for (int arc = 0; arc < 5000; arc++) {
        int tail = arc < 1500 ? arc : random.nextInt(1500);
        int head = (tail + 1 + random.nextInt(arc < 1500 ? 1 : 30)) % 1500;
        if (kind == 2) {
          builder.addRealArc(tail, head, random.nextDouble());
        } else {
          builder.addArc(tail, head, random.nextInt(kind == 0 ? 20 : 1 << 29));
        }
      }
      Network network = builder.build();
      var paths = new DijkstraShortestPath<>(network).getPaths(0);
      for (int threads : List.of(1, 3, 40)) {
        // Left to itself, bucket would give so small a graph one thread.
        Settings settings = Settings.forThreads(threads).with(Parameter.QUEUES, 2 * threads);
        MachineModel.Result result = solve("4x16:47/140", 1, design, settings, network);
        for (int vertex = 0; vertex < 1500; vertex++) {
          assertThat(result.distances().distance(vertex).doubleValue())
              .isEqualTo(paths.getWeight(vertex));
        }
        assertThat(solve("4x16:47/140", 1, design, settings, network).time())
            .isEqualTo(result.time());
        assertThat(result.time().transfers().total() == 0)
            .isEqualTo(result.settings().threads() == 1);
      }
    }
  }

  @Test
  void oneLockIsSlowerOnManyCoresAndTheMultiQueueFaster() throws Exception {
    Design exact = Designs.BUILT_IN.named("exact");
    for (int threads : List.of(16, 64, 256)) {
      assertThat(time(exact, threads).millis()).isGreaterThan(2 * time(exact, 1).millis());
    }
    assertThat(time(Designs.PAPER, 16).millis()).isLessThan(time(Designs.PAPER, 1).millis());
  }

  @ParameterizedTest
  @ValueSource(strings = {"multiqueue", "bucket", "delta"})
  void aThousandThreadsWork(String name) throws Exception {
    MachineModel.Result result =
        solve(
            "16x64:50/200",
            1,
            Designs.BUILT_IN.named(name),
            Settings.forThreads(1024).with(Parameter.QUEUES, 32),
            Generators.roadLike(2000, 1));
    assertThat(new PathTree(result.distances()).provesShortest()).isTrue();
  }

  @Test
  void halfTheCoreSpeedDoublesAllWork() throws Exception {
    Settings one = Settings.forThreads(1);
    assertThat(solve("1x2:100", 0.5, Designs.PAPER, one, ROADS).time().millis())
        .isCloseTo(2 * time(Designs.PAPER, 1).millis(), withinPercentage(0.001));
  }

  @Test
  void aPluginsLockAndHeapAreFollowed() throws Exception {
    for (QueueDesign plugin :
        List.of(new Plugins.Synchronized(), new Plugins.Locked(), new Plugins.Ticketed())) {
      ModelledTime shared = time(Designs.of(plugin), 8);
      // Each of a vertex's two operations moves the lock, and some of the heap.
      assertThat(shared.transfers().queue()).isGreaterThan(6L * ROADS.vertexCount());
      // Under one lock, most of the threads wait at any time.
      assertThat(shared.waiting()).isGreaterThan(0.7 * shared.millis());
      assertThat(shared.millis()).isGreaterThan(time(Designs.of(plugin), 1).millis());
    }
  }

  @Test
  void memoryThatCannotBeFollowedGivesNoTime() {
    assertThatThrownBy(() -> time(Designs.of(new Plugins.Inheriting()), 4))
        .isInstanceOf(MachineModel.CannotModel.class)
        .hasMessageContaining("PriorityBlockingQueue");
    assertThatThrownBy(() -> time(Designs.of(new Plugins.SkipList()), 4))
        .isInstanceOf(MachineModel.CannotModel.class)
        .hasMessageContaining("ConcurrentSkipListSet");
    assertThatThrownBy(() -> time(Designs.of(new Plugins.ByReference()), 4))
        .isInstanceOf(MachineModel.CannotModel.class)
        .hasMessageContaining("PriorityBlockingQueue");
  }

  /**
   * The figures are those of Postnikova, Koval, Nadiradze and Alistarh (2022), who took 282 ns per
   * vertex on one thread.
   */
  @Test
  void theMultiQueueSpeedsUpAsPublished() throws Exception {
    Network florida = new GraphReader().read(RealData.file("roads/FLA-lognormal.gr.xz"));
    double alone = solve("4x16:47/140", 1, Designs.PAPER, published(1), florida).time().millis();
    double speed = alone / (282e-6 * florida.vertexCount());
    for (var run : Map.of(4, 1768.0 / 986, 64, 1768.0 / 192).entrySet()) {
      double millis =
          solve("4x16:47/140", speed, Designs.PAPER, published(run.getKey()), florida)
              .time()
              .millis();
      assertThat(alone / speed / millis).isBetween(run.getValue() / 1.4, run.getValue() * 1.4);
    }
  }

  private static Settings published(int threads) {
    return Settings.forThreads(threads).with(new ChoiceRule(2, 4 * threads, true));
  }

  @Test
  void aSearchForATargetIsExactAndPaysOnlyForWhatItTouches() throws Exception {
    Network roads = Generators.roadLike(40_000, 1);
    PreparedGraph graph = new PreparedGraph(roads);
    var machine = new ModelledMachine(Topology.parse("1x8:100"), 1);
    int target = new Solver(graph).vertexAtRank(0, 600);
    long distance = (long) new DijkstraShortestPath<>(roads).getPathWeight(0, target);
    Settings threads = Settings.forThreads(8);
    for (String name : List.of("dijkstra", "bucket", "multiqueue", "delta")) {
      Design design = Designs.BUILT_IN.named(name);
      double whole =
          MachineModel.solve(
                  machine, design, threads, graph, Query.from(0), MachineModel.UNOBSERVED)
              .time()
              .millis();
      for (Query.Kind search : List.of(Query.Kind.TARGET, Query.Kind.ASTAR)) {
        var result =
            MachineModel.solve(
                machine,
                design,
                threads,
                graph,
                new Query(search, 0, target),
                MachineModel.UNOBSERVED);
        assertThat(result.solved()).isEqualTo(new Arrival(distance));
        assertThat(result.time().millis()).as(name).isLessThan(whole / 4);
      }
    }
  }
}
