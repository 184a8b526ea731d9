package io.multiqueue.datasets.write;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import io.multiqueue.datasets.Coordinates;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.Progress;
import io.multiqueue.datasets.io.FormulaGuard;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Names;
import io.multiqueue.datasets.read.numbered.DimacsAuxiliary;
import java.io.IOException;
import java.io.OutputStream;

/** The layouts in which a network is written. The caller checks that the weights fit. */
public final class NetworkWriter {
  private static final int PROGRESS_STEP = 1 << 14;

  /** One of the methods below. */
  public interface Layout {
    void write(NetworkWriter to) throws IOException;
  }

  private final Network network;
  private final Progress progress;
  private final ByteOutput out;

  private NetworkWriter(Network network, Progress progress, OutputStream stream) {
    this.network = network;
    this.progress = progress;
    out = new ByteOutput(stream);
  }

  public static void write(Network network, Progress progress, OutputStream stream, Layout layout)
      throws IOException {
    NetworkWriter writer = new NetworkWriter(network, progress, stream);
    layout.write(writer);
    writer.out.flush();
  }

  public void dimacs() throws IOException {
    out.put("c ").put(origin()).put("\np sp ").put(network.vertexCount()).put(' ');
    out.put(network.arcCount()).put('\n');
    numberedArcs(true);
  }

  public void matrixMarket() throws IOException {
    out.put("%%MatrixMarket matrix coordinate ").put(network.hasRealWeights() ? "real" : "integer");
    out.put(" general\n% ").put(origin()).put('\n').put(network.vertexCount()).put(' ');
    out.put(network.vertexCount()).put(' ').put(network.arcCount()).put('\n');
    numberedArcs(false);
  }

  private void numberedArcs(boolean tagged) throws IOException {
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        if (tagged) {
          out.put('a').put(' ');
        }
        out.put(v + 1).put(' ').put(network.head(arc) + 1).put(' ');
        weight(arc);
      }
      report(v, network.vertexCount());
    }
  }

  public void csv() throws IOException {
    out.put("source,target,weight\n");
    for (int v = 0; v < network.vertexCount(); v++) {
      String tail = cell(v);
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        out.put(tail).put(',').put(cell(network.head(arc))).put(',');
        weight(arc);
      }
      report(v, network.vertexCount());
    }
  }

  public void ids(int first) throws IOException {
    out.put("number,id\n");
    for (int v = 0; v < network.vertexCount(); v++) {
      out.put(v + first).put(',').put(cell(v)).put('\n');
    }
  }

  public void coordinates() throws IOException {
    Coordinates places = network.coordinates().orElseThrow();
    boolean degrees = places.geographic();
    out.put(
        degrees ? "c longitude and latitude in millionths of a degree\n" : "c points of a plane\n");
    out.put("p aux sp co ").put(network.vertexCount()).put('\n');
    for (int v = 0; v < network.vertexCount(); v++) {
      out.put('v').put(' ').put(v + 1).put(' ').putReal(stored(places.x(v), degrees));
      out.put(' ').putReal(stored(places.y(v), degrees)).put('\n');
      report(v, network.vertexCount());
    }
  }

  private static double stored(double coordinate, boolean degrees) {
    return degrees ? Math.rint(coordinate * DimacsAuxiliary.MICRODEGREES) : coordinate;
  }

  private void weight(int arc) throws IOException {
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

  public void galois() throws IOException {
    out.putLong(1)
        .putLong(Integer.BYTES)
        .putLong(network.vertexCount())
        .putLong(network.arcCount());
    for (int v = 1; v <= network.vertexCount(); v++) {
      out.putLong(network.firstArc(v));
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      out.putInt(network.head(arc));
    }
    if (network.arcCount() % 2 == 1) {
      out.putInt(0);
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      out.putInt((int) network.weightBits(arc));
      report(arc, network.arcCount());
    }
  }

  /** Writes a directed graph, which GAP wants with its incoming arcs too. */
  public void gap(boolean weighted) throws IOException {
    out.put('\1').putLong(network.arcCount()).putLong(network.vertexCount());
    gapArcs(network, weighted);
    NetworkBuilder incoming = new NetworkBuilder(network.vertexCount());
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        incoming.addArc(network.head(arc), v, network.weightBits(arc));
        report(arc, network.arcCount());
      }
    }
    gapArcs(incoming.build(), weighted);
  }

  private void gapArcs(Network arcs, boolean weighted) throws IOException {
    for (int v = 0; v <= arcs.vertexCount(); v++) {
      out.putLong(arcs.firstArc(v));
    }
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      out.putInt(arcs.head(arc));
      if (weighted) {
        out.putInt((int) arcs.weightBits(arc));
      }
    }
  }

  public void pbbs() throws IOException {
    out.put("WeightedAdjacencyGraph\n");
    out.put(network.vertexCount()).put('\n').put(network.arcCount()).put('\n');
    for (int v = 0; v < network.vertexCount(); v++) {
      out.put(network.firstArc(v)).put('\n');
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      out.put(network.head(arc)).put('\n');
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      out.put(network.weightBits(arc)).put('\n');
      report(arc, network.arcCount());
    }
  }

  private void report(int done, int total) {
    if (done % PROGRESS_STEP == 0) {
      progress.update(done, total);
    }
  }
}
