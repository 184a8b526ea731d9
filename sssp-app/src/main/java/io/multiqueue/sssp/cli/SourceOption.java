package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.output.Numbers;
import java.io.PrintWriter;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** One graph and the vertex to start from. */
final class SourceOption {
  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description =
          "Graph file, plain or packed; - for standard input; or a fetched name such as NY"
              + " (default: a generated road-like network).")
  @Nullable String graph;

  @Option(
      names = "--source",
      paramLabel = "ID",
      description = "Vertex to start from, by the file's own id (default: the first).")
  @Nullable String source;

  int in(Network network) throws InputException {
    if (source == null && network.vertexCount() == 0) {
      throw new InputException(GraphOptions.name(graph), "has no vertex to start from");
    }
    return source == null ? network.firstVertex() : find(network, "source", source);
  }

  int find(Network network, String role, String id) throws InputException {
    OptionalInt vertex = network.vertex(id);
    if (vertex.isEmpty()) {
      int last = network.vertexCount() - 1;
      String known =
          last < 0
              ? ""
              : "; its first id is " + network.id(0) + " and its last " + network.id(last);
      throw new InputException(
          GraphOptions.name(graph), "unknown " + role + ": no vertex has the id " + id + known);
    }
    return vertex.getAsInt();
  }

  static void warnIfIsolated(Network network, String source, int reached, PrintWriter err) {
    if (reached < network.vertexCount() / 2) {
      err.println(
          "sssp: warning: source "
              + source
              + " reaches only "
              + Numbers.count(reached)
              + " of "
              + Numbers.count(network.vertexCount())
              + " vertices; 'sssp datasets info' names a vertex in the largest component");
    }
  }
}
