package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.dimacs.DIMACSEventDrivenImporter;
import org.jspecify.annotations.Nullable;

/**
 * Reads DIMACS through JGraphT's importer. By itself the importer drops a weight that it cannot
 * parse, rounds integers past 2^53, and takes a read error for the end of the file. So each line is
 * checked on its way in, and what would be lost is kept beside it.
 */
final class JGraphTDimacs extends Reader {
  private static final long EXACT_DOUBLES = 1L << 53;

  private final DimacsReader checker;
  private final long[] arc = new long[3];
  private final Queue<long[]> largeWeights = new ArrayDeque<>();
  private long arcsPassed;
  private Reader line;
  private @Nullable IOException failure;

  private JGraphTDimacs(DimacsReader checker) {

    this.checker = checker;
    line =
        new StringReader(
            "p sp " + checker.header.vertices() + " " + checker.header.entries() + "\n");
  }

  static Network read(DimacsReader checker) throws IOException {
    Arcs arcs = checker.newArcs();
    try (JGraphTDimacs text = new JGraphTDimacs(checker)) {
      DIMACSEventDrivenImporter importer =
          new DIMACSEventDrivenImporter().renumberVertices(false).zeroBasedNumbering(true);
      importer.addEdgeConsumer(edge -> text.add(edge, arcs));
      importer.importInput(text);
    }
    checker.header.checkTotal(arcs.count());
    arcs.warnOfClosed(checker.header.input());
    return arcs.build("DIMACS through JGraphT", "arc weights").withIdsFrom(1);
  }

  private void add(Triple<Integer, Integer, Double> edge, Arcs arcs) {
    long weight = Weights.of(edge.getThird());
    if (!largeWeights.isEmpty() && largeWeights.element()[0] == arcs.count()) {
      weight = largeWeights.remove()[1];
    }
    arcs.add(edge.getFirst(), edge.getSecond(), weight);
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    int count = line.read(into, from, length);
    return count < 0 && nextLine() ? line.read(into, from, length) : count;
  }

  private boolean nextLine() {
    try {
      if (failure != null || !checker.nextArc(checker.lines, arc)) {
        return false;
      }
      checker.header.checkSoFar(arcsPassed);
    } catch (IOException thrown) {
      failure = thrown;
      return false;
    }
    if (arc[2] >= EXACT_DOUBLES) {
      largeWeights.add(new long[] {arcsPassed, arc[2]});
    }
    arcsPassed++;
    String weight = arc[2] >= 0 ? Long.toString(arc[2]) : Double.toString(Weights.toDouble(arc[2]));
    line = new StringReader("a " + arc[0] + " " + arc[1] + " " + weight + "\n");
    return true;
  }

  /** Throws the fault that the importer would have swallowed. */
  @Override
  public void close() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }
}
