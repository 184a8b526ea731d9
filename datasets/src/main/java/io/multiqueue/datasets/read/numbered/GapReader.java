package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Binary;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Options;
import java.io.IOException;

/**
 * Reads the serialised graphs of the GAP benchmark. A byte says whether the graph is directed. Then
 * come the numbers of arcs and of vertices, the offsets, and the arcs; a directed graph has the
 * last two once more, for its incoming arcs. In a {@code .wsg} file each head has its weight behind
 * it.
 */
public final class GapReader {
  private static final int HEADER_BYTES = 1 + 2 * Long.BYTES;

  private GapReader() {}

  /**
   * Reads the whole input. Nothing in it says whether it has weights. Unless the user has named the
   * format, its length decides, and else its name.
   */
  public static Network read(Input input, boolean wsg, Options options) throws IOException {
    options.requireUnnamedWeight(input);
    if (input.binary() != Binary.WSG) {
      throw input.fault("does not begin like a serialised graph of GAP");
    }
    LittleEndian in = new LittleEndian(input);
    boolean directed = in.readByte() == 1;
    long arcCount = in.readCount();
    long vertices = in.readCount();

    Header.checkRoom(input, input::fault, vertices, "vertices", Long.BYTES);
    Header header = Header.check(input, input::fault, vertices, arcCount, "arcs", Integer.BYTES);
    int copies = directed ? 2 : 1;
    boolean weighted = options.formatGiven() ? wsg : isWeighted(input, header, copies);

    int[] firstArc = new int[header.vertices() + 1];
    in.readOffsets(firstArc, 0);
    long[] arcs = new long[(int) arcCount];
    if (weighted) {
      in.readLongs(arcs);
    } else {
      in.readHalves(arcs, 0);
    }
    if (!weighted || options.unweighted()) {
      LittleEndian.setWeightsToOne(arcs);
    }
    if (input.size() != HEADER_BYTES + copies * bytes(header, weighted)) {
      in.skip(directed ? bytes(header, weighted) : 0);
      in.expectEnd();
    }
    return LittleEndian.finish(
        in.network(firstArc, arcs),
        weighted ? "GAP .wsg" : "GAP .sg",
        !directed,
        weighted,
        options);
  }

  private static boolean isWeighted(Input input, Header header, int copies) throws InputException {
    for (boolean weighted : new boolean[] {true, false}) {
      // A .wsg that is cut short may have just the length of an .sg.
      if (input.size() == HEADER_BYTES + copies * bytes(header, weighted)
          && (weighted || !input.extension().equals("wsg"))) {
        return weighted;
      }
    }
    if (!input.extension().equals("sg") && !input.extension().equals("wsg")) {
      throw input.fault(
          "a graph of GAP, which does not say if it has weights; say --graph-format sg or wsg");
    }
    return input.extension().equals("wsg");
  }

  /** Returns the length of the offsets and the arcs. */
  private static long bytes(Header header, boolean weighted) {
    return Long.BYTES * (header.vertices() + 1L)
        + (weighted ? Long.BYTES : Integer.BYTES) * header.entries();
  }
}
