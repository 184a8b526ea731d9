package io.multiqueue.sssp.design.tuned;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Says who owns each run of consecutive vertices. A region gets its owner when the search first
 * comes to it, and keeps that for the phase.
 */
final class Regions {
  /** A region has 2 to the power of this many vertices. */
  final int bits;

  /** Each region's owner plus one. */
  private final AtomicIntegerArray claims;

  /** The size is a power of two. */
  Regions(int size, int vertices) {
    bits = Integer.numberOfTrailingZeros(size);
    claims = new AtomicIntegerArray((vertices >>> bits) + 1);
  }

  int count() {
    return claims.length();
  }

  /** Returns the owner, or {@link Peers#NOBODY}. */
  int ownerOf(int region) {
    return claims.get(region) - 1;
  }

  /** Gives a region to an owner unless it has one by now, and returns the one that it has. */
  int assign(int region, int owner) {
    int earlier = claims.compareAndExchange(region, 0, owner + 1);
    return earlier == 0 ? owner : earlier - 1;
  }
}
