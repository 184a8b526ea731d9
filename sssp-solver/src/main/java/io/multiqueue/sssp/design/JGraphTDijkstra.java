package io.multiqueue.sssp.design;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.ThreadKind;
import java.util.Optional;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;

/** JGraphT's {@link DijkstraShortestPath} on the same network. It counts nothing. */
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
  public Counters solve(Search search) {
    Network network = search.network();
    var paths = new DijkstraShortestPath<>(network).getPaths(search.source());
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      double distance = paths.getWeight(vertex);
      if (Double.isInfinite(distance)) {
        continue;
      }
      if (!network.hasRealWeights() && distance >= EXACT_INTEGERS) {
        throw new IllegalArgumentException(
            "engine jgrapht adds in doubles, and cannot give integer distances from 2^53 up");
      }
      search.labels().wide[vertex] =
          network.hasRealWeights() ? Double.doubleToLongBits(distance) : (long) distance;
    }
    return new Counters();
  }
}
