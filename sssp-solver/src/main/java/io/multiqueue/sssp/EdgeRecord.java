package io.multiqueue.sssp;

import java.util.Objects;
import org.jgrapht.Graph;

/** A graph's edges, with their ends and weights, as they once were. */
final class EdgeRecord<V, E> {
  private final Graph<V, E> graph;

  /** Each edge, followed by its source and its target. */
  private final Object[] edgesAndEnds;

  private final long[] weightBits;

  EdgeRecord(Graph<V, E> graph) {
    this.graph = graph;
    weightBits = new long[graph.edgeSet().size()];
    edgesAndEnds = new Object[Math.multiplyExact(3, weightBits.length)];
    int i = 0;
    for (E edge : graph.edgeSet()) {
      edgesAndEnds[3 * i] = edge;
      edgesAndEnds[3 * i + 1] = graph.getEdgeSource(edge);
      edgesAndEnds[3 * i + 2] = graph.getEdgeTarget(edge);
      weightBits[i++] = Double.doubleToRawLongBits(graph.getEdgeWeight(edge));
    }
  }

  /**
   * Returns whether the graph lists the same edges now. An edge can be added again between other
   * ends.
   */
  boolean isCurrent() {
    int i = 0;
    for (E edge : graph.edgeSet()) {
      if (i == weightBits.length
          || !Objects.equals(edgesAndEnds[3 * i], edge)
          || !Objects.equals(edgesAndEnds[3 * i + 1], graph.getEdgeSource(edge))
          || !Objects.equals(edgesAndEnds[3 * i + 2], graph.getEdgeTarget(edge))
          || weightBits[i] != Double.doubleToRawLongBits(graph.getEdgeWeight(edge))) {
        return false;
      }
      i++;
    }
    return i == weightBits.length;
  }
}
