/** Uses the libraries as named modules, and so sees only what they export. */
module io.multiqueue.examples {
  requires io.multiqueue;
  requires io.multiqueue.solver;

  provides io.multiqueue.plugin.QueueDesign with
      io.multiqueue.examples.AmongSmallest;
}
