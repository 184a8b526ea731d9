package io.multiqueue.sssp.forecast;

import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Labels;
import io.multiqueue.sssp.engine.PathTree;
import java.util.Arrays;

/** Each vertex's second-best offer in the exact run, which hides any worse label once it is in. */
final class Rivals {
  private final Distances distances;
  private final int[] tails;
  private final int[] arcs;

  Rivals(Distances distances) {
    this.distances = distances;
    tails = new int[distances.network().vertexCount()];
    arcs = new int[tails.length];
    Arrays.fill(tails, PathTree.NONE);
  }

  void consider(int tail, int arc, long offer) {
    int head = distances.network().head(arc);
    if (offer < offer(head)) {
      tails[head] = tail;
      arcs[head] = arc;
    }
  }

  /** Returns the vertex whose scan makes the offer. */
  int tail(int vertex) {
    return tails[vertex];
  }

  /** Returns whether the second-best offer is the distance too, and comes from a nearer vertex. */
  boolean isEquallyShort(int vertex) {
    long distance = distances.label(vertex);
    return offer(vertex) == distance && distances.label(tails[vertex]) < distance;
  }

  long offer(int vertex) {
    return tails[vertex] == PathTree.NONE
        ? Labels.UNREACHED
        : Labels.extend(distances.network(), distances.label(tails[vertex]), arcs[vertex]);
  }
}
