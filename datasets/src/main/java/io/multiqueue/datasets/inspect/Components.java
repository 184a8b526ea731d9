package io.multiqueue.datasets.inspect;

import io.multiqueue.datasets.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The connected parts of a network.
 *
 * @param largest the number of vertices in the largest part
 * @param member the first vertex of that part
 */
public record Components(int count, int largest, int member) {
  /** Finds the parts that hang together when directions are ignored. */
  public static Components weak(Network network) {
    int[] parent = IntStream.range(0, network.vertexCount()).toArray();
    for (int v = 0; v < parent.length; v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        join(parent, v, network.head(arc));
      }
    }
    Arrays.setAll(parent, v -> root(parent, v));
    return of(parent);
  }

  /** Joins two trees of a forest whose roots are their own parents; false if they are one. */
  public static boolean join(int[] parent, int u, int v) {
    int a = root(parent, u);
    int b = root(parent, v);
    parent[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }

  private static int root(int[] parent, int v) {
    int at = v;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Finds the parts in which every vertex reaches every other. */
  public static Components strong(Network network) {
    return of(new Tarjan(network).labels());
  }

  /** Counts the vertices that can be reached from {@code source}, which is one of them. */
  public static int reached(Network network, int source) {
    BitSet seen = new BitSet(network.vertexCount());
    int[] queue = new int[network.vertexCount()];
    int size = 0;
    queue[size++] = source;
    seen.set(source);
    for (int next = 0; next < size; next++) {
      int v = queue[next];
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        if (!seen.get(network.head(arc))) {
          seen.set(network.head(arc));
          queue[size++] = network.head(arc);
        }
      }
    }
    return size;
  }

  private static Components of(int[] labels) {
    int[] sizes = new int[labels.length];
    int count = 0;
    for (int label : labels) {
      count += sizes[label]++ == 0 ? 1 : 0;
    }
    int member = 0;
    for (int v = 0; v < labels.length; v++) {
      member = sizes[labels[v]] > sizes[labels[member]] ? v : member;
    }
    return new Components(count, count == 0 ? 0 : sizes[labels[member]], member);
  }

  /** Tarjan's algorithm, with its own stack: the search on a road network is millions deep. */
  private static final class Tarjan {
    private final Network network;

    /** 0 before the visit; then the lowest number reached; finally the complement of the label. */
    private final int[] low;

    private final BitSet lowered = new BitSet();
    private final int[] nextArc;
    private final int[] path;
    private final int[] waiting;
    private int depth;
    private int waitingCount;
    private int visits;

    Tarjan(Network network) {
      this.network = network;
      low = new int[network.vertexCount()];
      nextArc = new int[low.length];
      path = new int[low.length];
      waiting = new int[low.length];
    }

    int[] labels() {
      for (int start = 0; start < low.length; start++) {
        if (low[start] == 0) {
          enter(start);
          while (depth > 0) {
            step(path[depth - 1]);
          }
        }
      }
      Arrays.setAll(low, v -> ~low[v]);
      return low;
    }

    private void enter(int v) {
      low[v] = ++visits;
      nextArc[v] = network.firstArc(v);
      path[depth++] = v;
      waiting[waitingCount++] = v;
    }

    private void step(int v) {
      if (nextArc[v] == network.firstArc(v + 1)) {
        leave(v);
        return;
      }
      int w = network.head(nextArc[v]);
      if (low[w] == 0) {
        enter(w);
        return;
      }
      if (low[w] > 0 && low[w] < low[v]) {
        low[v] = low[w];
        lowered.set(v);
      }
      nextArc[v]++;
    }

    private void leave(int v) {
      depth--;
      while (!lowered.get(v) && low[v] > 0) {
        low[waiting[--waitingCount]] = ~v;
      }
    }
  }
}
