package io.multiqueue.sssp.forecast;

/**
 * Counts the vertices that the exact run settles while it only follows a few long paths. There the
 * queue is all but empty, or each vertex was inserted by one of the last few scans, and whatever
 * else the queue holds plays no part.
 */
final class LongPaths {
  private static final int MOST_PATHS = 4;

  /** So many such vertices in a row make a path long. */
  private static final int SHORTEST_PATH = 256;

  /** The places of the last scans, by their number modulo the length. */
  private final int[] lastScans = new int[MOST_PATHS];

  private int settled;
  private int inARow;
  private int onPaths;

  /**
   * Notes the next vertex that is settled.
   *
   * @param insertedAt the number of deletions before its entry was inserted
   */
  void settle(int place, int insertedAt, int queueLength) {
    int oldest = settled++ % MOST_PATHS;
    inARow = queueLength <= MOST_PATHS || insertedAt > lastScans[oldest] ? inARow + 1 : 0;
    lastScans[oldest] = place;
    if (inARow >= SHORTEST_PATH) {
      onPaths += inARow == SHORTEST_PATH ? SHORTEST_PATH : 1;
    }
  }

  /** Returns their share of the vertices that were settled. */
  double share() {
    return (double) onPaths / settled;
  }
}
