package io.multiqueue.bench;

import io.multiqueue.sssp.MultiQueueShortestPath;
import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DeltaSteppingShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Queries on an ordinary JGraphT graph, each from another source than the one before. */
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 2)
public class LibraryBenchmark extends GraphBenchmark {
  @Param("2")
  public int threads;

  private Graph<Integer, DefaultWeightedEdge> ordinary;
  private MultiQueueShortestPath<Integer, DefaultWeightedEdge> kept;
  private MultiQueueShortestPath<Integer, DefaultWeightedEdge> unchecked;
  private ThreadPoolExecutor pool;
  private int source;

  @Setup
  public void load() throws IOException {
    ordinary = loadOrdinary();
    kept = new MultiQueueShortestPath<>(ordinary);
    unchecked = MultiQueueShortestPath.forUnchangingGraph(ordinary);
    pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(threads);
  }

  @Benchmark
  public Object firstQuery() {
    return new MultiQueueShortestPath<>(ordinary).getPaths(nextSource());
  }

  @Benchmark
  public Object laterQuery() {
    return kept.getPaths(nextSource());
  }

  /** Asking for a path also builds the tree, which JGraphT's algorithms always do. */
  @Benchmark
  public Object laterQueryWithPath() {
    return kept.getPaths(nextSource()).getPath(ordinary.vertexSet().size() - 1);
  }

  @Benchmark
  public Object uncheckedQuery() {
    return unchecked.getPaths(nextSource());
  }

  @Benchmark
  public Object jgraphtDijkstra() {
    return new DijkstraShortestPath<>(ordinary).getPaths(nextSource());
  }

  @Benchmark
  public Object jgraphtDeltaStepping() {
    return new DeltaSteppingShortestPath<>(ordinary, pool).getPaths(nextSource());
  }

  private int nextSource() {
    source = 1 - source;
    return source;
  }

  @TearDown
  public void verify() {
    pool.shutdownNow();
    var expected = new DijkstraShortestPath<>(ordinary).getPaths(0);
    var found = kept.getPaths(0);
    if (ordinary.vertexSet().stream().anyMatch(v -> found.getWeight(v) != expected.getWeight(v))) {
      throw new IllegalStateException("the distances differ from JGraphT's");
    }
  }
}
