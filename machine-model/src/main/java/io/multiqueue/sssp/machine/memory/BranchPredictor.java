package io.multiqueue.sssp.machine.memory;

/**
 * Guesses a branch from its place and the branches before it. All cores share one, since a warm
 * solve finds each core's trained.
 */
final class BranchPredictor {
  private static final int PLACES = 1 << 14;
  private static final int HISTORY_MASK = (1 << 10) - 1;

  /** Counters from -2 to 1, which predict a jump if they are not negative. */
  private final byte[] counters = new byte[PLACES];

  /** Returns whether it guessed right, and learns. */
  boolean foresees(int site, int history, boolean jumps) {
    int place = (Site.hash(site) ^ (history & HISTORY_MASK) << 4) & (PLACES - 1);
    int counter = counters[place];
    if (counter == (jumps ? 1 : -2)) {
      return true;
    }
    counters[place] = (byte) (counter + (jumps ? 1 : -1));
    return (counter >= 0) == jumps;
  }
}
