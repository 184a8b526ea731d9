import org.jspecify.annotations.NullMarked;

/** The model of time on a machine with many cores. Only the command sees it. */
@NullMarked
module io.multiqueue.machine {
  requires static org.jspecify;
  requires io.multiqueue;
  requires io.multiqueue.network;
  requires io.multiqueue.solver;
  requires org.objectweb.asm.commons;
  requires org.objectweb.asm.tree.analysis;

  exports io.multiqueue.sssp.machine.model to
      io.multiqueue.sssp;
  exports io.multiqueue.sssp.machine to
      io.multiqueue.sssp;
}
