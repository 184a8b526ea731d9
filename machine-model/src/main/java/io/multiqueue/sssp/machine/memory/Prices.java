package io.multiqueue.sssp.machine.memory;

/**
 * What things cost on a current server's core, in ns. One set serves all designs and machines;
 * docs/machine.md says where it comes from.
 */
public final class Prices {
  /** A step is about one instruction that waits for nothing. */
  static final double STEP = Double.parseDouble(System.getProperty("STEP", "0.105"));

  static final double WRONG_BRANCH = Double.parseDouble(System.getProperty("WRONG_BRANCH", "10"));

  /** A load whose address came from the one before it, even if it hits the cache. */
  static final double CHAINED_LOAD = Double.parseDouble(System.getProperty("CHAINED_LOAD", "2"));

  /** An atomic operation or a fence, on a line that the core holds. */
  static final double ATOMIC = Double.parseDouble(System.getProperty("ATOMIC", "5"));

  /** A line that has left the core's own cache comes from the shared one. */
  static final double SHARED_CACHE = Double.parseDouble(System.getProperty("SHARED_CACHE", "12"));

  static final double MAIN_MEMORY = Double.parseDouble(System.getProperty("MAIN_MEMORY", "90"));

  /** So many misses that do not depend on each other are under way at once. */
  static final double OVERLAP = Double.parseDouble(System.getProperty("OVERLAP", "8"));

  /** The steps that a core runs ahead of a load that it waits for. */
  static final double WINDOW = Double.parseDouble(System.getProperty("WINDOW", "150"));

  static final int LINE_BITS = 6;

  /** A core's own cache has 1 MB. */
  static final int OWN_LINES = 1 << 14;

  /** What a solve can keep of its graph and labels in the shared cache. */
  static final double SHARED_BYTES = Double.parseDouble(System.getProperty("SHARED_BYTES", "32e6"));

  /** One round of a spin loop. */
  public static final double PAUSE = Double.parseDouble(System.getProperty("PAUSE", "25"));

  /** Offering the core to other threads, if there are none. */
  public static final double YIELD = Double.parseDouble(System.getProperty("YIELD", "300"));

  /** From the call that wakes a sleeping thread to its first step. */
  public static final double WAKE = Double.parseDouble(System.getProperty("WAKE", "30000"));

  private Prices() {}
}
