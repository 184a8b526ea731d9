package io.multiqueue.sssp;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Labels;
import java.util.Arrays;

/**
 * For each vertex, the shortest path with the fewest arcs. Where two such paths part, it takes the
 * earlier arc. A breadth-first search over the arcs that lie on shortest paths finds just those.
 */
final class FewestArcsTree {
  private static final int NONE = -1;

  private final int[] predecessors;
  private final int[] arcs;

  FewestArcsTree(Distances distances) {
    Network network = distances.network();
    predecessors = new int[network.vertexCount()];
    arcs = new int[network.vertexCount()];
    Arrays.fill(predecessors, NONE);
    predecessors[distances.source()] = distances.source();
    int[] queue = new int[network.vertexCount()];
    queue[0] = distances.source();
    for (int next = 0, end = 1; next < end; next++) {
      int tail = queue[next];
      long label = distances.label(tail);
      for (int arc = network.firstArc(tail); arc < network.firstArc(tail + 1); arc++) {
        int head = network.head(arc);
        if (Labels.extend(network, label, arc) == distances.label(head)
            && predecessors[head] == NONE
            && distances.reaches(head)) {
          predecessors[head] = tail;
          arcs[head] = arc;
          queue[end++] = head;
        }
      }
    }
  }

  /** Returns the vertex before a reached one. */
  int predecessor(int vertex) {
    return predecessors[vertex];
  }

  /** Returns the arc from that vertex. */
  int arcTo(int vertex) {
    return arcs[vertex];
  }
}
