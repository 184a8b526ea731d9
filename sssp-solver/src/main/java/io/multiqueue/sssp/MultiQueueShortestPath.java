package io.multiqueue.sssp;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.design.tuned.TunedBuckets;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.PreparedGraph;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jspecify.annotations.Nullable;

/**
 * A parallel replacement for JGraphT's {@code DijkstraShortestPath}, on any graph: directed, or
 * undirected, with parallel edges and loops. It gives exactly Dijkstra's distances, for the graph
 * as it is at the time of the query.
 *
 * <p>A query for one target starts as a sequential search, which stops there. For all paths,
 * threads solve on a copy of the graph in arrays, in about linear time on road networks. The copy
 * takes about 40 bytes per edge plus a map of the vertices. It is kept, and in an ordinary graph,
 * though not in a view, it also serves for far targets; the second very far target makes one too.
 * Before each use it is compared with the graph, in one pass over the edges, and made anew if
 * anything differs. {@link #forUnchangingGraph} saves that pass.
 *
 * <p>Among equally short paths it returns one with the fewest edges, and always the same one: where
 * they part, it takes the edge that {@code outgoingEdgesOf} lists first.
 *
 * <p>As in JGraphT, an unreachable vertex has a null path and infinite weight, and an {@link
 * IllegalArgumentException} is caused by a vertex that is not in the graph, or by a negative weight
 * that the search meets. Here a NaN weight causes it too. A path of infinite weight is no path.
 *
 * <p>Every weight is added up from the source, as in JGraphT's {@code getPaths(source).getWeight}.
 * JGraphT adds up a path, and so {@code getPathWeight}, from the sink, which may round differently.
 *
 * <p>Threads may share an instance, while nothing changes the graph. A query's threads have ended
 * when it returns. If the calling thread is interrupted, the query throws {@link
 * CancellationException} and the interrupt stays set.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class MultiQueueShortestPath<V, E> implements ShortestPathAlgorithm<V, E> {
  /** A further thread needs about so many arcs to pay. */
  private static final int ARCS_PER_THREAD = 1_000_000;

  private static final int THREADS_BY_GRAPH = 0;

  /*
   * Nobody knows beforehand how far a target is. So the sequential search goes on until it has cost
   * about as much as the next way would, and then no query costs much over twice the better of the
   * two. Checking a copy and solving on it cost about an eighth of a whole sequential search, and making
   * a copy over three quarters.
   */
  private static final int SEARCH_PER_CHECKED_SOLVE = 8;
  private static final int SEARCH_PER_SOLVE = 32;

  private final Graph<V, E> graph;
  private final int threads;
  private final boolean mayChange;
  private volatile @Nullable Snapshot<V, E> snapshot;
  private volatile @Nullable SolvedPaths<V, E> last;
  private final CopyPolicy copies = new CopyPolicy();

  /** Creates the algorithm with as many threads as the cores and the graph's size make useful. */
  public MultiQueueShortestPath(Graph<V, E> graph) {
    this(graph, THREADS_BY_GRAPH, /* mayChange= */ true);
  }

  /**
   * Creates the algorithm with so many threads, the caller's included.
   *
   * @throws IllegalArgumentException unless {@code threads} is from 1 to 16,384
   */
  public MultiQueueShortestPath(Graph<V, E> graph, int threads) {
    this(graph, Settings.checkThreads(threads), /* mayChange= */ true);
  }

  private MultiQueueShortestPath(Graph<V, E> graph, int threads, boolean mayChange) {
    this.graph = Objects.requireNonNull(graph);
    this.threads = threads;
    this.mayChange = mayChange;
  }

  /**
   * Returns the algorithm for a graph that never changes again. It copies the graph now, in an
   * order that makes solves faster, and never checks the copy, so <b>after a change its answers may
   * be wrong</b>.
   */
  public static <V, E> MultiQueueShortestPath<V, E> forUnchangingGraph(Graph<V, E> graph) {
    return copiedAtOnce(graph, THREADS_BY_GRAPH);
  }

  /**
   * Does what {@link #forUnchangingGraph(Graph)} does, with so many threads.
   *
   * @throws IllegalArgumentException unless {@code threads} is from 1 to 16,384
   */
  public static <V, E> MultiQueueShortestPath<V, E> forUnchangingGraph(
      Graph<V, E> graph, int threads) {
    return copiedAtOnce(graph, Settings.checkThreads(threads));
  }

  private static <V, E> MultiQueueShortestPath<V, E> copiedAtOnce(Graph<V, E> graph, int threads) {
    var algorithm = new MultiQueueShortestPath<>(graph, threads, /* mayChange= */ false);
    Snapshot<V, E> arrays = new Snapshot<>(graph, /* checkable= */ false);
    arrays.prepared().viewFor(Settings.forThreads(1).with(Parameter.RENUMBER, 1));
    algorithm.snapshot = arrays;
    return algorithm;
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    return answerFor(source, sink).getPath(sink);
  }

  @Override
  public double getPathWeight(V source, V sink) {
    return answerFor(source, sink).getWeight(sink);
  }

  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    require(source, "source");
    SinkPaths.refuseIfInterrupted();
    Snapshot<V, E> arrays = snapshot;
    SolvedPaths<V, E> paths =
        solve(arrays != null && isValid(arrays, source) ? arrays : copy(), source);
    paths.refuseBadWeights();
    return paths;
  }

  private SinkPaths<V, E> answerFor(V source, V sink) {
    require(source, "source");
    require(sink, "sink");
    SinkPaths.refuseIfInterrupted();
    SinkPaths<V, E> answer = answerWithoutNewCopy(source, sink);
    if (answer != null) {
      return answer;
    }
    Snapshot<V, E> arrays = copy();
    return arrays.badEdges().isEmpty()
        ? solve(arrays, source)
        : new DirectSearch<>(graph, source, sink).toTheEnd();
  }

  /**
   * Returns null if it is time for a copy. The search's memory is then free before that is made.
   */
  private @Nullable SinkPaths<V, E> answerWithoutNewCopy(V source, V sink) {
    Snapshot<V, E> arrays = snapshot;
    DirectSearch<V, E> search = new DirectSearch<>(graph, source, sink);
    // Checking a view may cost more than any search, and only a search knows if it meets a bad
    // weight.
    if ((mayChange && !GraphAccess.holdsItsOwnEdges(graph))
        || (arrays != null && !arrays.badEdges().isEmpty())) {
      return search.toTheEnd();
    }
    if (arrays != null) {
      SolvedPaths<V, E> known = last;
      if (!mayChange && known != null && known.answers(arrays, source)) {
        return known;
      }
      if (search.endsWithin(
          GraphAccess.size(arrays.network())
              / (mayChange ? SEARCH_PER_CHECKED_SOLVE : SEARCH_PER_SOLVE))) {
        return search;
      }
      if (isValid(arrays, source)) {
        copies.noteReuse();
        return solve(arrays, source);
      }
      snapshot = null;
      last = null;
    }
    boolean isFar = !search.endsWithin(GraphAccess.size(graph) * 3 / 4);
    return isFar && copies.shouldCopyForFarTarget() ? null : search.toTheEnd();
  }

  private void require(V vertex, String role) {
    if (!graph.containsVertex(vertex)) {
      throw new IllegalArgumentException("Graph must contain the " + role + " vertex!");
    }
  }

  /** A vertex without edges matters only as the source. */
  private boolean isValid(Snapshot<V, E> arrays, V source) {
    return arrays.number(source) != Snapshot.ABSENT && arrays.hasTheGraphsEdges();
  }

  /** Threads that find no valid copy at the same time make only one. */
  private Snapshot<V, E> copy() {
    Snapshot<V, E> outdated = snapshot;
    synchronized (this) {
      Snapshot<V, E> current = snapshot;
      if (current == null || current.equals(outdated)) {
        last = null;
        current = new Snapshot<>(graph, mayChange);
        snapshot = current;
      }
      return current;
    }
  }

  private SolvedPaths<V, E> solve(Snapshot<V, E> arrays, V source) {
    SolvedPaths<V, E> paths = last;
    if (paths == null || !paths.answers(arrays, source)) {
      paths =
          new SolvedPaths<>(arrays, source, distances(arrays.prepared(), arrays.number(source)));
      last = paths;
    }
    return paths;
  }

  private Distances distances(PreparedGraph prepared, int source) {
    Network network = prepared.network();
    int useful =
        Math.min(
            1 + network.arcCount() / ARCS_PER_THREAD, Runtime.getRuntime().availableProcessors());
    Settings settings =
        Settings.forThreads(threads == THREADS_BY_GRAPH ? useful : threads)
            .with(Parameter.RENUMBER, mayChange ? 0 : 1);
    try (Solver solver = new Solver(prepared, /* refuseOverflow= */ false)) {
      return solver.solve(new TunedBuckets(), settings, source).distances();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw (CancellationException) new CancellationException("interrupted").initCause(interrupt);
    }
  }
}
