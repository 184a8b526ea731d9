package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Insertions;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The questions that the paper leaves open, each as a series of simulated runs. */
public enum Experiment {
  DELAY,
  STICKINESS,
  STALE,
  CONVERGENCE,
  INSERTIONS;

  private static final long STEPS = 4_000_000;
  private static final int MOST_STICKINESS = 64;

  /** Keeps the keys that fill a sticky queue to a few million. */
  private static final int MOST_STICKY_QUEUES = 1 << 18;

  /** Returns the one process that can answer the question. */
  public Setup.Kind process() {
    return this == STALE || this == CONVERGENCE ? Setup.Kind.CHAIN : Setup.Kind.QUEUE;
  }

  /** Runs the experiment on a setup within the paper's model. */
  public Report run(Setup base, DoubleConsumer progress) {
    String option = "--experiment " + Words.name(this);
    if (base.process() != process()) {
      throw new IllegalArgumentException(
          option + " needs the " + Words.name(process()) + " process");
    }
    if (!base.isCovered()) {
      throw new IllegalArgumentException(
          option + " sets --stickiness, --threads and --insertions itself");
    }
    if (base.model().error().isEmpty()) {
      throw new IllegalArgumentException(
          option
              + " compares with the long run, but the rank error diverges; leave it out to see the growth");
    }
    if (this == CONVERGENCE) {
      return new ConvergenceReport(base, progress);
    }
    List<Setup> setups = setups(base);
    List<Outcome> outcomes =
        IntStream.range(0, setups.size())
            .mapToObj(
                i ->
                    Outcome.of(
                        setups.get(i), share -> progress.accept((i + share) / setups.size())))
            .toList();
    return new ExperimentReport(this, outcomes);
  }

  private List<Setup> setups(Setup base) {
    int n = base.model().queues();
    return switch (this) {
      case DELAY, CONVERGENCE -> List.of(base);
      case STICKINESS ->
          IntStream.iterate(
                  1,
                  s -> s == 1 || s <= Math.min(MOST_STICKINESS, MOST_STICKY_QUEUES / n),
                  s -> 2 * s)
              .mapToObj(s -> base.varied(STEPS, s, 1, Insertions.NONE))
              .toList();
      case STALE ->
          IntStream.iterate(1, p -> p / 4 <= Math.min(n, 1 << 16), p -> (n > 128 ? 4 : 2) * p)
              .mapToObj(p -> base.varied(STEPS, 1, p, Insertions.NONE))
              .toList();
      case INSERTIONS ->
          Arrays.stream(Insertions.values())
              .map(pattern -> base.varied(STEPS, 1, 1, pattern))
              .toList();
    };
  }
}
