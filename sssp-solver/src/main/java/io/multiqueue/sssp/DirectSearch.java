package io.multiqueue.sssp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.graph.GraphWalk;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm on the caller's own graph, which stops at the sink. It can be run in parts,
 * and its cost does not depend on the size of the graph. Its work is counted in vertices and edges.
 *
 * <p>It finds the path that {@link FewestArcsTree} does. A label is a distance and then a number of
 * edges, and each vertex keeps every edge that gives it its label.
 */
final class DirectSearch<V, E> implements SinkPaths<V, E> {

  private final Graph<V, E> graph;
  private final Map<V, Label<V, E>> labels = new HashMap<>();
  private final PriorityQueue<Label<V, E>> queue = new PriorityQueue<>();
  private final V source;
  private final V goal;
  private long work;

  DirectSearch(Graph<V, E> graph, V source, V goal) {
    this.graph = graph;
    this.source = source;
    this.goal = goal;
    Label<V, E> start = new Label<>(source, 0, 0);
    labels.put(source, start);
    queue.add(start);
  }

  /** Goes on until it has done so much work in all, and returns whether it has the answer. */
  boolean endsWithin(long totalWork) {
    for (Label<V, E> label = queue.peek(); label != null; label = queue.peek()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      if (label.vertex.equals(goal)) {
        return true;
      }
      if (work >= totalWork) {
        return false;
      }
      queue.remove();
      if (!label.isStale) {
        scan(label);
      }
    }
    return true;
  }

  /** Goes on until it has the answer. */
  SinkPaths<V, E> toTheEnd() {
    endsWithin(Long.MAX_VALUE);
    return this;
  }

  private void scan(Label<V, E> tail) {
    int position = 0;
    for (E edge : graph.outgoingEdgesOf(tail.vertex)) {
      position++;
      double weight = graph.getEdgeWeight(edge);
      if (!(weight >= 0)) {
        throw SinkPaths.badWeight(edge, weight);
      }
      double distance = tail.distance + weight;
      if (distance < Double.POSITIVE_INFINITY) {
        Label<V, E> head =
            offer(GraphAccess.otherEnd(graph, edge, tail.vertex), distance, tail.edges + 1);
        if (head != null) {
          head.arrivals = new Step<>(tail, edge, position, head, head.arrivals);
        }
      }
    }
    work += 1 + position;
  }

  /** Returns the vertex's label if the offer is as good as that, or has replaced it. */
  private @Nullable Label<V, E> offer(V vertex, double distance, int edges) {
    Label<V, E> known = labels.get(vertex);
    if (known != null) {
      int order = known.compareTo(distance, edges);
      if (order <= 0) {
        return order == 0 ? known : null;
      }
      known.isStale = true;
    }
    Label<V, E> label = new Label<>(vertex, distance, edges);
    labels.put(vertex, label);
    queue.add(label);
    return label;
  }

  @Override
  public double getWeight(V sink) {
    Label<V, E> label = labels.get(sink);
    return label == null ? Double.POSITIVE_INFINITY : label.distance;
  }

  @Override
  public @Nullable GraphPath<V, E> getPath(V sink) {
    Label<V, E> end = labels.get(sink);
    if (end == null) {
      return null;
    }
    chooseDepartures(end);
    List<V> vertices = new ArrayList<>(List.of(source));
    List<E> edges = new ArrayList<>();
    Label<V, E> start = Objects.requireNonNull(labels.get(source));
    for (Step<V, E> step = start.departure; step != null; step = step.head().departure) {
      vertices.add(step.head().vertex);
      edges.add(step.edge());
    }
    return new GraphWalk<>(graph, source, sink, vertices, edges, end.distance);
  }

  /**
   * Walks back over all best paths, and gives each vertex on them its first edge toward the end.
   */
  private void chooseDepartures(Label<V, E> end) {
    Deque<Label<V, E>> pending = new ArrayDeque<>(List.of(end));
    while (!pending.isEmpty()) {
      for (Step<V, E> step = pending.remove().arrivals; step != null; step = step.otherArrival()) {
        Step<V, E> chosen = step.tail().departure;
        if (chosen == null) {
          pending.add(step.tail());
        }
        if (chosen == null || step.position() < chosen.position()) {
          step.tail().departure = step;
        }
      }
    }
  }

  /** An edge that gives its head its label, with its position among the edges of its tail. */
  private record Step<V, E>(
      Label<V, E> tail,
      E edge,
      int position,
      Label<V, E> head,
      @Nullable Step<V, E> otherArrival) {}

  private static final class Label<V, E> implements Comparable<Label<V, E>> {
    final V vertex;
    final double distance;
    final int edges;
    boolean isStale;
    @Nullable Step<V, E> arrivals;
    @Nullable Step<V, E> departure;

    Label(V vertex, double distance, int edges) {
      this.vertex = vertex;
      this.distance = distance;
      this.edges = edges;
    }

    int compareTo(double otherDistance, int otherEdges) {
      return distance != otherDistance
          ? (distance < otherDistance ? -1 : 1)
          : Integer.compare(edges, otherEdges);
    }

    @Override
    public int compareTo(Label<V, E> other) {
      return compareTo(other.distance, other.edges);
    }
  }
}
