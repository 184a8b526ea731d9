package io.multiqueue.sssp;

import org.jgrapht.GraphPath;
import org.jspecify.annotations.Nullable;

/** A search that has gone far enough to tell the way to one sink. */
interface SinkPaths<V, E> {
  double getWeight(V sink);

  @Nullable GraphPath<V, E> getPath(V sink);

  static IllegalArgumentException badWeight(Object edge, double weight) {
    return new IllegalArgumentException(
        "Negative edge weight not allowed: " + edge + " has the weight " + weight);
  }
}
