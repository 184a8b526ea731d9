package io.multiqueue.bench;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.datasets.generate.Generators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A benchmark of the milliseconds that something takes on one graph. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class GraphBenchmark {
  /** Stands for a road-like network of New York's size. */
  static final String GENERATED = "generated";

  /** A file, or {@link #GENERATED}. */
  @Param(GENERATED)
  public String graph;

  Network loadNetwork() throws IOException {
    return graph.equals(GENERATED)
        ? Generators.roadLike(264_346, 1)
        : new GraphReader().read(Path.of(graph));
  }

  /** Returns the graph as most users of JGraphT hold theirs. */
  Graph<Integer, DefaultWeightedEdge> loadOrdinary() throws IOException {
    Network network = loadNetwork();
    Graph<Integer, DefaultWeightedEdge> ordinary =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    network.vertexSet().forEach(ordinary::addVertex);
    for (int arc : network.edgeSet()) {
      DefaultWeightedEdge edge =
          ordinary.addEdge(network.getEdgeSource(arc), network.getEdgeTarget(arc));
      ordinary.setEdgeWeight(edge, network.getEdgeWeight(arc));
    }
    return ordinary;
  }
}
