package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import java.util.Arrays;

/**
 * A shortest-path tree, built from the final labels. It is the same whichever engine found the
 * labels, and arcs of weight 0 cannot close a cycle in it.
 */
public final class PathTree {
  /** The predecessor of the source, and of a vertex that is not reached. */
  public static final int NONE = -1;

  private final int[] predecessors;
  private boolean proof = true;
  private int attached = 1;

  public PathTree(Distances distances) {
    Network network = distances.network();
    predecessors = new int[network.vertexCount()];
    Arrays.fill(predecessors, NONE);
    int reached = 0;
    for (int tail = 0; tail < predecessors.length; tail++) {
      if (distances.reaches(tail)) {
        reached++;
        attachFarther(distances, tail);
      }
    }
    if (attached < reached) {
      attachEquallyFar(distances);
    }
    proof &= distances.label(distances.source()) == 0 && attached == reached;
  }

  private void attachFarther(Distances distances, int tail) {
    Network network = distances.network();
    long label = distances.label(tail);
    for (int arc = network.firstArc(tail); arc < network.firstArc(tail + 1); arc++) {
      int head = network.head(arc);
      long offer = Labels.extend(network, label, arc);
      long known = distances.label(head);
      proof &= offer >= known;
      if (offer == known && offer > label && offer != Labels.UNREACHED) {
        attach(tail, head);
      }
    }
  }

  /** Follows the arcs that add nothing, but only from vertices that are in the tree already. */
  private void attachEquallyFar(Distances distances) {
    Network network = distances.network();
    int[] queue = new int[predecessors.length];
    int end = 0;
    for (int vertex = 0; vertex < queue.length; vertex++) {
      if (predecessors[vertex] != NONE || vertex == distances.source()) {
        queue[end++] = vertex;
      }
    }
    for (int next = 0; next < end; next++) {
      int tail = queue[next];
      long label = distances.label(tail);
      for (int arc = network.firstArc(tail); arc < network.firstArc(tail + 1); arc++) {
        int head = network.head(arc);
        boolean level =
            Labels.extend(network, label, arc) == label && distances.label(head) == label;
        if (level && head != distances.source() && attach(tail, head)) {
          queue[end++] = head;
        }
      }
    }
  }

  private boolean attach(int tail, int head) {
    if (predecessors[head] != NONE) {
      return false;
    }
    predecessors[head] = tail;
    attached++;
    return true;
  }

  /** Returns whether the labels are right: each is a path's length, and no arc improves one. */
  public boolean provesShortest() {
    return proof;
  }

  public int predecessor(int vertex) {
    return predecessors[vertex];
  }

  /** Returns the vertices from the source to {@code target}, which must be reached. */
  public int[] pathTo(int target) {
    int length = 0;
    for (int vertex = target; vertex != NONE; vertex = predecessors[vertex]) {
      length++;
    }
    int[] path = new int[length];
    for (int vertex = target; vertex != NONE; vertex = predecessors[vertex]) {
      path[--length] = vertex;
    }
    return path;
  }
}
