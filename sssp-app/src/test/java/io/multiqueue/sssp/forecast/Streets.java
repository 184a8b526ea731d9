package io.multiqueue.sssp.forecast;

import io.multiqueue.datasets.NetworkBuilder;
import java.util.function.LongSupplier;

/** Grids of two-way streets. */
final class Streets {
  private Streets() {}

  /** Joins the vertices from {@code first} on, row by row. */
  static void add(NetworkBuilder graph, int first, int width, int rows, LongSupplier lengths) {
    int count = width * rows;
    for (int from = 0; from < count; from++) {
      for (int to : new int[] {(from + 1) % width == 0 ? count : from + 1, from + width}) {
        if (to < count) {
          long length = lengths.getAsLong();
          graph.addArc(first + from, first + to, length).addArc(first + to, first + from, length);
        }
      }
    }
  }
}
