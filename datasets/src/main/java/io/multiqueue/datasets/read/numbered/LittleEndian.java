package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the arrays of a binary graph, whose numbers begin with their lowest byte. */
final class LittleEndian {
  private static final int BLOCK = 1 << 13;

  private final Input input;
  private final byte[] bytes = new byte[BLOCK * Long.BYTES];
  private final ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private final int[] ints = new int[BLOCK];
  private final long[] longs = new long[BLOCK];

  LittleEndian(Input input) {
    this.input = input;
  }

  private ByteBuffer next(int count) throws IOException {
    if (input.stream().readNBytes(bytes, 0, count) < count) {
      throw input.fault("it ends before its arrays do; the file is cut short");
    }
    return buffer.clear();
  }

  int readByte() throws IOException {
    return next(1).get();
  }

  /** Reads a count. One that does not fit 63 bits is past every limit. */
  long readCount() throws IOException {
    long count = next(Long.BYTES).getLong();
    return count < 0 ? Long.MAX_VALUE : count;
  }

  /** Fills an array with numbers of eight bytes. */
  void readLongs(long[] into) throws IOException {
    for (int done = 0, count; done < into.length; done += count) {
      count = Math.min(BLOCK, into.length - done);
      next(count * Long.BYTES).asLongBuffer().get(into, done, count);
    }
  }

  /** Fills an array from some place on with offsets of eight bytes. */
  void readOffsets(int[] into, int from) throws IOException {
    for (int done = from, count; done < into.length; done += count) {
      count = Math.min(BLOCK, into.length - done);
      next(count * Long.BYTES).asLongBuffer().get(longs, 0, count);
      if (!narrow(longs, count, into, done)) {
        throw input.fault("an offset lies beyond the arcs; the file is damaged");
      }
    }
  }

  private static boolean narrow(long[] wide, int count, int[] into, int at) {
    long all = 0;
    for (int i = 0; i < count; i++) {
      all |= wide[i];
      into[at + i] = (int) wide[i];
    }
    return all >>> 31 == 0;
  }

  /**
   * Reads numbers of four bytes into one half of each entry, which is the low one for a shift of 0.
   */
  void readHalves(long[] into, int shift) throws IOException {
    for (int done = 0, count; done < into.length; done += count) {
      count = Math.min(BLOCK, into.length - done);
      next(count * Integer.BYTES).asIntBuffer().get(ints, 0, count);
      merge(ints, count, into, done, shift);
    }
  }

  private static void merge(int[] halves, int count, long[] into, int at, int shift) {
    for (int i = 0; i < count; i++) {
      into[at + i] |= (halves[i] & 0xFFFF_FFFFL) << shift;
    }
  }

  void skip(long count) throws IOException {
    for (long left = count; left > 0; left -= bytes.length) {
      next((int) Math.min(left, bytes.length));
    }
  }

  void expectEnd() throws IOException {
    if (input.stream().read() >= 0) {
      throw input.fault("it is longer than its header says; it is damaged, or in another format");
    }
  }

  /** Makes the network of the arrays, as {@link Network#wrap} takes them. */
  Network network(int[] firstArc, long[] arcs) throws InputException {
    try {
      return Network.wrap(firstArc, arcs);
    } catch (IllegalArgumentException damaged) {
      String cause = String.valueOf(damaged.getMessage());
      throw input.fault(cause + (cause.contains("weight") ? Weights.WAY_OUT : ""));
    }
  }

  static void setWeightsToOne(long[] arcs) {
    for (int arc = 0; arc < arcs.length; arc++) {
      arcs[arc] = 1L << 32 | (arcs[arc] & 0xFFFF_FFFFL);
    }
  }

  /**
   * Describes a network of such arrays, and lets its arcs lead both ways if the user wants that.
   */
  static Network finish(
      Network network, String format, boolean symmetric, boolean weighted, Options options) {
    String weights = weighted && !options.unweighted() ? "arc weights" : null;
    if (options.undirected() && !symmetric) {
      return Arcs.of(network, options).build(format, weights);
    }
    return Arcs.described(network, format, symmetric ? "undirected" : "directed", weights);
  }
}
