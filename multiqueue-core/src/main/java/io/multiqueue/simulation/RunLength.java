package io.multiqueue.simulation;

import io.multiqueue.theory.ChoiceDistribution;

/**
 * A rule of thumb for how long to simulate. It chooses lengths only, and enters no result.
 *
 * <p>The first i queues fall behind like a random walk with variance x (1 − x) per step, x = i/n,
 * and are pulled back by σ<sub>≤i</sub> − x per step. Such a walk forgets its state in about
 * variance / pull² steps, and the slowest i sets the pace.
 */
final class RunLength {

  /** Past this error, a histogram and an endless queue outgrow an ordinary heap. */
  static final long MAX_ERROR = 1 << 24;

  private static final double FEWEST = 4e6;
  private static final double MOST = 6e7;

  /** Limits steps × cost of a step by default, to some tens of seconds. */
  private static final double WORK = 3e10;

  private static final double ROUNDING = 1e-9;

  private final int queues;
  private final double memory;
  private final double most;

  /**
   * Plans for a process that is {@code slowdown} times as sluggish as the paper's, and whose step
   * costs about {@code cost} operations.
   */
  RunLength(ChoiceDistribution sigma, double slowdown, double cost) {
    queues = checkQueues(sigma);
    double slowest = 1;
    double limit = Math.min(MOST, WORK / cost);
    for (int i = 1; i < queues; i++) {
      double x = (double) i / queues;
      double pull = sigma.cumulative(i) - x;
      slowest = Math.max(slowest, x * (1 - x) / (pull * pull));
      if (pull < -ROUNDING) {
        // The error then grows by up to n with each step.
        limit = Math.min(limit, MAX_ERROR / 2.0 / queues);
      }
    }
    memory = sigma.converges() ? slowest * slowdown : Double.POSITIVE_INFINITY;
    // A run that cannot settle anyway should at least end soon.
    most = settling() <= limit ? limit : Math.min(limit, FEWEST);
  }

  static int checkQueues(ChoiceDistribution sigma) {
    if (sigma.queues() > Simulation.MAX_QUEUES) {
      throw new IllegalArgumentException(
          "a simulation takes at most " + Simulation.MAX_QUEUES + " queues, not " + sigma.queues());
    }
    return sigma.queues();
  }

  /** Returns a burn-in, or none where there is no long run to reach. */
  long burnIn() {
    return Double.isInfinite(memory) ? 0 : (long) Math.min(most, Math.max(1000, 4 * settling()));
  }

  /** Returns enough steps for an interval of about ±1%, where that is affordable. */
  long steps() {
    return (long)
        Math.min(most, Math.max(FEWEST, Math.rint(memory * (0.4 + 600.0 / queues)) * 1000));
  }

  /** Returns a number of steps by which a run from the initial state has long settled. */
  long horizon() {
    return (long) Math.min(most, Math.max(64, 3 * settling()));
  }

  boolean suffices(long burnIn, long steps) {
    return (double) burnIn >= settling() && (double) steps >= 5 * Estimate.BATCHES * memory;
  }

  private double settling() {
    return memory * (4 + StrictMath.log(queues));
  }
}
