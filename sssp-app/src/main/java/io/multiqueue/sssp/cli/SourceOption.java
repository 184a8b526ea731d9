package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.study.Sources;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One graph and the vertex to start from. */
final class SourceOption {
  private static final String RANDOM = "random";

  /** Apart from the streams of the threads and of a study's sources. */
  private static final long STREAM = -2;

  /** Null if {@link PlainArguments} read the command line, which then has no seed. */
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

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
      description =
          "Vertex to start from, by the file's own id or label, or random (default: the first).")
  @Nullable String source;

  int in(Network network, PrintWriter err) throws InputException {
    if (source == null && network.vertexCount() == 0) {
      throw new InputException(GraphOptions.name(graph), "has no vertex to start from");
    }
    if (source == null) {
      return network.firstVertex();
    }
    if (asksForRandom(network, source)) {
      OptionSpec seed = command == null ? null : command.findOption("--seed");
      return random(network, GraphOptions.name(graph), seed == null ? 1 : seed.<Long>getValue());
    }
    if ((source.contains(",") || source.contains(".."))
        && !source.contains(":")
        && !VertexNames.isKnown(network, source)) {
      throw new IllegalArgumentException(
          "--source takes one vertex, and none has the id "
              + source
              + "; for several, use 'sssp sweep --sources'");
    }
    return find(network, "source", source, err);
  }

  /** A vertex that is really called "random" goes first. */
  static boolean asksForRandom(Network network, String id) {
    return id.equals(RANDOM) && !VertexNames.isKnown(network, id);
  }

  /** Draws one of the vertices that have an outgoing arc. */
  static int random(Network network, String name, long seed) throws InputException {
    int[] candidates = Sources.candidates(network).toArray();
    if (candidates.length == 0) {
      throw new InputException(name, "has no vertex with an outgoing arc to draw as the source");
    }
    return candidates[new Rng(seed, STREAM).nextInt(candidates.length)];
  }

  int find(Network network, String role, String name, PrintWriter err) throws InputException {
    return VertexNames.find(network, GraphOptions.name(graph), role, name, err);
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
