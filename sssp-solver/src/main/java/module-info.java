import org.jspecify.annotations.NullMarked;

/** Parallel shortest paths for JGraphT graphs. Only the command sees the engine and designs. */
@NullMarked
module io.multiqueue.solver {
  requires static org.jspecify;
  requires transitive org.jgrapht.core;
  requires io.multiqueue;
  requires io.multiqueue.network;

  exports io.multiqueue.sssp;
  exports io.multiqueue.sssp.engine to
      io.multiqueue.machine,
      io.multiqueue.sssp;
  exports io.multiqueue.sssp.design to
      io.multiqueue.machine,
      io.multiqueue.sssp;

  uses io.multiqueue.plugin.QueueDesign;
}
