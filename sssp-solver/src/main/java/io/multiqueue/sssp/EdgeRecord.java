package io.multiqueue.sssp;

import java.util.Arrays;
import java.util.Objects;
import org.jgrapht.Graph;

/** A graph's edges, with their ends and weights, as they once were. */
final class EdgeRecord<V, E> {
  private final Graph<V, E> graph;

  /** Each edge, followed by its source and its target. */
  private Object[] edgesAndEnds = {};

  private long[] weightBits = {};
  private int count;

  EdgeRecord(Graph<V, E> graph) {
    this.graph = graph;
    for (E edge : edges()) {
      if (count == weightBits.length) {
        weightBits =
            Arrays.copyOf(
                weightBits,
                count == 0 ? Math.max(1, graph.edgeSet().size()) : Math.multiplyExact(2, count));
        edgesAndEnds = Arrays.copyOf(edgesAndEnds, Math.multiplyExact(3, weightBits.length));
      }
      edgesAndEnds[3 * count] = edge;
      edgesAndEnds[3 * count + 1] = graph.getEdgeSource(edge);
      edgesAndEnds[3 * count + 2] = graph.getEdgeTarget(edge);
      weightBits[count++] = Double.doubleToRawLongBits(graph.getEdgeWeight(edge));
    }
  }

  /**
   * A view's set of edges may lag behind what a search finds at its vertices, which is what counts.
   */
  private Iterable<E> edges() {
    if (GraphAccess.holdsItsOwnEdges(graph)) {
      return graph.edgeSet();
    }
    return () ->
        graph.vertexSet().stream()
            .flatMap(vertex -> GraphAccess.edgesFrom(graph, vertex).stream())
            .iterator();
  }

  /**
   * Returns whether the graph lists the same edges now. An edge can be added again between other
   * ends.
   */
  boolean isCurrent() {
    int i = 0;
    for (E edge : edges()) {
      if (i == count
          || !isSame(edgesAndEnds[3 * i], edge)
          || !Objects.equals(edgesAndEnds[3 * i + 1], graph.getEdgeSource(edge))
          || !Objects.equals(edgesAndEnds[3 * i + 2], graph.getEdgeTarget(edge))
          || weightBits[i] != Double.doubleToRawLongBits(graph.getEdgeWeight(edge))) {
        return false;
      }
      i++;
    }
    return i == count;
  }

  /**
   * An equal edge may carry other data, unless it is a mere number, which graphs box anew each
   * time.
   */
  private static boolean isSame(Object recorded, Object edge) {
    return recorded == edge || (edge instanceof Number && edge.equals(recorded));
  }
}
