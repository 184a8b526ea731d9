package io.multiqueue.sssp.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides, from the times so far, whether the next solve is a warm-up, a timed trial, or not
 * needed.
 */
final class Schedule {
  /** The JIT needs at least so long, however few solves fit into it. */
  private static final double WARM_MILLIS = 700;

  /** Where the user has asked for no warm-up in particular, the whole report must stay short. */
  private static final double DEFAULT_WARM_MILLIS = 500;

  /** A warm-up waits for the compiler until it has lasted so many times its least length. */
  private static final int MOST_PATIENCE = 5;

  /** Among several queries, so many count as one solve of the warm-up. */
  static final int QUERIES_PER_WARMUP = 16;

  private static final int MAX_SHORT_SOLVES = 2000;

  /**
   * In a solve this long the JIT's share is small, and repeating it would keep the user waiting.
   */
  static final double LONG_MILLIS = 1000;

  private static final double TRIAL_MILLIS = 150;
  private static final int LEAST_TRIALS = 3;
  private static final int MOST_TRIALS = 9;

  private final Effort effort;
  private final List<Double> trials = new ArrayList<>();

  /** Null for a cold run, which must not load the classes that it needs. */
  private final @Nullable Compiling compiling;

  private double millisSpent;
  private double trialMillis;
  private int warmups;

  /** Starts with the time for which this process has already run the design. */
  Schedule(Effort effort, double earlierMillis) {
    this(effort, earlierMillis, effort.warmup() == 0 ? null : Compiling.inThisJvm());
  }

  Schedule(Effort effort, double earlierMillis, @Nullable Compiling compiling) {
    this.effort = effort;
    this.compiling = compiling;
    millisSpent = earlierMillis;
  }

  /** Takes the time of the next solve, and returns whether that was a timed trial. */
  boolean record(double millis) {
    boolean isTrial =
        !trials.isEmpty()
            || isWarm()
            || (effort.warmup() == Effort.BY_BUDGET && millis >= LONG_MILLIS);
    if (isTrial) {
      trials.add(millis);
      trialMillis += millis;
    } else {
      warmUp(millis);
    }
    return isTrial;
  }

  /** Takes the time of a solve that is no trial. */
  void warmUp(double millis) {
    millisSpent += millis;
    warmups++;
    Objects.requireNonNull(compiling).solved(millis);
  }

  boolean isWarm() {
    if (compiling == null) {
      return true;
    }
    double least = effort.warmup() == Effort.BY_BUDGET ? DEFAULT_WARM_MILLIS : WARM_MILLIS;
    boolean isCompiled =
        millisSpent >= least
            && (compiling.hasEnded() || compiling.solvedMillis() >= MOST_PATIENCE * least);
    return warmups >= Math.max(1, effort.warmup()) && (isCompiled || warmups >= MAX_SHORT_SOLVES);
  }

  boolean isDone() {
    int count = trials.size();
    if (effort.trials() != Effort.BY_BUDGET) {
      return count == effort.trials();
    }
    return count > 0
        && (trials.get(0) >= LONG_MILLIS
            || count == MOST_TRIALS
            || (count >= LEAST_TRIALS && trialMillis >= TRIAL_MILLIS));
  }

  int warmups() {
    return warmups;
  }
}
