package io.multiqueue.datasets.format;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Writes the formats of the C++ solvers. All three store a graph as offsets and arcs, numbered from
 * 0.
 */
final class SolverFiles {
  private static final int PROGRESS_STEP = 1 << 16;

  private final Network network;
  private final Progress progress;
  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  /** Refuses weights that those programs would not read back. */
  SolverFiles(Network network, Progress progress, OutputStream out) {
    if (network.hasRealWeights() || network.maxWeightBits() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("this format holds only integer weights below 2^31");
    }
    this.network = network;
    this.progress = progress;
    this.out = out;
  }

  void writeGalois() throws IOException {
    room()
        .putLong(1)
        .putLong(Integer.BYTES)
        .putLong(network.vertexCount())
        .putLong(network.arcCount());
    for (int v = 1; v <= network.vertexCount(); v++) {
      room().putLong(network.firstArc(v));
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      room().putInt(network.head(arc));
    }
    if (network.arcCount() % 2 == 1) {
      room().putInt(0);
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      room().putInt((int) network.weightBits(arc));
      report(arc);
    }
    flush();
  }

  /** Writes a directed graph, which GAP wants with its incoming arcs too. */
  void writeGap(boolean weighted) throws IOException {
    room().put((byte) 1).putLong(network.arcCount()).putLong(network.vertexCount());
    writeGapArcs(network, weighted);
    NetworkBuilder incoming = new NetworkBuilder(network.vertexCount());
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        incoming.addArc(network.head(arc), v, network.weightBits(arc));
        report(arc);
      }
    }
    writeGapArcs(incoming.build(), weighted);
    flush();
  }

  private void writeGapArcs(Network arcs, boolean weighted) throws IOException {
    for (int v = 0; v <= arcs.vertexCount(); v++) {
      room().putLong(arcs.firstArc(v));
    }
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      room().putInt(arcs.head(arc));
      if (weighted) {
        buffer.putInt((int) arcs.weightBits(arc));
      }
    }
  }

  void writePbbs() throws IOException {
    TextOutput text = new TextOutput(out).put("WeightedAdjacencyGraph\n");
    text.put(network.vertexCount()).put('\n').put(network.arcCount()).put('\n');
    for (int v = 0; v < network.vertexCount(); v++) {
      text.put(network.firstArc(v)).put('\n');
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      text.put(network.head(arc)).put('\n');
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      text.put(network.weightBits(arc)).put('\n');
      report(arc);
    }
    text.flush();
  }

  /** Returns the buffer with room for a header. */
  private ByteBuffer room() throws IOException {
    if (buffer.remaining() < 4 * Long.BYTES) {
      flush();
    }
    return buffer;
  }

  private void flush() throws IOException {
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }

  private void report(int arc) {
    if (arc % PROGRESS_STEP == 0) {
      progress.update(arc, network.arcCount());
    }
  }
}
