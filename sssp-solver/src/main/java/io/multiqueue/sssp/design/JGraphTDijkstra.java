package io.multiqueue.sssp.design;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.StraightLines;
import io.multiqueue.sssp.engine.ThreadKind;
import java.util.Optional;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.AStarShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;

/**
 * JGraphT's {@link DijkstraShortestPath} or {@link AStarShortestPath} on the same network. It
 * counts nothing.
 */
final class JGraphTDijkstra extends Design {
  private static final double EXACT_INTEGERS = 0x1p53;

  JGraphTDijkstra() {
    super("jgrapht", ThreadKind.SEQUENTIAL);
  }

  @Override
  public Optional<String> whyNotModelled() {
    return Optional.of("runs inside JGraphT, whose memory the model cannot follow");
  }

  @Override
  public boolean countsScans() {
    return false;
  }

  @Override
  public Counters solve(Search search) {
    Network network = search.network();
    if (search.query().hasTarget()) {
      store(search, search.query().target(), distanceToTarget(search));
      return new Counters();
    }
    var paths = new DijkstraShortestPath<>(network).getPaths(search.source());
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      store(search, vertex, paths.getWeight(vertex));
    }
    return new Counters();
  }

  /** JGraphT adds a path's weights from its end, which can round in another way. */
  private static double distanceToTarget(Search search) {
    Network network = search.network();
    StraightLines lines = search.lines();
    ShortestPathAlgorithm<Integer, Integer> algorithm =
        lines == null
            ? new DijkstraShortestPath<>(network)
            : new AStarShortestPath<>(network, lines::between);
    GraphPath<Integer, Integer> path = algorithm.getPath(search.source(), search.query().target());
    if (path == null) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = 0;
    for (Integer arc : path.getEdgeList()) {
      distance += network.getEdgeWeight(arc);
    }
    return distance;
  }

  private static void store(Search search, int vertex, double distance) {
    boolean isReal = search.network().hasRealWeights();
    if (Double.isInfinite(distance)) {
      return;
    }
    if (!isReal && distance >= EXACT_INTEGERS) {
      throw new IllegalArgumentException(
          "engine jgrapht adds in doubles, and cannot give integer distances from 2^53 up");
    }
    search.labels().wide[vertex] = isReal ? Double.doubleToLongBits(distance) : (long) distance;
  }
}
