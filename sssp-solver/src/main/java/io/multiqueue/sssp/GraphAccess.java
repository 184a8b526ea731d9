package io.multiqueue.sssp;

import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.AbstractBaseGraph;

/** What the algorithm must know about the kinds of JGraphT graphs. */
final class GraphAccess {
  private GraphAccess() {}

  /**
   * Returns whether the graph is an ordinary one, which knows its size and lists its edges quickly.
   * A small view may have to walk all of a large graph for that.
   */
  static boolean holdsItsOwnEdges(Graph<?, ?> graph) {
    return graph instanceof AbstractBaseGraph;
  }

  /** Returns the number of vertices and arcs. */
  static long size(Graph<?, ?> graph) {
    return graph.vertexSet().size()
        + (graph.getType().isDirected() ? 1L : 2L) * graph.edgeSet().size();
  }

  /** Returns a listed vertex's outgoing edges. A subgraph may list one that its base has lost. */
  static <V, E> Set<E> edgesFrom(Graph<V, E> graph, V vertex) {
    try {
      return graph.outgoingEdgesOf(vertex);
    } catch (IllegalArgumentException noSuchVertex) {
      return Set.of();
    }
  }

  /** Returns where an outgoing edge leads. An undirected one may be stored either way round. */
  static <V, E> V otherEnd(Graph<V, E> graph, E edge, V tail) {
    V target = graph.getEdgeTarget(edge);
    return tail.equals(target) ? graph.getEdgeSource(edge) : target;
  }
}
