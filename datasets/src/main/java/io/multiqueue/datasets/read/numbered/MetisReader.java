package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Symmetry;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;

/**
 * Reads METIS: after the header, line v lists the neighbours of vertex v, so a blank line counts.
 * The format lists each edge at both ends. Some programs write directed arcs and count those in the
 * header; the totals tell the two apart.
 */
public final class MetisReader {
  private final Input input;
  private final Options options;
  private final Lines lines;
  private final Header header;
  private final Header bothWays;
  private final boolean edgeWeights;

  /** How many numbers on each line describe the vertex itself. */
  private final long vertexValues;

  private final Arcs arcs;

  private final Symmetry symmetry = new Symmetry();

  private MetisReader(Input input, Lines lines, Options options) throws IOException {
    this.input = input;
    this.options = options;
    this.lines = lines;
    do {
      if (!lines.nextFilled()) {
        throw input.fault("the line 'VERTICES EDGES' is missing");
      }
    } while (lines.digits() < 0 && !Weights.isNumber(lines.field()));
    lines.rewind();
    long vertices = Header.count(lines, "the number of vertices");
    long edges = Header.count(lines, "the number of edges");
    long flags = lines.nextField() ? lines.integer("the format code") : 0;
    if (flags < 0 || flags > 111 || flags % 10 > 1 || flags / 10 % 10 > 1) {
      throw lines.fault("the format code has up to three digits 0 or 1, not " + lines.shown());
    }
    long constraints = lines.nextField() ? lines.integer("the number of vertex weights") : 0;
    lines.expectEnd();
    boolean vertexWeights = flags / 10 % 10 == 1;
    if (constraints < 0 || constraints > Lines.MAX_LENGTH || (constraints > 0 && !vertexWeights)) {
      throw lines.fault(constraints + " vertex weights do not fit the format code " + flags);
    }
    edgeWeights = flags % 10 == 1;
    vertexValues = flags / 100 + (vertexWeights ? Math.max(1, constraints) : 0);

    Header.checkRoom(input, lines::fault, vertices, "vertices", 1);
    header = Header.check(input, lines::fault, vertices, edges, "edges", 2);
    bothWays = new Header(input, header.vertices(), 2 * edges, "neighbours");
    arcs = new Arcs(header.vertices(), false, options.oneWay());
  }

  public static Network read(Input input, Options options) throws IOException {
    options.requireUnnamedWeight(input);
    MetisReader reader = new MetisReader(input, input.lines(), options);
    Network network = reader.read().withIdsFrom(1);
    reader.arcs.warnOfClosed(input);
    return network;
  }

  /**
   * Returns whether a {@linkplain Input#isShort short} input is valid METIS, without using it up.
   */
  public static boolean accepts(Input input, Options options) throws IOException {
    try {
      MetisReader reader = new MetisReader(input, input.preview(), options);
      reader.read();
      return reader.listsEachEdgeTwice();
    } catch (InputException somethingElse) {
      return false;
    }
  }

  private boolean listsEachEdgeTwice() {
    return arcs.count() == bothWays.entries() && symmetry.holds();
  }

  private Network read() throws IOException {
    int v = 0;
    while (lines.next()) {
      boolean filled = lines.nextField();
      if (filled && (lines.initial() == '%' || lines.initial() == '#')) {
        continue;
      }
      if (v < header.vertices()) {
        lines.rewind();
        readVertex(v++);
      } else if (filled) {
        throw lines.fault(
            "more lines than the " + v + " vertices declared; in METIS a blank line is a vertex");
      }
    }
    String weights = edgeWeights ? "edge weights" : null;
    // Editors drop the blank lines of isolated last vertices, and then the totals still agree.
    if (listsEachEdgeTwice()) {
      return arcs.build("METIS", "undirected", weights);
    }
    new Header(input, v, header.vertices(), "lines of vertices").checkTotal(v);
    if (arcs.count() == bothWays.entries()) {
      throw input.fault(
          "an edge is listed at only one of its ends, or with two weights"
              + (edgeWeights && !options.unweighted() ? Weights.WAY_OUT : ""));
    }
    if (arcs.count() != header.entries()) {
      throw input.fault(
          (header.entries() + " edges declared, which makes " + bothWays.entries())
              + (" neighbours, but " + arcs.count() + " found"));
    }
    String format = "METIS with arcs in place of edges";
    Network directed = arcs.build(format, weights);
    return options.undirected() ? Arcs.of(directed, options).build(format, weights) : directed;
  }

  private void readVertex(int v) throws InputException {
    for (long i = 0; i < vertexValues; i++) {
      lines.expect("the vertex size or weight that the header's format code announces");
      lines.integer("the vertex size or weight");
    }
    while (lines.nextField()) {
      int neighbour = header.vertex(lines);
      long weight = 1;
      if (edgeWeights) {
        lines.expect("the weight of the last edge");
        weight = options.unweighted() ? 1 : Weights.of(lines);
      }
      arcs.add(v, neighbour, weight);
      symmetry.add(v, neighbour, weight);
    }
    bothWays.checkSoFar(arcs.count());
  }
}
