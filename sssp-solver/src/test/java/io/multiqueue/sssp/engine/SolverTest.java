package io.multiqueue.sssp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.sssp.RandomGraphs;
import io.multiqueue.sssp.RealData;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.theory.ChoiceRule;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static final List<Integer> THREADS = List.of(1, 2, 16, 64);

  @Property(seed = "11", tries = 200)
  void everyEngineEqualsJGraphT(@ForAll long seed, @ForAll RandomGraphs.Weights weights)
      throws InterruptedException {
    var graph =
        new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    RandomGraphs.fill(graph, weights, seed);
    int vertices = graph.vertexSet().size();
    NetworkBuilder builder = new NetworkBuilder(vertices);
    for (DefaultWeightedEdge e : graph.edgeSet()) {
      if (weights.areReal()) {
        builder.addRealArc(graph.getEdgeSource(e), graph.getEdgeTarget(e), graph.getEdgeWeight(e));
      } else {
        builder.addArc(
            graph.getEdgeSource(e), graph.getEdgeTarget(e), (long) graph.getEdgeWeight(e));
      }
    }
    Random random = new Random(seed);
    int source = random.nextInt(vertices);
    var paths = new DijkstraShortestPath<>(graph).getPaths(source);
    double[] expected = IntStream.range(0, vertices).mapToDouble(paths::getWeight).toArray();
    ChoiceRule rule = ChoiceRule.bestOf(1 + random.nextInt(5) / 2.0, 1 + random.nextInt(40));
    Settings settings =
        Settings.forThreads(THREADS.get(random.nextInt(4)))
            .with(rule)
            .with(Parameter.STICKINESS, 1 + 7 * random.nextInt(2))
            .withSeed(seed);
    if (random.nextBoolean()) {
      settings =
          settings
              .with(Parameter.BATCH, 1 + random.nextInt(300))
              .with(Parameter.DELTA, Math.scalb(1 + random.nextDouble(), random.nextInt(50) - 10));
    }
    if (random.nextBoolean()) {
      settings = settings.with(Parameter.REGION, 1 + random.nextInt(100));
    }
    settings = settings.with(Parameter.RENUMBER, random.nextInt(2));
    try (Solver solver = new Solver(builder.build())) {
      for (Run run : runsOfEveryDesign(settings)) {
        Design design = run.design();
        Settings asked = run.settings();
        Solver.Solution solution = solver.solve(design, asked, source);
        Distances found = solution.distances();
        assertThat(IntStream.range(0, vertices).mapToDouble(v -> distance(found, v)).toArray())
            .as("%s with %s", design.name(), asked)
            .isEqualTo(expected);
        assertThat(new PathTree(found).provesShortest()).isTrue();
        if (design.equals(Designs.BASELINE)
            || (design.name().equals("exact") && asked.threads() == 1)) {
          assertThat(solution.counters().scans()).isEqualTo(found.summary().reached());
        }
      }
    }
  }

  private record Run(Design design, Settings settings) {}

  /** Runs on real threads stand together, so that a solver starts its threads only once. */
  private static List<Run> runsOfEveryDesign(Settings settings) {
    return Designs.BUILT_IN.all().stream()
        .flatMap(
            design ->
                onEveryKindOfThread(design, settings).stream().map(one -> new Run(design, one)))
        .sorted(Comparator.comparing(run -> run.settings().threadKind()))
        .toList();
  }

  private static List<Settings> onEveryKindOfThread(Design design, Settings settings) {
    return Stream.of(ThreadKind.REAL, ThreadKind.VIRTUAL)
        .map(kind -> design.settle(settings.on(kind)))
        .distinct()
        .toList();
  }

  static List<String> engines() {
    return Designs.BUILT_IN.names();
  }

  private static double distance(Distances distances, int vertex) {
    return distances.reaches(vertex)
        ? distances.distance(vertex).doubleValue()
        : Double.POSITIVE_INFINITY;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "roads/rome99.gr",
        "roads/USA-road-d.NY.gr.gz",
        "roads/FLA-lognormal.gr.xz",
        "formats/BAY-pace.gr.xz",
        "formats/gap/4.gr"
      })
  void everyEngineGivesSciPysAnswers(String file) throws Exception {
    Network network = new GraphReader().read(RealData.file(file));
    List<String[]> rows =
        Files.readAllLines(RealData.file("expected-distances.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].equals(file))
            .toList();
    assertThat(rows).isNotEmpty();
    try (Solver solver = new Solver(network)) {
      for (String[] row : rows) {
        var expected =
            new Distances.Summary(Integer.parseInt(row[2]), row[3], Long.valueOf(row[4]));
        int source = network.vertex(row[1]).orElseThrow();
        for (Design design : Designs.BUILT_IN.all()) {
          for (Settings settings : settingsToCheck(design, network)) {
            assertThat(solver.solve(design, settings, source).distances().summary())
                .as("%s with %s", design.name(), settings)
                .isEqualTo(expected);
          }
        }
      }
    }
  }

  /**
   * Every number of real threads; virtual ones take longer, and run at every number only on small
   * graphs.
   */
  private static Set<Settings> settingsToCheck(Design design, Network network) {
    Set<Settings> all = new LinkedHashSet<>();
    for (int threads : THREADS) {
      for (Settings settings : onEveryKindOfThread(design, Settings.forThreads(threads))) {
        if (settings.threadKind().isTimed() || threads == 16 || network.vertexCount() < 10_000) {
          all.add(settings);
          if (design.equals(Designs.TUNED)) {
            // Left to itself, it would use no more real threads than there are cores.
            all.add(settings.with(Parameter.QUEUES, threads));
            all.add(settings.with(Parameter.QUEUES, threads).with(Parameter.REGION, 64));
          }
        }
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("engines")
  void overflowIsAnError(String name) {
    Design engine = Designs.BUILT_IN.named(name);
    long huge = Long.MAX_VALUE / 2 + 1;
    Network integers = new NetworkBuilder(3).addArc(0, 1, huge).addArc(1, 2, huge).build();
    Network reals = new NetworkBuilder(3).addRealArc(0, 1, 1e308).addRealArc(1, 2, 1e308).build();
    for (Network network : List.of(integers, reals)) {
      try (Solver solver = new Solver(network)) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> solver.solve(engine, Settings.forThreads(2), 0));
      }
    }
  }

  /** JGraphT adds in doubles, and so refuses such weights. */
  static List<String> enginesThatAddIntegers() {
    return engines().stream().filter(name -> !name.equals("jgrapht")).toList();
  }

  @ParameterizedTest
  @MethodSource("enginesThatAddIntegers")
  void anOverflowingDetourIsHarmless(String name) throws InterruptedException {
    Design engine = Designs.BUILT_IN.named(name);
    long huge = Long.MAX_VALUE - 2;
    Network network =
        new NetworkBuilder(3).addArc(0, 1, huge).addArc(1, 2, huge).addArc(0, 2, 5).build();
    try (Solver solver = new Solver(network)) {
      assertThat(solver.solve(engine, Settings.forThreads(2), 0).distances().summary())
          .isEqualTo(new Distances.Summary(3, "2", huge));
    }
  }

  @Test
  void theLastBucketsOfAllAreReached() throws InterruptedException {
    Network network =
        new NetworkBuilder(4)
            .addArc(0, 1, 1)
            .addArc(1, 2, 1)
            .addArc(2, 3, Long.MAX_VALUE - 3)
            .build();
    try (Solver solver = new Solver(network)) {
      assertThat(solver.solve(Designs.TUNED, Settings.forThreads(2), 0).distances().distance(3))
          .isEqualTo(Long.MAX_VALUE - 1);
    }
  }

  @Test
  void anInterruptEndsASolveButNotTheSolver() throws InterruptedException {
    try (Solver solver = new Solver(new NetworkBuilder(2).addArc(0, 1, 4).build())) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> solver.solve(Designs.TUNED, Settings.forThreads(4), 0))
          .isInstanceOf(InterruptedException.class);
      assertThat(solver.solve(Designs.TUNED, Settings.forThreads(4), 0).distances().distance(1))
          .isEqualTo(4L);
    }
  }

  @Test
  void theProofRejectsLabelsThatAreTooHighOrTooLow() {
    Network network = new NetworkBuilder(2).addArc(0, 1, 4).build();
    for (long label : new long[] {3, 4, 5, Labels.UNREACHED}) {
      LabelArray labels = new LabelArray(2, false);
      labels.wide[1] = label;
      assertThat(new PathTree(new Distances(network, 0, labels, null)).provesShortest())
          .isEqualTo(label == 4);
    }
  }
}
