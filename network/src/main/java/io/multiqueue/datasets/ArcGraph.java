package io.multiqueue.datasets;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** JGraphT's view of arcs that are numbered in the order of their tails. */
abstract class ArcGraph extends AbstractGraph<Integer, Integer> {
  // Each index is built when first needed. Threads that race build equal ones.
  private volatile int @Nullable [] tails;
  private volatile @Nullable Incoming incoming;

  abstract int vertexCount();

  abstract int arcCount();

  abstract int firstArc(int v);

  abstract int head(int arc);

  abstract double weight(int arc);

  @Override
  public Set<Integer> vertexSet() {
    return new Range(0, vertexCount());
  }

  @Override
  public Set<Integer> edgeSet() {
    return new Range(0, arcCount());
  }

  @Override
  public boolean containsVertex(@Nullable Integer v) {
    return v != null && v >= 0 && v < vertexCount();
  }

  @Override
  public boolean containsEdge(@Nullable Integer arc) {
    return arc != null && arc >= 0 && arc < arcCount();
  }

  @Override
  public Set<Integer> outgoingEdgesOf(Integer v) {
    assertVertexExist(v);
    return new Range(firstArc(v), firstArc(v + 1));
  }

  @Override
  public Set<Integer> incomingEdgesOf(Integer v) {
    assertVertexExist(v);
    Incoming index = incoming;
    if (index == null) {
      index = new Incoming(this);
      incoming = index;
    }
    return new Range(index.arcs, index.first[v], index.first[v + 1]);
  }

  @Override
  public Set<Integer> edgesOf(Integer v) {
    Set<Integer> all = new LinkedHashSet<>(outgoingEdgesOf(v));
    all.addAll(incomingEdgesOf(v));
    return Collections.unmodifiableSet(all);
  }

  @Override
  public int outDegreeOf(Integer v) {
    return outgoingEdgesOf(v).size();
  }

  @Override
  public int inDegreeOf(Integer v) {
    return incomingEdgesOf(v).size();
  }

  @Override
  public int degreeOf(Integer v) {
    return inDegreeOf(v) + outDegreeOf(v);
  }

  @Override
  public @Nullable Set<Integer> getAllEdges(Integer tail, Integer head) {
    if (!containsVertex(tail) || !containsVertex(head)) {
      return null;
    }
    Set<Integer> between = new LinkedHashSet<>();
    for (int arc = firstArc(tail); arc < firstArc(tail + 1); arc++) {
      if (head(arc) == head) {
        between.add(arc);
      }
    }
    return between;
  }

  @Override
  public @Nullable Integer getEdge(Integer tail, Integer head) {
    Set<Integer> between = getAllEdges(tail, head);
    return between == null || between.isEmpty() ? null : between.iterator().next();
  }

  @Override
  public Integer getEdgeSource(Integer arc) {
    int[] index = tails;
    if (index == null) {
      index = new int[arcCount()];
      for (int v = 0; v < vertexCount(); v++) {
        Arrays.fill(index, firstArc(v), firstArc(v + 1), v);
      }
      tails = index;
    }
    return index[existing(arc)];
  }

  @Override
  public Integer getEdgeTarget(Integer arc) {
    return head(existing(arc));
  }

  @Override
  public double getEdgeWeight(Integer arc) {
    return weight(existing(arc));
  }

  private int existing(Integer arc) {
    if (!containsEdge(Objects.requireNonNull(arc))) {
      throw new IllegalArgumentException("no such edge in graph: " + arc);
    }
    return arc;
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.directedPseudograph().asWeighted().asUnmodifiable();
  }

  @Override
  public @Nullable Supplier<Integer> getVertexSupplier() {
    return null;
  }

  @Override
  public @Nullable Supplier<Integer> getEdgeSupplier() {
    return null;
  }

  @Override
  public Integer addEdge(Integer tail, Integer head) {
    throw readOnly();
  }

  @Override
  public boolean addEdge(Integer tail, Integer head, Integer arc) {
    throw readOnly();
  }

  @Override
  public Integer addVertex() {
    throw readOnly();
  }

  @Override
  public boolean addVertex(Integer v) {
    throw readOnly();
  }

  @Override
  public Integer removeEdge(Integer tail, Integer head) {
    throw readOnly();
  }

  @Override
  public boolean removeEdge(Integer arc) {
    throw readOnly();
  }

  @Override
  public boolean removeVertex(Integer v) {
    throw readOnly();
  }

  @Override
  public void setEdgeWeight(Integer arc, double weight) {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("a network is read-only");
  }

  /** The arcs in the order of their heads. */
  private static final class Incoming {
    final int[] first;
    final int[] arcs;

    Incoming(ArcGraph graph) {
      first = new int[graph.vertexCount() + 1];
      arcs = new int[graph.arcCount()];
      for (int arc = 0; arc < arcs.length; arc++) {
        first[graph.head(arc)]++;
      }
      for (int v = 1; v < first.length; v++) {
        first[v] += first[v - 1];
      }
      for (int arc = arcs.length - 1; arc >= 0; arc--) {
        arcs[--first[graph.head(arc)]] = arc;
      }
    }
  }
}
