import org.jspecify.annotations.NullMarked;

/** Concurrent MultiQueues, their work loop, and the exact theory of their rank error. */
@NullMarked
module io.multiqueue {
  requires static org.jspecify;

  exports io.multiqueue;
  exports io.multiqueue.plugin;
  exports io.multiqueue.quality;
  exports io.multiqueue.simulation;
  exports io.multiqueue.theory;
  exports io.multiqueue.internal to
      io.multiqueue.machine,
      io.multiqueue.solver,
      io.multiqueue.sssp;
}
