package io.multiqueue.sssp.advice;

import static java.util.Objects.requireNonNull;

import com.google.common.math.IntMath;
import com.google.common.math.Stats;
import com.google.common.primitives.Ints;
import io.multiqueue.datasets.Progress;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.PathTree;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.Scans;
import io.multiqueue.theory.ChoiceRule;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Simulates the paper's queue for a set of queries. No run is made twice. */
public final class Simulations implements AutoCloseable {
  private static final int LEAST_RUNS = 5;
  private static final int MOST_RUNS = 32;

  /** Small graphs vary more and cost less, so their runs go on until they cover so many arcs. */
  private static final int ARCS_TO_COVER = 1_000_000;

  /** A setting is confirmed by so many times the runs that the search gave it. */
  private static final int CONFIRMATION = 3;

  private final List<Reference> references;

  /** For each query, the scans of the exact search. */
  private final int[] necessary;

  private final int threads;
  private final long seed;
  private final Progress progress;
  private final Solver solver;

  /** For each setting and query, the waste of every run so far. */
  private final Map<ChoiceRule, double[][]> known = new HashMap<>();

  public Simulations(List<Reference> references, int threads, long seed, Progress progress) {
    this.references = references;
    this.threads = threads;
    this.seed = seed;
    this.progress = progress;
    necessary = new int[references.size()];
    solver = new Solver(references.get(0).graph());
  }

  int threads() {
    return threads;
  }

  /** Returns the scans that the query with this index needs, once a setting was simulated. */
  public int necessary(int index) {
    return necessary[index];
  }

  /** Returns the query that needs most scans, once a setting was simulated. */
  Reference widestSource() {
    return references.get(widest());
  }

  Asked asked() {
    return Asked.of(references, widest());
  }

  /** Returns the mean waste of a simulated setting for {@link #widestSource} alone. */
  double wasteFromWidestSource(Waste waste) {
    return Stats.meanOf(requireNonNull(known.get(waste.rule()))[widest()]);
  }

  private int widest() {
    return Ints.indexOf(necessary, Ints.max(necessary));
  }

  Waste of(ChoiceRule rule) throws InterruptedException {
    return of(rule, runsPerSource());
  }

  /** Adds further runs to those of {@link #of}, which may have been lucky. */
  Waste confirmed(ChoiceRule rule) throws InterruptedException {
    return of(rule, CONFIRMATION * runsPerSource());
  }

  private Waste of(ChoiceRule rule, int wantedRuns) throws InterruptedException {
    // One queue leaves nothing to chance.
    int runs = rule.queues() == 1 ? 1 : wantedRuns;
    double[][] wastes = known.computeIfAbsent(rule, unused -> new double[references.size()][0]);
    for (int i = 0; i < references.size(); i++) {
      int done = wastes[i].length;
      wastes[i] = Arrays.copyOf(wastes[i], Math.max(done, runs));
      for (int run = done; run < runs; run++) {
        // Without the hash, neighbouring seeds would share all runs but one.
        wastes[i][run] = simulate(rule, i, Rng.hash(Rng.hash(seed) + i) + run);
      }
    }
    return Waste.of(rule, wastes, necessary);
  }

  private int runsPerSource() {
    int cheap =
        Math.min(MOST_RUNS, ARCS_TO_COVER / Math.max(1, references.get(0).network().arcCount()));
    int runs = Math.max(LEAST_RUNS, cheap);
    return Math.max(2, IntMath.divide(runs, references.size(), RoundingMode.CEILING));
  }

  private double simulate(ChoiceRule rule, int index, long runSeed) throws InterruptedException {
    progress.update(0, -1);
    Settings settings = Settings.forThreads(threads).with(rule).withSeed(runSeed);
    Reference reference = references.get(index);
    Solver.Solution solution = solver.solve(Designs.SIMULATED, settings, reference.query(), null);
    boolean hasTarget = reference.query().hasTarget();
    // The proof needs no exact run, which would be kept for each source.
    if (hasTarget
        ? !solution.solved().sameAs(reference.standard().answer())
        : !new PathTree(solution.distances()).provesShortest()) {
      throw new IllegalStateException("a simulated run gave wrong distances");
    }
    necessary[index] =
        hasTarget
            ? Ints.saturatedCast(reference.standard().scans())
            : solution.distances().summary().reached();
    return new Scans(solution.counters().scans(), necessary[index], null).waste();
  }

  @Override
  public void close() {
    solver.close();
  }
}
