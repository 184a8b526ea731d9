package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Padded;
import java.util.Arrays;

/**
 * The vertices that a search with a target has scanned, in no order. They tell which labels it
 * wrote and which scans it repeated, at a cost that does not grow with the graph.
 */
public final class ScanLog extends Padded {
  /** After scanning one vertex in so many, it is faster to clear all labels in a row. */
  private static final int FEW_OF_ALL = 16;

  private int[] vertices = new int[64];
  private int size;

  void add(int vertex) {
    reserve(1);
    vertices[size++] = vertex;
  }

  void addAll(ScanLog other) {
    reserve(other.size);
    System.arraycopy(other.vertices, 0, vertices, size, other.size);
    size += other.size;
  }

  private void reserve(int more) {
    if (more > vertices.length - size) {
      int needed = Math.addExact(size, more);
      vertices = Arrays.copyOf(vertices, Math.max(needed, 2 * size));
    }
  }

  /**
   * Takes back the labels of a search that made these scans, if that is faster than clearing all of
   * them, and returns whether it did.
   */
  public boolean undo(Search search) {
    Network network = search.network();
    LabelArray labels = search.labels();
    if (size > network.vertexCount() / FEW_OF_ALL) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      int end = network.firstArc(vertices[i] + 1);
      for (int arc = network.firstArc(vertices[i]); arc < end; arc++) {
        labels.set(network.head(arc), Labels.UNREACHED);
      }
    }
    labels.set(search.source(), Labels.UNREACHED);
    if (search.query().target() != Query.NO_TARGET) {
      // A design that logs no scans writes this label alone.
      labels.set(search.query().target(), Labels.UNREACHED);
    }
    return true;
  }

  /**
   * Returns the scans that were not their vertex's first. It needs a bit for each vertex, which it
   * finds and leaves clear.
   */
  long repeats(long[] marks) {
    long repeats = 0;
    for (int i = 0; i < size; i++) {
      repeats += marks[vertices[i] / Long.SIZE] >>> vertices[i] & 1;
      marks[vertices[i] / Long.SIZE] |= 1L << vertices[i];
    }
    for (int i = 0; i < size; i++) {
      marks[vertices[i] / Long.SIZE] = 0;
    }
    return repeats;
  }
}
