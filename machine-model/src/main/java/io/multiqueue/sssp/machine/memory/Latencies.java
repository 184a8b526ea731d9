package io.multiqueue.sssp.machine.memory;

import io.multiqueue.sssp.machine.Topology;
import java.util.Arrays;

/** The latency between any two cores, which are numbered one group after the other. */
final class Latencies {

  /** For each core, its place in each level of groups, the innermost in the lowest bits. */
  private final long[] places;

  /** The latency between two cores by the highest bit in which their places differ. */
  private final double[] byHighestBit = new double[Long.SIZE];

  Latencies(Topology topology) {
    places = new long[topology.cores()];
    int bit = 0;
    int inner = 1;
    for (int level = 0; level < topology.latencies().size(); level++) {
      int size = topology.groups().get(topology.groups().size() - 1 - level);
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
      for (int core = 0; core < places.length; core++) {
        places[core] |= (long) (core / inner % size) << bit;
      }
      Arrays.fill(byHighestBit, bit, bit + bits, topology.latencies().get(level));
      bit += bits;
      inner *= size;
    }
  }

  /** The cores must differ. */
  double between(int one, int other) {
    return byHighestBit[Long.SIZE - 1 - Long.numberOfLeadingZeros(places[one] ^ places[other])];
  }
}
