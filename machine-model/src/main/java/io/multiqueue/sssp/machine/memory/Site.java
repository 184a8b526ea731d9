package io.multiqueue.sssp.machine.memory;

import io.multiqueue.internal.Rng;

/**
 * A place in the code that touches memory or branches, as one int: a hash of the place above three
 * flags.
 */
public final class Site {
  /** The address depends on what the same place loaded before, as on the way down a heap. */
  public static final int CHAINED = 1;

  /** The code keeps the threads' books, and is no part of the queue. */
  public static final int BOOKKEEPING = 2;

  /** The code is a guest's, whose locks the model may not know. */
  public static final int GUEST = 4;

  private static final int FLAG_BITS = 3;

  private Site() {}

  /** Returns the same for a place on every computer. */
  public static int of(String method, int instruction, int flags) {
    return (int) Rng.hash(31L * method.hashCode() + instruction) << FLAG_BITS | flags;
  }

  /** Returns a place for the second access of one instruction. */
  public static int next(int site) {
    return site + (1 << FLAG_BITS);
  }

  static int hash(int site) {
    return site >>> FLAG_BITS;
  }
}
