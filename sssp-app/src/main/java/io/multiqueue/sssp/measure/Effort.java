package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.machine.ModelledMachine;
import org.jspecify.annotations.Nullable;

/**
 * How much a measurement does.
 *
 * @param warmup the least number of untimed solves, or {@link #BY_BUDGET}
 * @param trials the number of timed solves, or {@link #BY_BUDGET}
 * @param analyse whether to verify, trace and predict; without it the design only solves, though
 *     the distance to a target is still verified
 * @param pin whether to give each real thread a core of its own, where that can be done
 * @param machine the one that modelled runs are on
 * @param timeline whether a trace also follows the course of its run
 * @param limitSeconds the most that one solve may take; may be infinite
 */
public record Effort(
    int warmup,
    int trials,
    boolean analyse,
    boolean pin,
    @Nullable ModelledMachine machine,
    boolean timeline,
    double limitSeconds) {
  /** As many as fit into a small budget of time. */
  public static final int BY_BUDGET = -1;

  /** An effort with no timeline and no limit. */
  public Effort(
      int warmup, int trials, boolean analyse, boolean pin, @Nullable ModelledMachine machine) {
    this(warmup, trials, analyse, pin, machine, false, Double.POSITIVE_INFINITY);
  }

  /** Returns the same with no trace and no predictions. */
  public Effort withoutAnalysis() {
    return new Effort(warmup, trials, false, pin, machine, false, limitSeconds);
  }

  public boolean isOneSolve() {
    return warmup == 0 && trials == 1;
  }

  public static int checkWarmup(int warmup) {
    if (warmup < 0) {
      throw new IllegalArgumentException("warmup must be 0 or more, not " + warmup);
    }
    return warmup;
  }

  public static int checkTrials(int trials) {
    if (trials < 1 || trials > 1_000_000) {
      throw new IllegalArgumentException("trials must be from 1 to 1000000, not " + trials);
    }
    return trials;
  }
}
