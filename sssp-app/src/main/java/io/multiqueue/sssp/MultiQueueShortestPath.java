package io.multiqueue.sssp;

import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Distances;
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
 * undirected, with parallel edges and loops. It scans vertices in the relaxed order of buckets,
 * falls back to exact order where that wastes too much, and gives exactly Dijkstra's distances.
 * Among equally short paths it may choose another, but always the same one.
 *
 * <p>The first query copies the graph into arrays, in O(|V| + |E|) time and about 16 bytes per arc
 * plus a map of the vertices. It is copied again when the number of vertices or edges has changed.
 * <b>Any other change, such as a new weight, is not seen</b>; create a new instance for it. Every
 * query solves for all vertices, in about linear time on road networks, and the last source's
 * answer is kept. For one nearby target, a search that stops early is faster.
 *
 * <p>As in JGraphT, an unreachable vertex has a null path and infinite weight, and a vertex that is
 * not in the graph or a negative weight causes an {@link IllegalArgumentException}. Here a negative
 * or NaN weight is refused wherever it is in the graph. A path of infinite weight is no path.
 *
 * <p>Threads may share an instance. A query's threads have ended when it returns. If the calling
 * thread is interrupted, the query throws {@link CancellationException} and the interrupt stays
 * set.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class MultiQueueShortestPath<V, E> implements ShortestPathAlgorithm<V, E> {
  /** A thread needs about so many arcs to earn the cost of starting it. */
  private static final int ARCS_PER_THREAD = 100_000;

  private final Graph<V, E> graph;
  private final @Nullable Settings settings;
  private @Nullable Snapshot<V, E> snapshot;
  private volatile @Nullable SolvedPaths<V, E> last;

  /** Creates the algorithm with as many threads as the cores and the graph's size make useful. */
  public MultiQueueShortestPath(Graph<V, E> graph) {
    this.graph = Objects.requireNonNull(graph);
    settings = null;
  }

  /**
   * Creates the algorithm with so many threads, the caller's included.
   *
   * @throws IllegalArgumentException unless {@code threads} is from 1 to 16,384
   */
  public MultiQueueShortestPath(Graph<V, E> graph, int threads) {
    this.graph = Objects.requireNonNull(graph);
    settings = Settings.forThreads(threads);
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V source, V sink) {
    return pathsToward(source, sink).getPath(sink);
  }

  @Override
  public double getPathWeight(V source, V sink) {
    return pathsToward(source, sink).getWeight(sink);
  }

  @Override
  public SingleSourcePaths<V, E> getPaths(V source) {
    return pathsIn(snapshot(), source);
  }

  private SingleSourcePaths<V, E> pathsIn(Snapshot<V, E> arrays, V source) {
    SolvedPaths<V, E> paths = last;
    if (paths == null || !paths.answers(arrays, source)) {
      paths = new SolvedPaths<>(arrays, source, solve(arrays, arrays.require(source, "source")));
      last = paths;
    }
    return paths;
  }

  private SingleSourcePaths<V, E> pathsToward(V source, V sink) {
    Snapshot<V, E> arrays = snapshot();
    arrays.require(source, "source");
    arrays.require(sink, "sink");
    return pathsIn(arrays, source);
  }

  private Distances solve(Snapshot<V, E> arrays, int source) {
    int useful = 1 + arrays.network().arcCount() / ARCS_PER_THREAD;
    int threads = Math.min(useful, Runtime.getRuntime().availableProcessors());
    try (Solver solver = new Solver(arrays.network(), /* refuseOverflow= */ false)) {
      Settings chosen = settings == null ? Settings.forThreads(threads) : settings;
      return solver.solve(Designs.TUNED, chosen, source).distances();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw (CancellationException) new CancellationException("interrupted").initCause(interrupt);
    }
  }

  private synchronized Snapshot<V, E> snapshot() {
    if (snapshot == null || snapshot.isOutgrown()) {
      snapshot = new Snapshot<>(graph);
    }
    return snapshot;
  }
}
