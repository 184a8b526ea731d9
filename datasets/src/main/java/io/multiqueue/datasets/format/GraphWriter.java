package io.multiqueue.datasets.format;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.FormulaGuard;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.numbered.DimacsAuxiliary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;

/**
 * Writes a network with every arc in its order. DIMACS and Matrix Market number the vertices from
 * 1, and the formats of Galois, GAP and PBBS from 0. Only CSV keeps other ids, but it cannot hold a
 * vertex without arcs. Text is in UTF-8, and no method closes its stream.
 */
public final class GraphWriter {
  private static final int PROGRESS_STEP = 1 << 14;

  private final Network network;
  private final Progress progress;

  /** Makes a writer that tells {@code progress} how many vertices are done. */
  public GraphWriter(Network network, Progress progress) {
    this.network = network;
    this.progress = progress;
  }

  /**
   * Writes a DIMACS {@code .gr} file.
   *
   * @throws IllegalArgumentException if the weights are real, which the format does not allow
   * @throws IOException if the stream fails
   */
  public void writeDimacs(OutputStream stream) throws IOException {
    if (network.hasRealWeights()) {
      throw new IllegalArgumentException("DIMACS holds only integer weights");
    }
    TextOutput out = new TextOutput(stream);
    out.put("c ").put(origin()).put("\np sp ").put(network.vertexCount()).put(' ');
    out.put(network.arcCount()).put('\n');
    numberedArcs(out, true);
  }

  /**
   * Writes a general matrix in coordinate format. Parallel arcs become repeated entries.
   *
   * @throws IOException if the stream fails
   */
  public void writeMatrixMarket(OutputStream stream) throws IOException {
    TextOutput out = new TextOutput(stream);
    out.put("%%MatrixMarket matrix coordinate ").put(network.hasRealWeights() ? "real" : "integer");
    out.put(" general\n% ").put(origin()).put('\n').put(network.vertexCount()).put(' ');
    out.put(network.vertexCount()).put(' ').put(network.arcCount()).put('\n');
    numberedArcs(out, false);
  }

  /**
   * Writes the binary {@code .gr} of Galois.
   *
   * @throws IllegalArgumentException unless all weights are integers below 2<sup>31</sup>
   * @throws IOException if the stream fails
   */
  public void writeGalois(OutputStream stream) throws IOException {
    new SolverFiles(network, progress, stream).writeGalois();
  }

  /**
   * Writes GAP's {@code .wsg}.
   *
   * @throws IllegalArgumentException unless all weights are integers below 2<sup>31</sup>
   * @throws IOException if the stream fails
   */
  public void writeWsg(OutputStream stream) throws IOException {
    new SolverFiles(network, progress, stream).writeGap(true);
  }

  /**
   * Writes GAP's {@code .sg}, which has no weights.
   *
   * @throws IllegalArgumentException unless all weights are 1
   * @throws IOException if the stream fails
   */
  public void writeSg(OutputStream stream) throws IOException {
    if (IntStream.range(0, network.arcCount()).anyMatch(arc -> network.weightBits(arc) != 1)) {
      throw new IllegalArgumentException("an .sg file holds no weights");
    }
    new SolverFiles(network, progress, stream).writeGap(false);
  }

  /**
   * Writes the weighted adjacency graph of PBBS.
   *
   * @throws IllegalArgumentException unless all weights are integers below 2<sup>31</sup>
   * @throws IOException if the stream fails
   */
  public void writePbbs(OutputStream stream) throws IOException {
    new SolverFiles(network, progress, stream).writePbbs();
  }

  private void numberedArcs(TextOutput out, boolean tagged) throws IOException {
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        if (tagged) {
          out.put('a').put(' ');
        }
        weight(out.put(v + 1).put(' ').put(network.head(arc) + 1).put(' '), arc);
      }
      report(v);
    }
    out.flush();
  }

  /**
   * Writes the columns source, target and weight. An id that a spreadsheet would take for a formula
   * gets an apostrophe, which {@link GraphReader} removes.
   *
   * @throws IllegalArgumentException for an id that would not read back, such as one with outer
   *     blanks or a line break
   * @throws IOException if the stream fails
   */
  public void writeCsv(OutputStream stream) throws IOException {
    TextOutput out = new TextOutput(stream).put("source,target,weight\n");
    for (int v = 0; v < network.vertexCount(); v++) {
      String tail = cell(v);
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        weight(out.put(tail).put(',').put(cell(network.head(arc))).put(','), arc);
      }
      report(v);
    }
    out.flush();
  }

  /**
   * Writes a CSV table of each vertex's number in DIMACS and Matrix Market, and its id.
   *
   * @throws IllegalArgumentException for an id that {@link #writeCsv} refuses
   * @throws IOException if the stream fails
   */
  public void writeIds(OutputStream stream) throws IOException {
    writeIds(stream, 1);
  }

  /**
   * Likewise, for a format that numbers the vertices from {@code first}.
   *
   * @throws IllegalArgumentException for an id that {@link #writeCsv} refuses
   * @throws IOException if the stream fails
   */
  public void writeIds(OutputStream stream, int first) throws IOException {
    TextOutput out = new TextOutput(stream).put("number,id\n");
    for (int v = 0; v < network.vertexCount(); v++) {
      out.put(v + first).put(',').put(cell(v)).put('\n');
    }
    out.flush();
  }

  /**
   * Writes a DIMACS {@code .co} file; degrees are rounded to millionths.
   *
   * @throws java.util.NoSuchElementException if the network has no coordinates
   * @throws IOException if the stream fails
   */
  public void writeCoordinates(OutputStream stream) throws IOException {
    Coordinates places = network.coordinates().orElseThrow();
    boolean degrees = places.geographic();
    TextOutput out = new TextOutput(stream);
    out.put(
        degrees ? "c longitude and latitude in millionths of a degree\n" : "c points of a plane\n");
    out.put("p aux sp co ").put(network.vertexCount()).put('\n');
    for (int v = 0; v < network.vertexCount(); v++) {
      out.put('v').put(' ').put(v + 1).put(' ').putReal(stored(places.x(v), degrees));
      out.put(' ').putReal(stored(places.y(v), degrees)).put('\n');
      report(v);
    }
    out.flush();
  }

  private static double stored(double coordinate, boolean degrees) {
    return degrees ? Math.rint(coordinate * DimacsAuxiliary.MICRODEGREES) : coordinate;
  }

  private void weight(TextOutput out, int arc) throws IOException {
    long bits = network.weightBits(arc);
    (network.hasRealWeights() ? out.putReal(Double.longBitsToDouble(bits)) : out.put(bits))
        .put('\n');
  }

  private String cell(int v) {
    String id = network.id(v);
    if (Longs.tryParse(id) != null) {
      return id;
    }
    if (id.isEmpty()
        || !Names.id(id).equals(id)
        || !CharMatcher.whitespace().trimFrom(id).equals(id)
        || CharMatcher.javaIsoControl().matchesAnyOf(id)) {
      throw new IllegalArgumentException(
          "the id " + Lines.shown(id) + " would not read back from CSV");
    }
    return '"' + FormulaGuard.add(id).replace("\"", "\"\"") + '"';
  }

  private String origin() {
    return "From: " + CharMatcher.javaIsoControl().replaceFrom(network.description(), ' ');
  }

  private void report(int v) {
    if (v % PROGRESS_STEP == 0) {
      progress.update(v, network.vertexCount());
    }
  }
}
