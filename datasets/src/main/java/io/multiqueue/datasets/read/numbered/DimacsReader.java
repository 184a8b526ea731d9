package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.io.ParallelLines;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;

/** Reads the two formats called {@code .gr}: DIMACS arcs and PACE edges. */
public final class DimacsReader implements ParallelLines.Parser<Arcs> {
  /** The problems that share the graph format. */
  public static final String PACE_PROBLEMS = "tw|td|tdp|tww|cep|ds";

  private final Options options;
  final Lines lines;
  private final boolean pace;
  final Header header;

  /** Reads as far as the problem line. */
  private DimacsReader(Input input, boolean pace, Options options) throws IOException {

    this.options = options;
    this.pace = pace;
    options.requireUnnamedWeight(input);
    lines = input.lines();
    String expected = pace ? "p tw VERTICES EDGES" : "p sp VERTICES ARCS";
    ProblemLine.find(input, lines, expected);
    if (lines.is("aux")) {
      throw lines.fault("this file holds coordinates or sources; the graph is in the .gr file");
    }
    if (pace ? !lines.isOneOf(PACE_PROBLEMS) : !lines.is("sp")) {
      throw lines.fault("a problem of kind " + lines.shown() + "; expected '" + expected + "'");
    }
    String noun = pace ? "edges" : "arcs";
    long vertices = Header.count(lines, "the number of vertices");
    long entries = Header.count(lines, "the number of " + noun);
    lines.expectEnd();
    header = Header.check(input, lines::fault, vertices, entries, noun, pace ? 4 : 8);
  }

  public static Network read(Input input, boolean pace, Options options) throws IOException {
    DimacsReader reader = new DimacsReader(input, pace, options);
    return options.throughJGraphT() && !pace ? JGraphTDimacs.read(reader) : reader.read();
  }

  private Network read() throws IOException {
    Arcs arcs = newArcs();
    header.readEntries(lines, this, arcs);
    return arcs.build(pace ? "PACE" : "DIMACS", pace ? null : "arc weights").withIdsFrom(1);
  }

  Arcs newArcs() {
    return new Arcs(header.vertices(), pace, options);
  }

  @Override
  public Arcs parse(Lines block) throws IOException {
    Arcs part = newArcs();
    long[] arc = new long[3];
    while (nextArc(block, arc)) {
      part.add((int) arc[0] - 1, (int) arc[1] - 1, arc[2]);
    }
    return part;
  }

  /** Stores the next arc's tail and head, as checked ids, and its weight; false at the end. */
  boolean nextArc(Lines text, long[] arc) throws IOException {
    if ((pace || !text.nextPlain('a', arc)) && !nextLooseArc(text, arc)) {
      return false;
    }
    header.vertex(arc[0], text);
    header.vertex(arc[1], text);
    return true;
  }

  private boolean nextLooseArc(Lines line, long[] arc) throws IOException {
    do {
      if (!line.nextFilled()) {
        return false;
      }
    } while (ProblemLine.isComment(line));
    if (line.is("p")) {
      throw line.fault("a second 'p' line");
    }
    if (!pace) {
      if (!line.is("a")) {
        throw line.fault("expected 'a TAIL HEAD WEIGHT', found " + line.shown());
      }
      line.expect("the tail");
    }
    arc[0] = line.integer("the vertex id");
    line.expect("the head");
    arc[1] = line.integer("the vertex id");
    arc[2] = 1;
    if (!pace) {
      line.expect("the weight");
      arc[2] = options.unweighted() ? 1 : Weights.of(line);
    }
    line.expectEnd();
    return true;
  }
}
