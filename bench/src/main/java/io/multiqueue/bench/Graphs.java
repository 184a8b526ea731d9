package io.multiqueue.bench;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.datasets.generate.Generators;
import java.io.IOException;
import java.nio.file.Path;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** The graph that a benchmark's {@code graph} parameter names. */
final class Graphs {
  /** Stands for a road-like network of New York's size. */
  static final String GENERATED = "generated";

  private Graphs() {}

  static Network load(String name) throws IOException {
    return name.equals(GENERATED)
        ? Generators.roadLike(264_346, 1)
        : new GraphReader().read(Path.of(name));
  }

  /** Returns the graph as most users of JGraphT hold theirs. */
  static Graph<Integer, DefaultWeightedEdge> loadOrdinary(String graph) throws IOException {
    Network network = load(graph);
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
