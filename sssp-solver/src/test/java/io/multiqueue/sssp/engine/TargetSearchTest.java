package io.multiqueue.sssp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.RandomGraphs;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.theory.ChoiceRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetSearchTest {
  /** The weights have nothing to do with the places, or are their distances in some rounding. */
  enum Places {
    UNRELATED,
    ON_THE_GLOBE,
    ALL_ALIKE,
    HUGE
  }

  @Property(seed = "22", tries = 120)
  void everyDesignEqualsJGraphT(
      @ForAll long seed, @ForAll RandomGraphs.Weights weights, @ForAll Places places)
      throws InterruptedException {
    var graph =
        new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    RandomGraphs.fill(graph, weights, seed);
    NetworkBuilder builder = new NetworkBuilder(graph.vertexSet().size());
    for (DefaultWeightedEdge edge : graph.edgeSet()) {
      addArc(
          builder,
          graph.getEdgeSource(edge),
          graph.getEdgeTarget(edge),
          graph.getEdgeWeight(edge),
          weights.areReal());
    }
    Random random = new Random(seed);
    double size =
        switch (places) {
          case UNRELATED -> 1;
          case ON_THE_GLOBE -> 180;
          case ALL_ALIKE -> 0;
          case HUGE -> Double.MAX_VALUE;
        };
    double[] points =
        random.doubles(2L * graph.vertexSet().size()).map(x -> size * (2 * x - 1)).toArray();
    checkAllDesigns(
        builder
            .build()
            .withCoordinates(
                new Points(Arrays.stream(points).boxed().toList(), places == Places.ON_THE_GLOBE)),
        random);
  }

  /** Here the bound is tight and keys tie, and the offset makes real sums round at every arc. */
  @ParameterizedTest
  @CsvSource({
    "1, false, 0",
    "7, false, 1e12",
    "0.1, true, 0",
    "0.1, true, 1e14",
    "1e-3, true, 1e17",
    "1e8, false, 0"
  })
  void aTightBoundStaysExactUnderRounding(double step, boolean real, double firstArc)
      throws InterruptedException {
    int side = 40;
    NetworkBuilder grid = new NetworkBuilder(side * side + 1);
    double[] points = new double[2 * (side * side + 1)];
    Random random = new Random(1);
    for (int v = 0; v < side * side; v++) {
      points[2 * v] = v % side;
      points[2 * v + 1] = Math.floorDiv(v, side);
      for (int next :
          new int[] {v % side + 1 < side ? v + 1 : v, v + side < side * side ? v + side : v}) {
        double weight = next == v ? 0 : step * (1 + random.nextInt(2) * random.nextInt(3));
        addArc(grid, v, next, weight, real);
        addArc(grid, next, v, weight, real);
      }
    }
    addArc(grid, side * side, 0, firstArc, real);
    Network network =
        grid.build().withCoordinates(new Points(Arrays.stream(points).boxed().toList(), false));
    assertThat(new PreparedGraph(network).lines().between(0, side - 1))
        .isGreaterThan(0.99 * step * (side - 1));
    for (int round = 0; round < 3; round++) {
      checkAllDesigns(network, random, side * side);
    }
  }

  private static void addArc(
      NetworkBuilder builder, int tail, int head, double weight, boolean real) {
    if (real) {
      builder.addRealArc(tail, head, weight);
    } else {
      builder.addArc(tail, head, (long) weight);
    }
  }

  private record Points(List<Double> both, boolean geographic) implements Coordinates {
    @Override
    public double x(int v) {
      return both.get(2 * v);
    }

    @Override
    public double y(int v) {
      return both.get(2 * v + 1);
    }
  }

  private static void checkAllDesigns(Network network, Random random) throws InterruptedException {
    checkAllDesigns(network, random, random.nextInt(network.vertexCount()));
  }

  /** One solver answers all queries, so that a label which was not taken back shows. */
  private static void checkAllDesigns(Network network, Random random, int source)
      throws InterruptedException {
    var paths = new DijkstraShortestPath<>(network).getPaths(source);
    Settings asked =
        Settings.forThreads(List.of(1, 2, 5).get(random.nextInt(3)))
            .with(ChoiceRule.bestOf(2, 1 + random.nextInt(40)))
            .with(Parameter.RENUMBER, random.nextInt(2))
            .withSeed(random.nextLong());
    asked = random.nextBoolean() ? asked : asked.with(Parameter.REGION, 1 + random.nextInt(100));
    try (Solver solver = new Solver(network)) {
      for (ThreadKind kind : List.of(ThreadKind.REAL, ThreadKind.VIRTUAL)) {
        for (Design design : Designs.BUILT_IN.all()) {
          for (Query.Kind search : List.of(Query.Kind.TARGET, Query.Kind.ASTAR)) {
            int target = random.nextInt(6) == 0 ? source : random.nextInt(network.vertexCount());
            Solver.Solution solution =
                solver.solve(design, asked.on(kind), new Query(search, source, target), null);
            Number distance = ((Arrival) solution.solved()).distance();
            assertThat(distance == null ? Double.POSITIVE_INFINITY : distance.doubleValue())
                .as("%s by %s to %d with %s", design.name(), search, target, solution.settings())
                .isEqualTo(paths.getWeight(target));
          }
        }
      }
    }
  }

  @Test
  void theScansAreThoseOfTheNearerVerticesAndRepeatsAreCountedExactly()
      throws InterruptedException {
    Network roads = Generators.roadLike(20_000, 3);
    var paths = new DijkstraShortestPath<>(roads).getPaths(0);
    try (Solver solver = new Solver(roads)) {
      int target = solver.vertexAtRank(0, 5000);
      Query query = new Query(Query.Kind.TARGET, 0, target);
      long nearer =
          roads.vertexSet().stream()
              .filter(v -> paths.getWeight(v) < paths.getWeight(target))
              .count();
      assertThat(nearer).isBetween(4995L, 5000L);
      Settings many = Settings.forThreads(32).on(ThreadKind.VIRTUAL);
      assertThat(solver.solve(Designs.BASELINE, many, query, null).counters().scans())
          .isEqualTo(nearer);
      assertThat(
              solver
                  .solve(Designs.BASELINE, many, query.as(Query.Kind.ASTAR), null)
                  .counters()
                  .scans())
          .isLessThan(nearer * 3 / 4);

      Map<Long, Long> bestKeys = new HashMap<>();
      List<Long> scanned = new ArrayList<>();
      QueueObserver spy =
          new QueueObserver() {
            @Override
            public void inserted(long key, long vertex) {
              bestKeys.put(vertex, key);
            }

            @Override
            public void deleted(long key, long vertex) {
              if (key == bestKeys.get(vertex)
                  && key < bestKeys.getOrDefault((long) target, Long.MAX_VALUE)) {
                scanned.add(vertex);
              }
            }
          };
      Counters relaxed = solver.solve(Designs.PAPER, many, query, spy).counters();
      assertThat(relaxed.scans()).isEqualTo(scanned.size());
      assertThat(relaxed.repeats())
          .isPositive()
          .isEqualTo(scanned.size() - Set.copyOf(scanned).size());
    }
  }

  @Test
  void aPathTooLongToHoldIsRefusedAndNotCalledMissing() throws InterruptedException {
    long huge = Long.MAX_VALUE / 2 + 1;
    try (Solver solver =
        new Solver(new NetworkBuilder(3).addArc(0, 1, huge).addArc(1, 2, huge).build())) {
      Settings one = Settings.forThreads(1);
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> solver.solve(Designs.TUNED, one, new Query(Query.Kind.TARGET, 0, 2), null))
          .withMessageContaining("overflows");
      assertThat(
              solver.solve(Designs.TUNED, one, new Query(Query.Kind.TARGET, 1, 2), null).solved())
          .isEqualTo(new Arrival(huge));
    }
  }
}
