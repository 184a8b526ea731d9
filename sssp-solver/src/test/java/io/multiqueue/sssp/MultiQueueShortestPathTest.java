package io.multiqueue.sssp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.GraphWalk;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MultiQueueShortestPathTest {
  enum View {
    DIRECTED,
    UNDIRECTED,
    REVERSED,
    UNWEIGHTED
  }

  @Property(seed = "12", tries = 150)
  void givesJGraphTsWeightsOnRealPaths(
      @ForAll long seed, @ForAll RandomGraphs.Weights weights, @ForAll View view) {
    Graph<Integer, DefaultWeightedEdge> base =
        view == View.UNDIRECTED
            ? new WeightedPseudograph<>(DefaultWeightedEdge.class)
            : new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    RandomGraphs.fill(base, weights, seed);
    Graph<Integer, DefaultWeightedEdge> graph =
        view == View.REVERSED
            ? new EdgeReversedGraph<>(base)
            : view == View.UNWEIGHTED ? new AsUnweightedGraph<>(base) : base;
    var ours = new MultiQueueShortestPath<>(graph, 3);
    for (int source : List.of(0, graph.vertexSet().size() / 2)) {
      var expected = new DijkstraShortestPath<>(graph).getPaths(source);
      for (int sink = 0; sink < graph.vertexSet().size(); sink += 1 + sink / 10) {
        assertThat(ours.getPathWeight(source, sink)).isEqualTo(expected.getWeight(sink));
        GraphPath<Integer, DefaultWeightedEdge> path = ours.getPath(source, sink);
        assertThat(path == null).isEqualTo(expected.getPath(sink) == null);
        if (path != null) {
          ((GraphWalk<Integer, DefaultWeightedEdge>) path).verify();
          assertThat(path.getVertexList()).startsWith(source).endsWith(sink);
          assertThat(
                  path.getEdgeList().stream()
                      .mapToDouble(graph::getEdgeWeight)
                      .reduce(0, Double::sum))
              .isEqualTo(path.getWeight())
              .isEqualTo(expected.getWeight(sink));
        }
      }
    }
  }

  /**
   * The direct search, a new copy, a kept copy and an unchecked one must all choose alike among
   * ties.
   */
  @Property(seed = "13", tries = 40)
  void alwaysChoosesTheSamePath(@ForAll long seed, @ForAll boolean directed) {
    Random random = new Random(seed);
    var graph = grid(40, directed, () -> random.nextInt(3));
    var kept = new MultiQueueShortestPath<>(graph, 2);
    var unchecked = MultiQueueShortestPath.forUnchangingGraph(graph);
    int source = random.nextInt(1600);
    var all = kept.getPaths(source);
    for (int sink : random.ints(30, 0, 1600).toArray()) {
      for (var algorithm : List.of(kept, unchecked, new MultiQueueShortestPath<>(graph))) {
        assertThat(algorithm.getPath(source, sink).getEdgeList())
            .isEqualTo(all.getPath(sink).getEdgeList());
      }
    }
  }

  enum Change {
    WEIGHT,
    SWAPPED_EDGE,
    MASK,
    WEIGHT_MAP,
    EDGE_UNDER_A_SUBGRAPH,
    VERTEX_UNDER_A_SUBGRAPH,
    NEW_SOURCE
  }

  @ParameterizedTest
  @EnumSource
  void seesEveryKindOfChange(Change change) {
    Random random = new Random(1);
    var base = grid(40, true, () -> 1 + random.nextInt(100));
    Set<DefaultWeightedEdge> masked = new HashSet<>(Set.of(base.getEdge(5, 4)));
    Map<DefaultWeightedEdge, Double> tolls = new HashMap<>();
    Graph<Integer, DefaultWeightedEdge> graph =
        switch (change) {
          case MASK -> new MaskSubgraph<>(base, vertex -> false, masked::contains);
          case WEIGHT_MAP -> new AsWeightedGraph<>(base, tolls, false);
          case EDGE_UNDER_A_SUBGRAPH, VERTEX_UNDER_A_SUBGRAPH ->
              new AsSubgraph<>(base, Set.copyOf(base.vertexSet()));
          default -> base;
        };
    var ours = new MultiQueueShortestPath<>(graph);
    for (int round = 0; round < 5; round++) {
      List<DefaultWeightedEdge> path = ours.getPaths(0).getPath(1599).getEdgeList();
      DefaultWeightedEdge edge = path.get(path.size() / 2);
      int source = 0;
      switch (change) {
        case WEIGHT -> base.setEdgeWeight(edge, 5000);
        case SWAPPED_EDGE -> {
          base.removeEdge(edge);
          base.setEdgeWeight(base.addEdge(round + 1, round), 5000);
        }

        case MASK -> {
          masked.clear();
          masked.add(edge);
        }
        case WEIGHT_MAP -> tolls.put(edge, 5000.0);
        case EDGE_UNDER_A_SUBGRAPH -> base.removeEdge(edge);
        case VERTEX_UNDER_A_SUBGRAPH -> base.removeVertex(base.getEdgeTarget(edge));
        case NEW_SOURCE -> {
          source = -1 - round;
          base.addVertex(source);
        }
      }
      var expected = new DijkstraShortestPath<>(graph).getPaths(source);
      for (int sink : List.of(1, 400, 1599)) {
        assertThat(ours.getPathWeight(source, sink)).isEqualTo(expected.getWeight(sink));
      }
      var found = ours.getPaths(source);
      assertThat(graph.vertexSet())
          .allMatch(sink -> found.getWeight(sink) == expected.getWeight(sink));
    }
  }

  @Test
  void seesAnEdgeThatReturnsBetweenOtherEnds() {
    Graph<Integer, String> graph = new DirectedWeightedPseudograph<>(String.class);
    Graphs.addAllVertices(graph, List.of(0, 1, 2));
    graph.addEdge(0, 1, "bridge");
    var ours = new MultiQueueShortestPath<>(graph);
    assertThat(ours.getPaths(0).getPath(2)).isNull();
    graph.removeEdge("bridge");
    graph.addEdge(0, 2, "bridge");
    assertThat(ours.getPaths(0).getPath(2).getEdgeList()).containsExactly("bridge");
    String equal = String.valueOf("bridge".toCharArray());
    graph.removeEdge(equal);
    graph.addEdge(0, 2, equal);
    assertThat(ours.getPaths(0).getPath(2).getEdgeList().get(0)).isSameAs(equal);
  }

  @Test
  void aNearTargetTouchesLittleOfTheGraph() {
    AtomicInteger looks = new AtomicInteger();
    var graph =
        new MaskSubgraph<>(
            grid(100, false, () -> 1), vertex -> looks.incrementAndGet() < 0, edge -> false);
    var ours = new MultiQueueShortestPath<>(graph);
    for (int round = 0; round < 2; round++) {
      for (int steps : List.of(2, 15)) {
        looks.set(0);
        new DijkstraShortestPath<>(graph).getPath(5050, 5050 + steps);
        int theirs = looks.getAndSet(0);
        assertThat(ours.getPath(5050, 5050 + steps).getLength()).isEqualTo(steps);
        assertThat(looks).hasValueLessThan(2 * theirs);
      }
      assertThat(ours.getPaths(0).getWeight(9999)).isEqualTo(198);
    }
  }

  @Test
  void farTargetsStayRightWhileCopiesComeAndGo() {
    Random random = new Random(2);
    var graph = grid(40, false, () -> 1 + random.nextInt(100));
    var ours = new MultiQueueShortestPath<>(graph);
    for (int query = 0; query < 60; query++) {
      var path = ours.getPath(0, 1599);
      assertThat(path.getWeight())
          .isEqualTo(new DijkstraShortestPath<>(graph).getPathWeight(0, 1599));
      if (random.nextInt(3) == 0) {
        graph.setEdgeWeight(path.getEdgeList().get(10), 500);
      }
    }
  }

  @Test
  void aNegativeWeightMattersOnlyWhereTheSearchMeetsIt() {
    var graph = grid(60, true, () -> 1);
    graph.setEdgeWeight(graph.getEdge(3599, 3598), -1);
    Graphs.addEdgeWithVertices(graph, -1, -2, -5);
    var ours = new MultiQueueShortestPath<>(graph);
    for (int sink : List.of(1, 3598, 3598, 3000)) {
      assertThat(ours.getPathWeight(0, sink))
          .isEqualTo(new DijkstraShortestPath<>(graph).getPathWeight(0, sink));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> ours.getPath(3599, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> ours.getPath(0, -1));
    graph.setEdgeWeight(graph.getEdge(3599, 3598), 1);
    assertThat(ours.getPaths(0).getWeight(3599)).isEqualTo(118);
  }

  private static Graph<Integer, DefaultWeightedEdge> grid(
      int side, boolean directed, DoubleSupplier weights) {
    Graph<Integer, DefaultWeightedEdge> graph =
        directed
            ? new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class)
            : new WeightedPseudograph<>(DefaultWeightedEdge.class);
    for (int vertex = 0; vertex < side * side; vertex++) {
      for (int next : List.of((vertex + 1) % side == 0 ? -1 : vertex + 1, vertex + side)) {
        if (next >= 0 && next < side * side) {
          Graphs.addEdgeWithVertices(graph, vertex, next, weights.getAsDouble());
          Graphs.addEdgeWithVertices(graph, next, vertex, weights.getAsDouble());
        }
      }
    }
    return graph;
  }

  @Test
  void keepsJGraphTsConventions() {
    List<
            Function<
                Graph<String, DefaultWeightedEdge>,
                ShortestPathAlgorithm<String, DefaultWeightedEdge>>>
        both = List.of(DijkstraShortestPath::new, MultiQueueShortestPath::new);
    for (var algorithm : both) {
      var graph = road();
      var paths = algorithm.apply(graph);
      assertThat(paths.getPath("b", "a")).isNull();
      assertThat(paths.getPathWeight("b", "a")).isInfinite();
      assertThat(paths.getPath("a", "a").getVertexList()).containsExactly("a");
      assertThat(paths.getPaths("a").getPath("nowhere")).isNull();
      assertThat(paths.getPaths("a").getWeight("nowhere")).isInfinite();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> paths.getPaths("nowhere"))
          .withMessage("Graph must contain the source vertex!");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> paths.getPath("a", "nowhere"))
          .withMessage("Graph must contain the sink vertex!");
      Graphs.addEdgeWithVertices(graph, "b", "c", 0.5);
      assertThat(paths.getPathWeight("a", "c")).isEqualTo(2.5);
      Graphs.addEdgeWithVertices(graph, "c", "d", -1);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> paths.getPaths("a"))
          .withMessageContaining("Negative edge weight");
    }
  }

  @Test
  void addsWeightsFromTheSourceWhereJGraphTAddsThemFromTheSink() {
    var graph = road();
    Graphs.addEdgeWithVertices(graph, "b", "c", 0.1);
    Graphs.addEdgeWithVertices(graph, "c", "d", 0.2);
    Graphs.addEdgeWithVertices(graph, "d", "e", 0.3);
    var dijkstra = new DijkstraShortestPath<>(graph);
    assertThat(new MultiQueueShortestPath<>(graph).getPathWeight("b", "e"))
        .isEqualTo(dijkstra.getPaths("b").getWeight("e"))
        .isEqualTo(Math.nextUp(dijkstra.getPathWeight("b", "e")));
  }

  @Test
  void anEndlessPathIsNoPath() {
    var graph = road();
    Graphs.addEdgeWithVertices(graph, "b", "c", Double.MAX_VALUE);
    Graphs.addEdgeWithVertices(graph, "c", "d", Double.MAX_VALUE);
    Graphs.addEdgeWithVertices(graph, "a", "e", Double.POSITIVE_INFINITY);
    var paths = new MultiQueueShortestPath<>(graph).getPaths("a");
    assertThat(paths.getPath("c").getWeight()).isEqualTo(Double.MAX_VALUE);
    assertThat(List.of("d", "e")).allMatch(sink -> paths.getPath(sink) == null);
  }

  @Test
  void anEarlierAnswerSurvivesALaterQuery() {
    var paths = new MultiQueueShortestPath<>(road());
    var fromA = paths.getPaths("a");
    assertThat(paths.getPaths("b").getWeight("b")).isZero();
    assertThat(fromA.getWeight("b")).isEqualTo(2);
  }

  @Test
  void leavesNoThreadBehindEvenIfInterrupted() {
    var paths = new MultiQueueShortestPath<>(road(), 8);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> paths.getPaths("a")).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> paths.getPath("a", "b")).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(paths.getPathWeight("a", "b")).isEqualTo(2);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("multiqueue-worker"));
  }

  private static Graph<String, DefaultWeightedEdge> road() {
    Graph<String, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(graph, "a", "b", 2);
    return graph;
  }
}
