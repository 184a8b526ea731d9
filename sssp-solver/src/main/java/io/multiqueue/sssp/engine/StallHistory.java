package io.multiqueue.sssp.engine;

/**
 * Remembers from solve to solve that threads keep losing their cores. Finding that out takes a time
 * slice or two, which is as long as a small solve. So after stalls in several solves in a row,
 * those of the next moments are <i>cautious</i>, and one after them tries again.
 */
final class StallHistory {
  /** A compiler or a collector may disturb one solve. */
  private static final int LEAST_IN_A_ROW = 2;

  /** Caution lasts so long at first, and doubles with each further stall. */
  private static final long FIRST_NANOS = 50_000_000;

  private static final int MOST_DOUBLINGS = 3;

  private volatile boolean hasStalled;
  private boolean isCautious;
  private int inARow;
  private long cautiousUntil;

  /** Is called before each solve, with the time. */
  void startSolve(long now) {
    if (hasStalled || !isCautious) {
      inARow = hasStalled ? Math.min(inARow + 1, LEAST_IN_A_ROW + MOST_DOUBLINGS) : 0;
      cautiousUntil =
          now + (inARow < LEAST_IN_A_ROW ? 0 : FIRST_NANOS << (inARow - LEAST_IN_A_ROW));
    }
    hasStalled = false;
    isCautious = cautiousUntil - now > 0;
  }

  /** Any thread may call it. */
  void stalled() {
    hasStalled = true;
  }

  boolean isCautious() {
    return isCautious;
  }
}
