package io.multiqueue.datasets;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A directed graph with non-negative weights in flat arrays, which is also a read-only JGraphT
 * {@link org.jgrapht.Graph}. It never changes, and threads may share it.
 *
 * <p>Vertices are the numbers from 0, and so are arcs: those that leave {@code v} run from {@code
 * firstArc(v)} to {@code firstArc(v + 1) - 1}, in the order in which they were added. Loops and
 * parallel arcs are allowed. A vertex takes 4 bytes and an arc 8, or 12 unless all weights are
 * integers below 2<sup>31</sup>. JGraphT's questions about an arc's source and a vertex's incoming
 * arcs each build an index of 4 bytes per arc when first asked.
 */
public final class Network extends ArcGraph {
  /** The most vertices that a network can have. */
  public static final int MAX_VERTICES = 1 << 30;

  /** The most arcs that a network can have. */
  public static final int MAX_ARCS = Integer.MAX_VALUE - 8;

  private final int[] firstArc;

  /** The head in the low half. In the high half is the weight, or the high half of a wide one. */
  private final long[] arcs;

  /** The low halves of the weights, if some weight needs more than 31 bits. */
  private final int @Nullable [] wideWeights;

  private final boolean real;
  private final long maxWeightBits;
  private final VertexIds ids;
  private final @Nullable List<String> labels;
  private final @Nullable Coordinates coordinates;
  private final String description;

  Network(int[] firstArc, long[] arcs, int @Nullable [] wideWeights, boolean real, long maxWeight) {
    this.firstArc = firstArc;
    this.arcs = arcs;
    this.wideWeights = wideWeights;
    this.real = real;
    this.maxWeightBits = maxWeight;
    this.ids = new VertexIds.Consecutive(0, firstArc.length - 1);
    this.labels = null;
    this.coordinates = null;
    this.description = real ? "directed, real arc weights" : "directed, integer arc weights";
  }

  private Network(
      Network graph,
      VertexIds ids,
      @Nullable List<String> labels,
      @Nullable Coordinates coordinates,
      String description) {
    this.firstArc = graph.firstArc;
    this.arcs = graph.arcs;
    this.wideWeights = graph.wideWeights;
    this.real = graph.real;
    this.maxWeightBits = graph.maxWeightBits;
    this.ids = ids;
    this.labels = labels;
    this.coordinates = coordinates;
    this.description = description;
  }

  /**
   * Makes a network of two arrays without copying them, so the caller must not change them later.
   * {@link NetworkBuilder} is the usual way; this one is for files that hold such arrays already.
   *
   * @param firstArc {@link #firstArc} of each vertex, and then the number of arcs
   * @param arcs for each arc, its head plus 2<sup>32</sup> times its weight, which is below
   *     2<sup>31</sup>
   * @throws IllegalArgumentException if they describe no graph
   */
  public static Network wrap(int[] firstArc, long[] arcs) {
    return new Network(
        firstArc, arcs, null, false, FlatArrays.checkAndFindMaxWeight(firstArc, arcs));
  }

  /** Returns the number of vertices. */
  @Override
  public int vertexCount() {
    return firstArc.length - 1;
  }

  /** Returns the number of arcs. An undirected edge is two arcs. */
  @Override
  public int arcCount() {
    return arcs.length;
  }

  /** Returns the first arc that leaves {@code v}; for {@code vertexCount()}, the arc count. */
  @Override
  public int firstArc(int v) {
    return firstArc[v];
  }

  /** Returns the vertex that an arc leads to. */
  @Override
  public int head(int arc) {
    return (int) arcs[arc];
  }

  /**
   * Returns an arc's integer weight or, if the network {@linkplain #hasRealWeights has real
   * weights}, the bits of its {@code double}. Either way the values order as the weights do.
   */
  public long weightBits(int arc) {
    int[] low = wideWeights;
    return low == null
        ? arcs[arc] >>> 32
        : (arcs[arc] & ~0xFFFF_FFFFL) | Integer.toUnsignedLong(low[arc]);
  }

  @Override
  double weight(int arc) {
    return real ? Double.longBitsToDouble(weightBits(arc)) : (double) weightBits(arc);
  }

  /** Returns whether the weights are doubles and not integers. */
  public boolean hasRealWeights() {
    return real;
  }

  /** Returns the largest {@link #weightBits}, or 0 where there is no arc. */
  public long maxWeightBits() {
    return maxWeightBits;
  }

  /** Returns the id that the vertex has in its file; without one, the vertex's number. */
  public String id(int v) {
    return ids.id(Objects.checkIndex(v, vertexCount()));
  }

  /** Returns the vertex that has this {@link #id}. Ids that are texts are searched one by one. */
  public OptionalInt vertex(String id) {
    int v = ids.vertex(id);
    return v < 0 ? OptionalInt.empty() : OptionalInt.of(v);
  }

  /**
   * Returns the name that a file gives a vertex beside its id, as GML's {@code label} does. It is
   * empty if there is none, and need not be unique.
   */
  public String label(int v) {
    Objects.checkIndex(v, vertexCount());
    return labels == null ? "" : labels.get(v);
  }

  /** Returns whether any {@linkplain #label labels} were given. */
  public boolean hasLabels() {
    return labels != null;
  }

  /** Returns the vertex with the lowest id where ids are numbers, and else the first one named. */
  public int firstVertex() {
    return 0;
  }

  /** Returns where the vertices lie, if that is known. */
  public Optional<Coordinates> coordinates() {
    return Optional.ofNullable(coordinates);
  }

  /** Returns how the network was read or made: "DIMACS, directed, integer arc weights". */
  public String description() {
    return description;
  }

  /** Returns the same graph with the ids {@code first}, {@code first + 1} and so on. */
  public Network withIdsFrom(long first) {
    VertexIds numbers = new VertexIds.Consecutive(first, vertexCount());
    return new Network(this, numbers, null, coordinates, description);
  }

  /**
   * Returns the same graph with these numbers as ids.
   *
   * @throws IllegalArgumentException unless there is one per vertex and they strictly ascend
   */
  public Network withIds(long[] ascending) {
    requireOnePerVertex(ascending.length);
    for (int v = 1; v < ascending.length; v++) {
      if (ascending[v - 1] >= ascending[v]) {
        throw new IllegalArgumentException("the ids must ascend");
      }
    }
    int last = ascending.length - 1;
    return last >= 0 && ascending[last] - ascending[0] == last
        ? withIdsFrom(ascending[0])
        : new Network(
            this, new VertexIds.Sparse(ascending.clone()), null, coordinates, description);
  }

  /**
   * Returns the same graph with these texts, which should all differ, as ids.
   *
   * @throws IllegalArgumentException unless there is one per vertex
   */
  public Network withIds(List<String> names) {
    requireOnePerVertex(names.size());
    return new Network(
        this, new VertexIds.Named(List.copyOf(names)), null, coordinates, description);
  }

  /**
   * Returns the same graph with these {@linkplain #label labels}. Giving it new ids drops them.
   *
   * @throws IllegalArgumentException unless there is one per vertex
   */
  public Network withLabels(List<String> labels) {
    requireOnePerVertex(labels.size());
    return new Network(this, ids, List.copyOf(labels), coordinates, description);
  }

  private void requireOnePerVertex(int count) {
    if (count != vertexCount()) {
      throw new IllegalArgumentException(count + " ids for " + vertexCount() + " vertices");
    }
  }

  /** Returns the same graph with these coordinates, which must cover every vertex. */
  public Network withCoordinates(Coordinates places) {
    return new Network(this, ids, labels, places, description);
  }

  /** Returns the same graph with this {@link #description}. */
  public Network withDescription(String text) {
    return new Network(this, ids, labels, coordinates, text);
  }

  /**
   * Returns a copy in which vertex {@code v} has the number {@code numbers[v]}. Each vertex keeps
   * the order of its arcs. Ids, labels and coordinates are left behind.
   *
   * @throws IllegalArgumentException unless each number from 0 occurs once
   */
  public Network renumbered(int[] numbers) {
    int[] newFirstArc = FlatArrays.offsetsAfterRenumbering(firstArc, numbers);
    long[] newArcs = new long[arcs.length];
    int[] low = wideWeights;
    int[] newLow = low == null ? null : new int[low.length];
    for (int v = 0; v < numbers.length; v++) {
      int to = newFirstArc[numbers[v]];
      for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++, to++) {
        newArcs[to] = (arcs[arc] & ~0xFFFF_FFFFL) | numbers[head(arc)];
        if (low != null && newLow != null) {
          newLow[to] = low[arc];
        }
      }
    }
    return new Network(newFirstArc, newArcs, newLow, real, maxWeightBits);
  }

  /**
   * Computes the SHA-256, in hexadecimal, of the arcs and their weights in order. Ids, coordinates
   * and the file's format do not count.
   */
  public String fingerprint() {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java platform has SHA-256", impossible);
    }
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    buffer.putInt(vertexCount()).putInt(real ? 1 : 0);
    for (int first : firstArc) {
      withRoom(buffer, digest).putInt(first);
    }
    for (int arc = 0; arc < arcs.length; arc++) {
      withRoom(buffer, digest).putInt(head(arc)).putLong(weightBits(arc));
    }
    digest.update(buffer.flip());
    return HexFormat.of().formatHex(digest.digest());
  }

  private static ByteBuffer withRoom(ByteBuffer buffer, MessageDigest digest) {
    if (buffer.remaining() < Integer.BYTES + Long.BYTES) {
      digest.update(buffer.flip());
      buffer.clear();
    }
    return buffer;
  }

  /** Returns the size and the description, and not every arc as other JGraphT graphs do. */
  @Override
  public String toString() {
    return vertexCount() + " vertices, " + arcCount() + " arcs (" + description + ")";
  }
}
