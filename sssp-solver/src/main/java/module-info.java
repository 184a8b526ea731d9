import org.jspecify.annotations.NullMarked;

/** Parallel shortest paths for JGraphT graphs. The engine is exported to the command alone. */
@NullMarked
module io.multiqueue.solver {
  requires static org.jspecify;
  requires transitive org.jgrapht.core;
  requires io.multiqueue;
  requires io.multiqueue.network;

  exports io.multiqueue.sssp;
  exports io.multiqueue.sssp.engine to
      io.multiqueue.sssp;
  exports io.multiqueue.sssp.tuned to
      io.multiqueue.sssp;
}
