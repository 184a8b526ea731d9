package io.multiqueue.sssp.engine;

/**
 * The number of cores that the process may use. The JVM answers for the thread that asks, and so
 * tells a pinned thread that there is one. This class keeps the answer from before any pinning.
 */
public final class Cores {
  private static final int COUNT = Runtime.getRuntime().availableProcessors();

  private Cores() {}

  /** Makes sure that the cores are counted. Call it before a thread is pinned. */
  public static void remember() {
    // The first call initialises the class.
  }

  public static int count() {
    return COUNT;
  }
}
