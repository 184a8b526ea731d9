package io.multiqueue.sssp.advice;

import static java.util.Objects.requireNonNull;

import com.google.common.math.IntMath;
import com.google.common.math.Stats;
import com.google.common.primitives.Ints;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.PathTree;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.theory.ChoiceRule;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Simulates the paper's queue from a set of sources. No run is made twice. */
public final class Simulations implements AutoCloseable {
  private static final int LEAST_RUNS = 5;
  private static final int MOST_RUNS = 32;

  /** Small graphs vary more and cost less, so their runs go on until they cover so many arcs. */
  private static final int ARCS_TO_COVER = 1_000_000;

  /** A setting is confirmed by so many times the runs that the search gave it. */
  private static final int CONFIRMATION = 3;

  private final Network network;
  private final int[] sources;
  private final int[] reached;
  private final int threads;
  private final long seed;
  private final Progress progress;
  private final Solver solver;

  /** For each setting and source, the waste of every run so far. */
  private final Map<ChoiceRule, double[][]> known = new HashMap<>();

  public Simulations(Network network, int[] sources, int threads, long seed, Progress progress) {
    this.network = network;
    this.sources = sources.clone();
    this.threads = threads;
    this.seed = seed;
    this.progress = progress;
    reached = new int[sources.length];
    solver = new Solver(network);
  }

  int threads() {
    return threads;
  }

  List<String> sourceIds() {
    return Arrays.stream(sources).mapToObj(network::id).toList();
  }

  /** Returns how many vertices the source with this index reaches, once a setting was simulated. */
  public int reached(int index) {
    return reached[index];
  }

  /** Returns a reference for the source that reaches most, once a setting was simulated. */
  Reference widestSource() {
    return new Reference(network, sources[widest()]);
  }

  /** Returns the mean waste of a simulated setting from {@link #widestSource} alone. */
  double wasteFromWidestSource(Waste waste) {
    return Stats.meanOf(requireNonNull(known.get(waste.rule()))[widest()]);
  }

  private int widest() {
    return Ints.indexOf(reached, Ints.max(reached));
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
    double[][] wastes = known.computeIfAbsent(rule, unused -> new double[sources.length][0]);
    for (int i = 0; i < sources.length; i++) {
      int done = wastes[i].length;
      wastes[i] = Arrays.copyOf(wastes[i], Math.max(done, runs));
      for (int run = done; run < runs; run++) {
        // Without the hash, neighbouring seeds would share all runs but one.
        wastes[i][run] = simulate(rule, i, Rng.hash(Rng.hash(seed) + i) + run);
      }
    }
    return Waste.of(rule, wastes, reached);
  }

  private int runsPerSource() {
    int cheap = Math.min(MOST_RUNS, ARCS_TO_COVER / Math.max(1, network.arcCount()));
    int runs = Math.max(LEAST_RUNS, cheap);
    return Math.max(2, IntMath.divide(runs, sources.length, RoundingMode.CEILING));
  }

  private double simulate(ChoiceRule rule, int index, long runSeed) throws InterruptedException {
    progress.update(0, -1);
    Settings settings = Settings.forThreads(threads).with(rule).withSeed(runSeed);
    Solver.Solution solution = solver.solve(Designs.SIMULATED, settings, sources[index]);
    if (!new PathTree(solution.distances()).provesShortest()) {
      throw new IllegalStateException("a simulated run gave wrong distances");
    }
    reached[index] = solution.distances().summary().reached();
    return (double) (solution.counters().scans() - reached[index]) / reached[index];
  }

  @Override
  public void close() {
    solver.close();
  }
}
