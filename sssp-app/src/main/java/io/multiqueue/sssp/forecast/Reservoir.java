package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.Rng;
import java.util.Arrays;

/** A seeded, uniform sample of a stream of values, in random order. */
final class Reservoir {
  private final Rng random = new Rng(0, 0);
  private final long[] kept;
  private long seen;

  Reservoir(int capacity) {
    kept = new long[capacity];
  }

  void add(long value) {
    long slot = (long) (random.nextDouble() * (double) ++seen);
    if (slot < kept.length) {
      if (seen <= kept.length) {
        kept[(int) seen - 1] = kept[(int) slot];
      }
      kept[(int) slot] = value;
    }
  }

  long seen() {
    return seen;
  }

  long[] sample() {
    return Arrays.copyOf(kept, (int) Math.min(seen, kept.length));
  }
}
