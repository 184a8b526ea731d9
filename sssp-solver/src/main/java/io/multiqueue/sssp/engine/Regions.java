package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Rng;

/**
 * Deals the vertices out to owners, in regions of consecutive numbers. The graph is not looked at:
 * an owner is a hash of the region's number, so that neighbouring regions have different ones.
 */
public final class Regions {
  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final int SAMPLES = 512;

  private final int owners;
  private final int bits;

  /** The hashes, since looking one up is faster than computing it for every arc. */
  private final char[] ownerOfRegion;

  /** A region's size is a power of two. */
  public Regions(int owners, int size, int vertices) {
    this.owners = owners;
    bits = Integer.numberOfTrailingZeros(size);
    ownerOfRegion = new char[(vertices >>> bits) + 1];
    for (int region = 0; region < ownerOfRegion.length; region++) {
      ownerOfRegion[region] = hash(region, owners);
    }
  }

  private static char hash(int region, int owners) {
    return (char) ((Integer.toUnsignedLong(region * GOLDEN_RATIO) * owners) >>> 32);
  }

  int size() {
    return 1 << bits;
  }

  public int owners() {
    return owners;
  }

  public int ownerOf(int vertex) {
    return ownerOfRegion[vertex >>> bits];
  }

  /** Returns all ones if the vertex is not this owner's, and else zero. */
  int foreignMask(int vertex, int owner) {
    return -(ownerOf(vertex) ^ owner) >> 31;
  }

  /**
   * Estimates the share of the arcs that lead to another owner, from one arc each of some vertices.
   */
  public static double crossingShare(int owners, int size, Network network) {
    Rng random = new Rng(0, 0);
    double arcs = 0;
    double crossing = 0;
    for (int i = 0; i < SAMPLES; i++) {
      int tail = random.nextInt(network.vertexCount());
      int degree = network.firstArc(tail + 1) - network.firstArc(tail);
      if (degree > 0) {
        int head = network.head(network.firstArc(tail) + random.nextInt(degree));
        arcs += degree;
        crossing += hash(head / size, owners) == hash(tail / size, owners) ? 0 : degree;
      }
    }
    return arcs == 0 ? 0 : crossing / arcs;
  }
}
