package io.multiqueue.simulation;

/**
 * Finds from the errors themselves whether a process forgets its state fast enough for the run's
 * length.
 *
 * <p>{@link RunLength} cannot foresee that for insertions: small keys can bury the old top of a
 * queue for thousands of steps. So the run is cut into eight times as many pieces as it has
 * batches. If even those are nearly independent, the batches are.
 */
final class MemoryCheck {
  private static final int PIECES = 8 * Estimate.BATCHES;

  /** Four standard deviations of the correlation between independent pieces. */
  private static final double MOST_CORRELATION = 0.25;

  private final double[] sums = new double[PIECES];
  private final long pieceLength;
  private long seen;

  MemoryCheck(long steps) {
    pieceLength = Math.max(1, steps / PIECES);
  }

  void add(long error) {
    long piece = seen++ / pieceLength;
    if (piece < PIECES) {
      sums[(int) piece] += (double) error;
    }
  }

  boolean passes() {
    return Estimate.covariance(sums, 1) <= MOST_CORRELATION * Estimate.covariance(sums, 0);
  }
}
