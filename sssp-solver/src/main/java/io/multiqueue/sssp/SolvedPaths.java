package io.multiqueue.sssp;

import io.multiqueue.sssp.engine.Distances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.graph.GraphWalk;
import org.jspecify.annotations.Nullable;

/** One source's distances in the caller's own vertices and edges. The tree is built on demand. */
final class SolvedPaths<V, E> implements SingleSourcePaths<V, E>, SinkPaths<V, E> {
  private final Snapshot<V, E> snapshot;
  private final V source;
  private final Distances distances;
  private @Nullable FewestArcsTree tree;

  SolvedPaths(Snapshot<V, E> snapshot, V source, Distances distances) {
    this.snapshot = snapshot;
    this.source = source;
    this.distances = distances;
  }

  /** Throws if a search of all that the source reaches would meet a negative or NaN weight. */
  void refuseBadWeights() {
    for (Snapshot.BadEdge bad : snapshot.badEdges()) {
      if (reaches(bad.tail())) {
        throw SinkPaths.badWeight(bad.edge(), bad.weight());
      }
    }
  }

  boolean answers(Snapshot<V, E> graph, V from) {
    return snapshot.equals(graph) && source.equals(from);
  }

  @Override
  public Graph<V, E> getGraph() {
    return snapshot.graph();
  }

  @Override
  public V getSourceVertex() {
    return source;
  }

  @Override
  public double getWeight(V sink) {
    int vertex = snapshot.number(sink);
    return reaches(vertex) ? distances.distance(vertex).doubleValue() : Double.POSITIVE_INFINITY;
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V sink) {
    int last = snapshot.number(sink);
    if (!reaches(last)) {
      return null;
    }
    List<V> vertices = new ArrayList<>();
    List<E> edges = new ArrayList<>();
    FewestArcsTree paths = tree();
    for (int vertex = last; vertex != distances.source(); vertex = paths.predecessor(vertex)) {
      vertices.add(snapshot.vertex(vertex));
      edges.add(snapshot.edge(paths.arcTo(vertex)));
    }
    vertices.add(source);
    Collections.reverse(vertices);
    Collections.reverse(edges);
    return new GraphWalk<>(snapshot.graph(), source, sink, vertices, edges, getWeight(sink));
  }

  private synchronized FewestArcsTree tree() {
    if (tree == null) {
      tree = new FewestArcsTree(distances);
    }
    return tree;
  }

  private boolean reaches(int vertex) {
    return vertex != Snapshot.ABSENT && distances.reaches(vertex);
  }
}
