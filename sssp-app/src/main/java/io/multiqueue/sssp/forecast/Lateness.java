package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.Rng;
import io.multiqueue.theory.ChoiceDistribution;
import java.util.Arrays;

/**
 * The law of an entry's displacement in the stationary MultiQueue: the deletion that takes it, less
 * its place in sorted order. It follows from the paper's geometric gaps; see docs/forecast.md.
 */
final class Lateness {
  private static final int DRAWS = 1 << 16;
  private static final int LEAST_PER_STATE = 32;
  private static final int GAPS_TO_DRAW = 1 << 18;

  /** Equally likely displacements. Entry k belongs to state k modulo the number of states. */
  private final double[] byState = new double[DRAWS];

  private final int states;
  private final double[] ascending;

  /** The chance per deletion that a top entry this late is taken, and its integral over time. */
  private final double[] hazards = new double[DRAWS];

  private final double[] integral = new double[DRAWS];
  private final double persistence;

  Lateness(ChoiceDistribution sigma) {
    int n = sigma.queues();
    double[] upTo = new double[n];
    Arrays.setAll(upTo, j -> sigma.cumulative(j + 1));
    // The top that the k-th quantile belongs to: late entries are the tops of the best queues.
    int[] top = new int[DRAWS];
    for (int k = DRAWS - 1, i = 0; k >= 0; k--) {
      while (i < n - 1 && upTo[i] < (DRAWS - k - 0.5) / DRAWS) {
        i++;
      }
      top[k] = i;
      hazards[k] = sigma.probability(i + 1);
    }
    // With more queues a state varies less and costs more, so fewer of them are drawn.
    states =
        Math.min(DRAWS / LEAST_PER_STATE, Integer.highestOneBit(Math.max(1, GAPS_TO_DRAW / n)));
    Rng random = new Rng(0, 0);
    double squares = 0;
    for (int state = 0; state < states; state++) {
      double[] ofTop = drawState(upTo, random);
      for (int k = state; k < DRAWS; k += states) {
        byState[k] = ofTop[top[k]];
        squares += byState[k] * byState[k];
      }
    }
    // A queue's lag moves by about n once in n deletions, and so gains a variance of n per
    // deletion.
    persistence = Math.max(1, squares / DRAWS / n);
    ascending = byState.clone();
    Arrays.sort(ascending);
    for (int k = 1; k < DRAWS; k++) {
      integral[k] = integral[k - 1] + hazards[k - 1] * (ascending[k] - ascending[k - 1]);
    }
  }

  /**
   * Returns each top's displacement: the larger keys already deleted, less the smaller ones left.
   */
  private static double[] drawState(double[] upTo, Rng random) {
    int n = upTo.length;
    double[] displacement = new double[n];
    double deletedAbove = 0;
    for (int j = n - 1; j >= 1; j--) {
      deletedAbove += geometric(n * (1 - upTo[j - 1]) / (n * upTo[j - 1] - j), random);
      displacement[j - 1] = deletedAbove;
    }
    double leftBelow = 0;
    for (int j = 1; j < n; j++) {
      leftBelow += 1 + geometric(j / (n * upTo[j - 1] - j), random);
      displacement[j] -= leftBelow;
    }
    return displacement;
  }

  private static double geometric(double mean, Rng random) {
    return mean > 0 ? Math.floor(exponential(random.nextDouble()) / StrictMath.log1p(1 / mean)) : 0;
  }

  private static double exponential(double uniform) {
    return -StrictMath.log1p(-uniform);
  }

  /** Returns the displacement that this share of the entries stays below. */
  double quantile(double share) {
    return ascending[(int) (share * DRAWS)];
  }

  /** Draws a displacement. In one {@code world}, entries at nearby places meet the same state. */
  double displacement(double place, long world, long randomBits) {
    long epoch = (long) (place / persistence + (world >>> 11) * 0x1p-53);
    int state = (int) Rng.hash(world - epoch) & (states - 1);
    return byState[((int) randomBits & (DRAWS - 1) & -states) | state];
  }

  /** Draws how long an entry waits that becomes its queue's top when it is already this late. */
  double waitAtTop(double late, long randomBits) {
    int from = floor(ascending, late);
    double due =
        integral[from]
            + hazards[from] * (late - ascending[from])
            + exponential((randomBits >>> 32) * 0x1p-32);
    int to = floor(integral, due);
    return ascending[to] + (due - integral[to]) / hazards[to] - late;
  }

  private static int floor(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
