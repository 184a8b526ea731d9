package io.multiqueue.bench;

import io.multiqueue.sssp.MultiQueueShortestPath;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Queries for one target on an ordinary JGraphT graph, from two sources in turn. */
@Measurement(iterations = 3, time = 1)
public class TargetBenchmark extends GraphBenchmark {
  /** The share of the reached vertices that are nearer than the target. */
  @Param({"0", "0.01", "0.15", "0.7", "1"})
  public double nearer;

  private final int[] targets = new int[2];
  private Graph<Integer, DefaultWeightedEdge> ordinary;
  private MultiQueueShortestPath<Integer, DefaultWeightedEdge> kept;
  private int source;

  @Setup
  public void load() throws IOException {
    ordinary = loadOrdinary();
    kept = new MultiQueueShortestPath<>(ordinary);
    for (int from = 0; from < targets.length; from++) {
      var paths = kept.getPaths(from);
      List<Integer> byDistance =
          ordinary.vertexSet().stream()
              .filter(vertex -> Double.isFinite(paths.getWeight(vertex)))
              .sorted(Comparator.comparingDouble(paths::getWeight))
              .toList();
      targets[from] = byDistance.get((int) Math.max(1, nearer * (byDistance.size() - 1)));
    }
  }

  @Benchmark
  public Object newInstance() {
    return nextPath(new MultiQueueShortestPath<>(ordinary));
  }

  @Benchmark
  public Object keptInstance() {
    return nextPath(kept);
  }

  @Benchmark
  public Object jgraphtDijkstra() {
    return nextPath(new DijkstraShortestPath<>(ordinary));
  }

  private Object nextPath(ShortestPathAlgorithm<Integer, DefaultWeightedEdge> algorithm) {
    source = 1 - source;
    return algorithm.getPath(source, targets[source]);
  }
}
