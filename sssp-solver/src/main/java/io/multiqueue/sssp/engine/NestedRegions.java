package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import java.util.Arrays;

/**
 * Numbers the vertices so that few arcs leave a run of consecutive numbers, whatever its length. It
 * takes one pass, and needs no coordinates.
 *
 * <p>A smallest region is grown breadth first, but a vertex goes first if it does not lengthen the
 * border. When the region is full, its border joins that of the region around it, and the next is
 * grown from there. Larger regions are made of smaller ones in the same way.
 */
final class NestedRegions {
  private static final int NONE = -1;

  /** A smallest region has 64 vertices. */
  private static final int SMALLEST_BITS = 6;

  /** Each region consists of four smaller ones. */
  private static final int BITS_PER_LEVEL = 2;

  private final Network network;

  /** For a vertex that has none yet: -1, less its arcs from vertices that have a number. */
  private final int[] numbers;

  /** Vertices with at least half as many arcs from numbered ones as they have arcs. */
  private final Border enclosed = new Border();

  /** For the open region of each size, smallest first: the other vertices that its arcs lead to. */
  private final Border[] borders = new Border[(Integer.SIZE - SMALLEST_BITS) / BITS_PER_LEVEL + 1];

  private int numbered;

  private NestedRegions(Network network) {
    this.network = network;
    numbers = new int[network.vertexCount()];
    Arrays.fill(numbers, -1);
    for (int level = 0; level < borders.length; level++) {
      borders[level] = new Border();
    }
  }

  /** Returns each vertex's new number. */
  static int[] of(Network network) {
    NestedRegions regions = new NestedRegions(network);
    for (int start = 0; start < network.vertexCount(); start++) {
      for (int vertex = regions.numbers[start] < 0 ? start : NONE;
          vertex != NONE;
          vertex = regions.nextVertex()) {
        regions.number(vertex);
      }
    }
    return regions.numbers;
  }

  private void number(int vertex) {
    numbers[vertex] = numbered++;
    for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
      int head = network.head(arc);
      if (numbers[head] < 0) {
        long arcsIn = -numbers[head]--;
        int arcsOut = network.firstArc(head + 1) - network.firstArc(head);
        (2 * arcsIn >= arcsOut ? enclosed : borders[0]).add(head);
      }
    }
    int fullBits = Integer.numberOfTrailingZeros(numbered);
    for (int level = 0; SMALLEST_BITS + BITS_PER_LEVEL * level <= fullBits; level++) {
      borders[level].moveTo(borders[level + 1]);
    }
  }

  private int nextVertex() {
    int vertex = enclosed.poll();
    for (int level = 0; vertex == NONE && level < borders.length; level++) {
      vertex = borders[level].poll();
    }
    return vertex;
  }

  /** Vertices, first in and first out. Those that have got a number meanwhile are passed over. */
  private final class Border {
    private static final int LEAST_ROOM = 64;

    private int[] vertices = new int[LEAST_ROOM];
    private int first;
    private int end;

    void add(int vertex) {
      if (end == vertices.length) {
        int[] waiting = vertices;
        vertices = new int[Math.max(LEAST_ROOM, Math.multiplyExact(2, end - first))];
        System.arraycopy(waiting, first, vertices, 0, end - first);
        end -= first;
        first = 0;
      }
      vertices[end++] = vertex;
    }

    int poll() {
      while (first < end) {
        int vertex = vertices[first++];
        if (numbers[vertex] < 0) {
          return vertex;
        }
      }
      first = 0;
      end = 0;
      return NONE;
    }

    void moveTo(Border outer) {
      for (int vertex = poll(); vertex != NONE; vertex = poll()) {
        outer.add(vertex);
      }
    }
  }
}
