package io.multiqueue.sssp.forecast;

/**
 * The work that one forecast may still do. It is counted and not timed, so that every machine gives
 * the same answer. A step is about the work of looking at one arc.
 */
final class Budget {
  private static final long STEPS = 5_000_000;

  /** Ends a forecast that has used all its steps. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private long left = STEPS;

  void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new Spent();
    }
  }

  long left() {
    return left;
  }
}
