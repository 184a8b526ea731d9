package io.multiqueue.sssp;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.sssp.engine.PreparedGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** A JGraphT graph as a {@link Network}, with the way back to its own vertices and edges. */
final class Snapshot<V, E> {
  static final int ABSENT = -1;

  /** Up to this sum, adding integers in doubles is exact, and so the same as adding in longs. */
  private static final double EXACT_SUM = 0x1p53;

  private final Graph<V, E> graph;
  private final List<V> vertices;
  private final Map<V, Integer> numbers;
  private final List<E> edgeOfArc = new ArrayList<>();
  private final List<BadEdge> badEdges = new ArrayList<>();
  private final @Nullable EdgeRecord<V, E> record;
  private final PreparedGraph prepared;

  /**
   * An edge with a negative or NaN weight. It is left out, and is an error once a search meets it.
   */
  record BadEdge(int tail, Object edge, double weight) {}

  /**
   * Copies the graph. Unless it is to be {@code checkable}, the copy takes the graph as unchanging.
   */
  Snapshot(Graph<V, E> graph, boolean checkable) {
    this.graph = graph;
    vertices = new ArrayList<>(graph.vertexSet());
    numbers = new HashMap<>(vertices.size() / 3 * 4 + 4);
    vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
    record = checkable ? new EdgeRecord<>(graph) : null;
    NetworkBuilder builder = new NetworkBuilder(vertices.size());
    double largestInteger = EXACT_SUM / Math.max(1, vertices.size());
    for (int tail = 0; tail < vertices.size(); tail++) {
      addArcs(builder, tail, largestInteger);
    }
    prepared = new PreparedGraph(builder.build());
  }

  /**
   * Arcs are added in order of their tails, which the builder keeps, so they line up with edges.
   */
  private void addArcs(NetworkBuilder builder, int tail, double largestInteger) {
    V vertex = vertices.get(tail);
    for (E edge : GraphAccess.edgesFrom(graph, vertex)) {
      double weight = graph.getEdgeWeight(edge);
      if (!(weight >= 0)) {
        badEdges.add(new BadEdge(tail, edge, weight));
        continue;
      }
      if (weight == Double.POSITIVE_INFINITY) {
        continue;
      }
      int head = number(GraphAccess.otherEnd(graph, edge, vertex));
      if (weight <= largestInteger && weight == Math.rint(weight)) {
        builder.addArc(tail, head, (long) weight);
      } else {
        builder.addRealArc(tail, head, weight);
      }
      edgeOfArc.add(edge);
    }
  }

  boolean hasTheGraphsEdges() {
    return record == null || record.isCurrent();
  }

  List<BadEdge> badEdges() {
    return badEdges;
  }

  Graph<V, E> graph() {
    return graph;
  }

  Network network() {
    return prepared.network();
  }

  PreparedGraph prepared() {
    return prepared;
  }

  int number(V vertex) {
    return numbers.getOrDefault(vertex, ABSENT);
  }

  V vertex(int number) {
    return vertices.get(number);
  }

  E edge(int arc) {
    return edgeOfArc.get(arc);
  }
}
