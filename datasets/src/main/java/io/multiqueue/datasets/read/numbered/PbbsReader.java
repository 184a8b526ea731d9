package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;

/**
 * Reads the adjacency graphs of PBBS, Ligra and GBBS. After the numbers of vertices and arcs come
 * each vertex's first arc, then all heads, then all weights. Vertices are numbered from 0.
 */
public final class PbbsReader {
  public static final String TITLE = "adjacencygraph|weightedadjacencygraph";

  private final Input input;
  private final Lines lines;

  public PbbsReader(Input input) {
    this.input = input;
    lines = input.lines();
  }

  public Network read(Options options) throws IOException {
    options.requireUnnamedWeight(input);
    if (!lines.nextFilled() || !lines.isOneOf(TITLE)) {
      throw input.fault("the line 'AdjacencyGraph' or 'WeightedAdjacencyGraph' is missing");
    }
    boolean weighted = lines.is("weightedadjacencygraph");
    long vertices = number("the number of vertices", 0, Long.MAX_VALUE);
    long arcCount = number("the number of arcs", 0, Long.MAX_VALUE);

    Header.checkRoom(input, lines::fault, vertices, "vertices", 2);
    Header header = Header.check(input, lines::fault, vertices, arcCount, "arcs", 2);
    int[] firstArc = new int[header.vertices() + 1];
    for (int v = 0; v < vertices; v++) {
      firstArc[v] = (int) number("an offset", v == 0 ? 0 : firstArc[v - 1], v == 0 ? 0 : arcCount);
    }
    firstArc[header.vertices()] = (int) arcCount;
    int[] heads = new int[(int) arcCount];
    for (int arc = 0; arc < heads.length; arc++) {
      heads[arc] = (int) number("an arc's head", 0, vertices - 1);
    }
    Arcs arcs = new Arcs(header.vertices(), false, options);
    for (int v = 0; v < vertices; v++) {
      for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
        if (weighted) {
          next("a weight");
        }
        arcs.add(v, heads[arc], weighted && !options.unweighted() ? Weights.of(lines) : 1);
      }
    }
    if (lines.nextField() || lines.nextFilled()) {
      throw lines.fault(
          "more numbers than " + vertices + " vertices and " + arcCount + " arcs need");
    }
    arcs.warnOfClosed(input);
    return arcs.build("PBBS", weighted ? "arc weights" : null);
  }

  private void next(String what) throws IOException {
    if (!lines.nextField() && !lines.nextFilled()) {
      throw input.fault("it ends where " + what + " should come; the file may be cut short");
    }
  }

  private long number(String what, long least, long most) throws IOException {
    next(what);
    long number = lines.integer(what);
    if (number < least || number > most) {
      String bound = number < least ? "at least " + least : "at most " + most;
      throw lines.fault(what + " is " + number + ", but must be " + bound);
    }
    return number;
  }
}
