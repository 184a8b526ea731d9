package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Points;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.IntStream;

/** Reads the files that go with a DIMACS graph: coordinates, sources and queries. */
public final class DimacsAuxiliary {
  public static final double MICRODEGREES = 1e6;

  private DimacsAuxiliary() {}

  public static Coordinates coordinates(Input input, Network network) throws IOException {
    boolean geographic = saysDegrees(input.preview());
    Lines lines = input.lines();
    long declared = header(input, lines, "co");
    int vertices = network.vertexCount();
    if (declared != vertices) {
      throw lines.fault("coordinates of " + declared + " vertices, but the graph has " + vertices);
    }
    double unit = geographic ? MICRODEGREES : 1;
    Points points = new Points(vertices, geographic);
    BitSet seen = new BitSet(vertices);
    while (nextEntry(lines, "v", "v ID X Y")) {
      int v = vertex(lines, network);
      if (seen.get(v)) {
        throw lines.fault("vertex " + lines.shown() + " has coordinates already");
      }
      seen.set(v);
      points.set(v, coordinate(lines) / unit, coordinate(lines) / unit);
      lines.expectEnd();
    }
    new Header(input, vertices, declared, "vertices").checkTotal(seen.cardinality());
    return points;
  }

  public static int[] sources(Input input, Network network) throws IOException {
    Lines lines = input.lines();
    Header header = new Header(input, network.vertexCount(), header(input, lines, "ss"), "sources");
    IntStream.Builder sources = IntStream.builder();
    long found = 0;
    while (nextEntry(lines, "s", "s ID")) {
      sources.add(vertex(lines, network));
      lines.expectEnd();
      header.checkSoFar(++found);
    }
    header.checkTotal(found);
    if (found == 0) {
      throw input.fault("names no source");
    }
    return sources.build().toArray();
  }

  /** Returns each query's source and then its target. */
  public static int[] queries(Input input, Network network) throws IOException {
    Lines lines = input.lines();
    Header header =
        new Header(input, network.vertexCount(), header(input, lines, "p2p"), "queries");
    IntStream.Builder ends = IntStream.builder();
    long found = 0;
    while (nextEntry(lines, "q", "q SOURCE TARGET")) {
      ends.add(vertex(lines, network));
      lines.expect("the target");
      ends.add(vertex(lines, network));
      lines.expectEnd();
      header.checkSoFar(++found);
    }
    header.checkTotal(found);
    return ends.build().toArray();
  }

  /** The format has no unit. The challenge's road files name TIGER, and ours name the unit. */
  private static boolean saysDegrees(Lines preview) throws IOException {
    while (preview.nextFilled() && !preview.is("v")) {
      String comment = preview.line().toLowerCase(Locale.ROOT);
      if (comment.contains("tiger") || comment.contains("millionths of a degree")) {
        return true;
      }
    }
    return false;
  }

  private static long header(Input input, Lines lines, String kind) throws IOException {
    String expected = "p aux sp " + kind + " COUNT";
    ProblemLine.find(input, lines, expected);
    if (!(lines.is("aux")
        && lines.nextField()
        && lines.is("sp")
        && lines.nextField()
        && lines.is(kind))) {
      throw lines.fault("expected '" + expected + "'");
    }
    long count = Header.count(lines, "the count");
    lines.expectEnd();
    return count;
  }

  /** Moves to the id of the next entry; false at the end. */
  private static boolean nextEntry(Lines lines, String tag, String expected) throws IOException {
    while (lines.nextFilled()) {
      if (lines.is(tag)) {
        lines.expect("the vertex id");
        return true;
      }
      if (!ProblemLine.isComment(lines)) {
        throw lines.fault("expected '" + expected + "', found " + lines.shown());
      }
    }
    return false;
  }

  private static int vertex(Lines line, Network network) throws InputException {
    int v = network.vertex(line.field()).orElse(-1);
    if (v < 0) {
      throw line.fault("the graph has no vertex " + line.shown());
    }
    return v;
  }

  private static double coordinate(Lines line) throws InputException {
    line.expect("a coordinate");
    if (line.digits() >= 0) {
      return (double) line.digits();
    }
    String text = line.field();
    double value = Weights.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw line.fault("the coordinate is no number: " + line.shown());
    }
    return value;
  }
}
