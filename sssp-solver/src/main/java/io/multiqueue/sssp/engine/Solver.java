package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Crew;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs designs on one network. It keeps its threads and its label array from solve to solve, so a
 * solution's distances are valid only until the next one.
 */
public final class Solver implements AutoCloseable {
  private final PreparedGraph graph;
  private final Network network;
  private final boolean refuseOverflow;
  private final Map<String, Double> millisSpent = new HashMap<>();
  private @Nullable LabelArray labels;
  private @Nullable Distances last;
  private boolean tryNarrow;
  private Crew crew = new Crew(1);

  public Solver(Network network) {
    this(new PreparedGraph(network));
  }

  public Solver(PreparedGraph graph) {
    this(graph, true);
  }

  /** Without {@code refuseOverflow}, a distance too large to hold counts as infinite. */
  public Solver(PreparedGraph graph, boolean refuseOverflow) {
    this.refuseOverflow = refuseOverflow;
    this.graph = graph;
    network = graph.network();
    tryNarrow = LabelArray.mayBeNarrow(network);
  }

  /**
   * One solve.
   *
   * @param settings those that the design really used
   * @param millis covers label set-up, thread hand-off and termination, but no {@link Renumbering}
   */
  public record Solution(
      Settings settings, Distances distances, Counters counters, double millis) {}

  public Solution solve(Design design, Settings asked, int source) throws InterruptedException {
    return solve(design, asked, source, null);
  }

  /**
   * Solves while {@code observer} hears the queue's operations, from all of the design's threads.
   *
   * @param asked may be settled already, since settling again changes nothing
   * @throws IllegalArgumentException if a distance is too large to hold
   */
  public Solution solve(Design design, Settings asked, int source, @Nullable QueueObserver observer)
      throws InterruptedException {
    Settings settled = design.settle(asked);
    PreparedGraph.View view = graph.viewFor(settled);
    QueueObserver listener = observer == null ? null : view.translating(observer);
    long start = System.nanoTime();
    Settings settings = view.fit(design, settled);
    // An observer must hear one solve only, so it gets the width that never needs a second.
    boolean observed = observer != null || settings.threadKind() == ThreadKind.VIRTUAL;
    boolean narrow = design.takesNarrowLabels() && tryNarrow && !observed;
    Search search = prepare(view, source, settings, narrow, listener);
    Counters counters = design.solve(search);
    if (narrow && counters.outgrewNarrowLabels(network)) {
      // An offer may have been dropped for needing more bits: solve again, and stay wide.
      tryNarrow = false;
      search = prepare(view, source, settings, false, listener);
      counters = design.solve(search);
    }
    double millis = (double) (System.nanoTime() - start) / 1e6;
    if (!observed) {
      millisSpent.put(design.name(), millisSpent(design) + millis);
    }
    Distances distances = view.distances(source, search.labels());
    last = distances;
    if (refuseOverflow) {
      distances.checkNoOverflow();
    }
    return new Solution(settings, distances, counters, millis);
  }

  /** Returns how long this solver has run a design so far, in solves of the kind that is timed. */
  public double millisSpent(Design design) {
    return millisSpent.getOrDefault(design.name(), 0.0);
  }

  public Distances lastDistances() {
    return Objects.requireNonNull(last, "nothing was solved");
  }

  private Search prepare(
      PreparedGraph.View view,
      int source,
      Settings settings,
      boolean narrow,
      @Nullable QueueObserver observer)
      throws InterruptedException {
    boolean virtual = settings.threadKind() == ThreadKind.VIRTUAL;
    resizeCrew(virtual ? 1 : settings.threads());
    if (labels == null || labels.isNarrow() != narrow) {
      labels = new LabelArray(network.vertexCount(), narrow);
    }
    int start = view.numberOf(source);
    labels.reset(start, crew);
    if (virtual) {
      VirtualThreads threads = new VirtualThreads(settings.threads(), observer);
      return new Search(view.searched(), start, settings, labels, threads, threads);
    }
    return new Search(view.searched(), start, settings, labels, observer, new RealThreads(crew));
  }

  /**
   * Runs an action once on each thread that the next solves with so many real threads will use. It
   * gets the worker's number, which is 0 for the caller.
   */
  public void onEachThread(int threads, IntConsumer action) throws InterruptedException {
    resizeCrew(threads);
    crew.run(new RollCall(threads, action));
  }

  private void resizeCrew(int threads) {
    if (crew.threads() != threads) {
      crew.close();
      crew = new Crew(threads);
    }
  }

  /** Ends the threads. A later solve would start new ones. */
  @Override
  public void close() {
    crew.close();
  }
}
