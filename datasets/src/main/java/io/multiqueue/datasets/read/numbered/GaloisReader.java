package io.multiqueue.datasets.read.numbered;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.io.Binary;
import io.multiqueue.datasets.io.Input;
import io.multiqueue.datasets.io.Lines;
import io.multiqueue.datasets.read.Arcs;
import io.multiqueue.datasets.read.Options;
import io.multiqueue.datasets.read.Weights;
import java.io.IOException;
import java.util.Arrays;

/**
 * Reads the binary {@code .gr} of Galois: the version, the size of a weight, the numbers of
 * vertices and arcs, where each vertex's arcs end, the heads, and from the next multiple of eight
 * bytes the weights. The file does not say whether those are unsigned integers or reals.
 */
public final class GaloisReader {
  /**
   * The bits of the least normal float. No real weight but 0 is below it, and most integers are.
   */
  private static final long LEAST_FLOAT = Float.floatToIntBits(Float.MIN_NORMAL);

  private static final long LEAST_DOUBLE = Double.doubleToLongBits(Double.MIN_NORMAL);
  private static final String FORMAT = "Galois";

  private GaloisReader() {}

  public static Network read(Input input, Options options) throws IOException {
    if (input.binary() != Binary.GALOIS) {
      throw input.fault("does not begin like a binary graph of Galois");
    }
    boolean real = "real".equalsIgnoreCase(options.weight());
    boolean integer = "integer".equalsIgnoreCase(options.weight());
    if (options.weight() != null && !real && !integer && !options.unweighted()) {
      throw input.fault(
          "--weight is integer, real or none for Galois, not " + Lines.shown(options.weight()));
    }
    LittleEndian in = new LittleEndian(input);
    if (in.readCount() != 1) {
      // Galois writes version 2 only for more than 2^32 vertices.
      throw input.fault("version 2 of Galois's format, whose vertex ids have 64 bits, is not read");
    }
    int weightBytes = (int) in.readCount();
    if (weightBytes != 0
        && weightBytes != Integer.BYTES
        && weightBytes != Long.BYTES
        && !options.unweighted()) {
      throw input.fault(
          "each arc has " + weightBytes + " bytes of data, which is no number; say --weight none");
    }
    long vertices = in.readCount();
    long arcCount = in.readCount();

    Header.checkRoom(input, input::fault, vertices, "vertices", Long.BYTES);
    Header header = Header.check(input, input::fault, vertices, arcCount, "arcs", Integer.BYTES);

    int[] firstArc = new int[header.vertices() + 1];
    in.readOffsets(firstArc, 1);
    long[] arcs = new long[(int) arcCount];
    in.readHalves(arcs, 0);
    Network network;
    if (weightBytes == 0 || options.unweighted()) {
      skipWeights(in, input, weightBytes, arcCount);
      LittleEndian.setWeightsToOne(arcs);
      network = in.network(firstArc, arcs);
    } else {
      in.skip(arcCount % 2 * Integer.BYTES);
      network = withWeights(in, input, firstArc, arcs, weightBytes, options);
      if (options.weight() == null) {
        warnIfReal(input, network, weightBytes == Integer.BYTES ? LEAST_FLOAT : LEAST_DOUBLE);
      }
    }
    in.expectEnd();
    return LittleEndian.finish(network, FORMAT, false, weightBytes > 0, options);
  }

  private static void skipWeights(LittleEndian in, Input input, int weightBytes, long arcs)
      throws IOException {
    // Some programs leave out the padding where no weights follow it.
    input.stream().readNBytes((int) (arcs % 2) * Integer.BYTES);
    in.skip(weightBytes * arcs);
  }

  private static Network withWeights(
      LittleEndian in, Input input, int[] firstArc, long[] arcs, int weightBytes, Options options)
      throws IOException {
    boolean real = "real".equalsIgnoreCase(options.weight());
    long[] weights;
    if (weightBytes == Integer.BYTES) {
      in.readHalves(arcs, Integer.SIZE);
      if (!real && areBelowTwoToThe31(arcs)) {
        return in.network(firstArc, arcs);
      }
      weights = Arrays.stream(arcs).map(arc -> arc >>> Integer.SIZE).toArray();
      LittleEndian.setWeightsToOne(arcs);
    } else {
      weights = new long[arcs.length];
      in.readLongs(weights);
    }
    Network shape = in.network(firstArc, arcs);
    Arcs edges = new Arcs(shape.vertexCount(), false, options.oneWay());
    for (int v = 0; v < shape.vertexCount(); v++) {
      for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
        long bits = weights[arc];
        double asReal =
            weightBytes == Integer.BYTES
                ? Float.intBitsToFloat((int) bits)
                : Double.longBitsToDouble(bits);
        if (real ? !(asReal >= 0) : bits < 0) {
          String weight =
              real
                  ? asReal + ", which is no length"
                  : Long.toUnsignedString(bits) + ", which does not fit 63 bits";
          throw input.fault("arc " + arc + " has the weight " + weight + Weights.WAY_OUT);
        }
        edges.add(v, shape.head(arc), real ? Weights.ofReal(asReal) : bits);
      }
    }
    edges.warnOfClosed(input);
    return edges.builder().build();
  }

  /** Only such weights fit into the upper halves of a network's arcs. */
  private static boolean areBelowTwoToThe31(long[] arcs) {
    long all = 0;
    for (long arc : arcs) {
      all |= arc;
    }
    return all >= 0;
  }

  private static void warnIfReal(Input input, Network network, long leastReal) {
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (network.weightBits(arc) > 0 && network.weightBits(arc) < leastReal) {
        return;
      }
    }
    if (network.maxWeightBits() > 0) {
      input.warn(
          "the weights were read as integers, but all are so large that they may be reals;"
              + " say --weight real or --weight integer");
    }
  }
}
