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
  private boolean areLabelsClear;
  private long[] marks = {};
  private boolean tryNarrow = true;
  private StallHistory stalls = new StallHistory();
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
  }

  /**
   * One solve.
   *
   * @param settings those that the design really used
   * @param millis covers resetting the labels, thread hand-off and termination, but not the choice
   *     of settings for the graph, nor anything that the {@link PreparedGraph} makes once
   * @param renumbering the one that it ran on, if any
   */
  public record Solution(
      Settings settings,
      Solved solved,
      Counters counters,
      double millis,
      @Nullable Renumbering renumbering) {
    /** Returns the answer of a search for all vertices. */
    public Distances distances() {
      return (Distances) solved;
    }
  }

  public Solution solve(Design design, Settings asked, int source) throws InterruptedException {
    return solve(design, asked, source, null);
  }

  public Solution solve(Design design, Settings asked, int source, @Nullable QueueObserver observer)
      throws InterruptedException {
    return solve(design, asked, Query.from(source), observer);
  }

  /**
   * Solves while {@code observer} hears the queue's operations, from all of the design's threads. A
   * search for all vertices resets the labels first. One with a target finds them clear, and takes
   * back its own, so that its time does not depend on the search before it.
   *
   * @param asked may be settled already, since settling again changes nothing
   * @throws IllegalArgumentException if a distance is too large to hold
   */
  @SuppressWarnings("try") // The pulse only has to last.
  public Solution solve(
      Design design, Settings asked, Query query, @Nullable QueueObserver observer)
      throws InterruptedException {
    Settings settled = design.settle(asked);
    PreparedGraph.View view = graph.viewFor(settled);
    StraightLines lines = graph.linesFor(query, view);
    try (Pulse unused = design.startPulse()) {
      return solve(design, settled, query, view, lines, observer);
    }
  }

  private Solution solve(
      Design design,
      Settings settled,
      Query query,
      PreparedGraph.View view,
      @Nullable StraightLines lines,
      @Nullable QueueObserver observer)
      throws InterruptedException {
    QueueObserver listener = observer == null ? null : view.translating(observer);
    // An observer must hear one solve only, so it gets the width that never needs a second.
    boolean observed = observer != null || settled.threadKind() == ThreadKind.VIRTUAL;
    boolean narrow =
        design.takesNarrowLabels() && tryNarrow && !observed && graph.mayBeNarrow(query);
    if (query.hasTarget()) {
      clearLabels(settled, narrow);
    }
    Settings settings = view.fit(design, settled, query);
    resizeCrew(threadsOf(settings));
    long start = System.nanoTime();
    stalls.startSolve(start);
    Search search = prepare(view, query, lines, settings, narrow, listener);
    Counters counters = design.solve(search);
    if (narrow && counters.outgrewNarrowLabels(network)) {
      // An offer may have been dropped for needing more bits: solve again, and stay wide.
      tryNarrow = false;
      search = prepare(view, query, lines, settings, false, listener);
      counters = design.solve(search);
    }
    Distances distances = view.distances(query.source(), search.labels());
    Solved solved = distances;
    if (query.hasTarget()) {
      solved = Arrival.at(query.target(), distances);
      takeBackLabels(search, counters);
    }
    double millis = (double) (System.nanoTime() - start) / 1e6;
    if (!observed) {
      millisSpent.put(codePath(design, settled), millisSpent(design, settled) + millis);
    }
    last = query.hasTarget() ? null : distances;
    if (query.hasTarget()) {
      marks = marks.length == 0 ? new long[network.vertexCount() / Long.SIZE + 1] : marks;
      counters.closeScanLog(marks);
    } else if (refuseOverflow) {
      distances.checkNoOverflow();
    }
    return new Solution(settings, solved, counters, millis, view.renumbering());
  }

  /**
   * Returns the vertex that Dijkstra's algorithm comes to after so many scans, or the last one if
   * it reaches fewer.
   */
  public int vertexAtRank(int source, int rank) throws InterruptedException {
    Search search = prepareExact(new Query(Query.Kind.TARGET, source, Query.NO_TARGET));
    Counters counters = new Counters();
    int vertex = ExactQueue.run(search, rank + 1L, counters);
    takeBackLabels(search, counters);
    return vertex;
  }

  /** Returns the vertices of a shortest path to a target that can be reached. */
  public int[] pathTo(Query query) throws InterruptedException {
    Search search = prepareExact(query.as(Query.Kind.TARGET));
    ExactQueue.run(search, Long.MAX_VALUE, new Counters());
    return new PathTree(new Distances(network, query.source(), search.labels(), null))
        .pathTo(query.target());
  }

  private Search prepareExact(Query query) throws InterruptedException {
    Settings alone = Settings.forThreads(1);
    return prepare(graph.viewFor(alone), query, null, alone, false, null);
  }

  /** Returns how long this solver has run a design so far, in solves of the kind that is timed. */
  public double millisSpent(Design design, Settings settled) {
    return millisSpent.getOrDefault(codePath(design, settled), 0.0);
  }

  /** Several threads run code that one does not warm up. */
  private static String codePath(Design design, Settings settled) {
    return settled.threads() > 1 ? design.name().concat(" in parallel") : design.name();
  }

  public Distances lastDistances() {
    return Objects.requireNonNull(last, "the last solve was not for all vertices");
  }

  private Search prepare(
      PreparedGraph.View view,
      Query query,
      @Nullable StraightLines lines,
      Settings settings,
      boolean narrow,
      @Nullable QueueObserver observer)
      throws InterruptedException {
    LabelArray cleared = clearLabels(settings, narrow);
    Query numbered = view.numbered(query);
    cleared.set(numbered.source(), 0);
    areLabelsClear = false;
    Threads threads;
    QueueObserver listener = observer;
    if (settings.threadKind() == ThreadKind.VIRTUAL) {
      VirtualThreads virtual = new VirtualThreads(settings.threads(), observer);
      threads = virtual;
      listener = virtual;
    } else {
      threads = new RealThreads(crew, stalls);
    }
    return new Search(
        view.searched(),
        numbered,
        lines,
        graph.sampledWidth(),
        settings,
        cleared,
        listener,
        threads);
  }

  private LabelArray clearLabels(Settings settings, boolean narrow) throws InterruptedException {
    resizeCrew(threadsOf(settings));
    if (labels == null || labels.isNarrow() != narrow) {
      labels = new LabelArray(network.vertexCount(), narrow);
      areLabelsClear = false;
    }
    if (!areLabelsClear) {
      labels.clear(crew);
      areLabelsClear = true;
    }
    return labels;
  }

  private static int threadsOf(Settings settings) {
    return settings.threadKind() == ThreadKind.VIRTUAL ? 1 : settings.threads();
  }

  private void takeBackLabels(Search search, Counters counters) throws InterruptedException {
    if (!counters.scanLog().undo(search)) {
      search.labels().clear(crew);
    }
    areLabelsClear = true;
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
      stalls = new StallHistory();
    }
  }

  /** Ends the threads. A later solve would start new ones. */
  @Override
  public void close() {
    crew.close();
  }
}
