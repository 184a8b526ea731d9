package io.multiqueue.sssp.advice;

import com.google.common.math.IntMath;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.Progress;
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

/** Simulates the paper's queue from a set of sources, once for each setting that is asked for. */
public final class Simulations implements AutoCloseable {
  private static final int LEAST_RUNS = 5;
  private static final int MOST_RUNS = 32;

  /** Small graphs vary more and cost less, so their runs go on until they cover so many arcs. */
  private static final int ARCS_TO_COVER = 1_000_000;

  private final Network network;
  private final int[] sources;
  private final int[] reached;
  private final int threads;
  private final long seed;
  private final Progress progress;
  private final Solver solver;
  private final Map<ChoiceRule, Waste> known = new HashMap<>();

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
    int widest = 0;
    for (int i = 1; i < sources.length; i++) {
      widest = reached[i] > reached[widest] ? i : widest;
    }
    return new Reference(network, sources[widest]);
  }

  Waste of(ChoiceRule rule) throws InterruptedException {
    Waste waste = known.get(rule);
    if (waste == null) {
      // One queue leaves nothing to chance.
      int runs = rule.queues() == 1 ? 1 : runsPerSource();
      double[][] wastes = new double[sources.length][runs];
      for (int i = 0; i < sources.length; i++) {
        for (int run = 0; run < runs; run++) {
          wastes[i][run] = simulate(rule, i, seed + (long) i * runs + run);
        }
      }
      waste = Waste.of(rule, wastes, reached);
      known.put(rule, waste);
    }
    return waste;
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
