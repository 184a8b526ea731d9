package io.multiqueue.datasets.read;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.io.Input;
import org.jspecify.annotations.Nullable;

/** The edges that a reader has found, each stored one way or both ways. */
public final class Arcs {
  private final NetworkBuilder builder;
  private final boolean bothWays;
  private final boolean unweighted;
  private final String direction;
  private long count;
  private long undirected;
  private long closed;

  /** Edges lead both ways if the file or the user says so. */
  public Arcs(int vertices, boolean undirectedFile, Options options) {
    builder = new NetworkBuilder(vertices);
    bothWays = undirectedFile || options.undirected();
    unweighted = options.unweighted();
    direction = undirectedFile ? "undirected" : bothWays ? "read as undirected" : "directed";
  }

  public NetworkBuilder builder() {
    return builder;
  }

  /** Returns the number of edges added, the closed ones among them. */
  public long count() {
    return count;
  }

  /** Adds an edge whose weight is encoded by {@link Weights}. */
  public void add(int tail, int head, long weight) {
    count++;
    closed += weight == Weights.CLOSED ? 1 : 0;
    addOneWay(tail, head, weight);
    if (bothWays && tail != head) {
      addOneWay(head, tail, weight);
    }
  }

  /** Adds an edge that leads both ways, in a file where others may not. */
  public void addUndirected(int tail, int head, long weight) {
    add(tail, head, weight);
    undirected++;
    if (!bothWays && tail != head) {
      addOneWay(head, tail, weight);
    }
  }

  private void addOneWay(int from, int to, long weight) {
    if (weight >= 0 || (unweighted && weight != Weights.CLOSED)) {
      builder.addArc(from, to, unweighted ? 1 : weight);
    } else if (weight != Weights.CLOSED) {
      builder.addRealArc(from, to, Weights.toDouble(weight));
    }
  }

  /** Says how many edges were left out for their infinite weight, if any were. */
  public void warnOfClosed(Input input) {
    if (closed > 0) {
      input.warn(
          closed == 1
              ? "1 edge has an infinite weight, and was left out as closed"
              : closed + " edges have an infinite weight, and were left out as closed");
    }
  }

  /** Returns whether every edge leads both ways, as the file or the user has said. */
  public boolean leadBothWays() {
    return bothWays;
  }

  /** Returns the arcs of a network as edges, which lead both ways if the user says so. */
  public static Arcs of(Network network, Options options) {
    Arcs edges = new Arcs(network.vertexCount(), false, options);
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        long bits = network.weightBits(arc);
        edges.add(v, network.head(arc), network.hasRealWeights() ? ~bits : bits);
      }
    }
    return edges;
  }

  private String direction() {
    return undirected > 0 && undirected == count
        ? "undirected"
        : undirected > 0 && !bothWays ? "partly directed" : direction;
  }

  /** Moves the edges of another part of the file behind these, and returns these. */
  public Arcs takeAll(Arcs other) {
    builder.takeArcsOf(other.builder);
    count += other.count;
    closed += other.closed;
    return this;
  }

  /**
   * Builds the network and says how it was read.
   *
   * @param weights what the weights are, as in "arc weights"; null if the file has none
   */
  public Network build(String format, @Nullable String weights) {
    return build(format, direction(), weights);
  }

  /** Likewise, for a reader that knows the direction better. */
  public Network build(String format, String direction, @Nullable String weights) {
    return described(builder.build(), format, direction, unweighted ? null : weights);
  }

  /** Returns a network with the description of how it was read. */
  public static Network described(
      Network network, String format, String direction, @Nullable String weights) {
    String kind = network.hasRealWeights() ? "real " : "integer ";
    String weighting = weights == null ? "all weights 1" : kind + weights;
    return network.withDescription(format + ", " + direction + ", " + weighting);
  }
}
