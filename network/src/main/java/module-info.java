import org.jspecify.annotations.NullMarked;

/** A weighted graph in flat arrays, which is also a JGraphT graph. */
@NullMarked
module io.multiqueue.network {
  requires static org.jspecify;
  requires transitive org.jgrapht.core;

  exports io.multiqueue.datasets;
}
