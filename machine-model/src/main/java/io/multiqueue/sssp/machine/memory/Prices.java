package io.multiqueue.sssp.machine.memory;

/**
 * What things cost on a current server's core, in ns. One set serves all designs and machines;
 * docs/machine.md says where it comes from.
 */
public final class Prices {
  /** A step is about one instruction that waits for nothing. */
  static final double STEP = 0.105;

  static final double WRONG_BRANCH = 10;

  /** A load whose address came from the one before it, even if it hits the cache. */
  static final double CHAINED_LOAD = 2;

  /** An atomic operation or a fence, on a line that the core holds. */
  static final double ATOMIC = 5;

  /** A line that has left the core's own cache comes from the shared one. */
  static final double SHARED_CACHE = 12;

  static final double MAIN_MEMORY = 90;

  /** So many misses that do not depend on each other are under way at once. */
  static final double OVERLAP = 8;

  /** The steps that a core runs ahead of a load that it waits for. */
  static final double WINDOW = 150;

  static final int LINE_BITS = 6;

  /** A core's own cache has 1 MB. */
  static final int OWN_LINES = 1 << 14;

  /** What a solve can keep of its graph and labels in the shared cache. */
  static final double SHARED_BYTES = 32e6;

  /** One round of a spin loop. */
  public static final double PAUSE = 25;

  /** Offering the core to other threads, if there are none. */
  public static final double YIELD = 300;

  /** From the call that wakes a sleeping thread to its first step. */
  public static final double WAKE = 30000;

  private Prices() {}
}
