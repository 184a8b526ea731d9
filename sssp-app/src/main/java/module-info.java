import org.jspecify.annotations.NullMarked;

/**
 * The sssp command. It exports nothing itself, but a module that reads it also reads the solver.
 */
@NullMarked
module io.multiqueue.sssp {
  requires static org.jspecify;
  requires static io.multiqueue.machine;
  requires transitive org.jgrapht.core;
  requires transitive io.multiqueue.solver;
  requires java.management;
  requires io.multiqueue;
  requires io.multiqueue.datasets;
  requires com.google.common;
  requires static com.google.gson;
  requires static com.sun.jna;
  requires static info.picocli;
  requires static org.apache.commons.csv;
  requires static org.apache.commons.statistics.distribution;
  requires static org.apache.fontbox;
  requires static org.apache.pdfbox;
  requires static org.apache.pdfbox.io;
}
