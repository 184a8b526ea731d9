package io.multiqueue.examples;

import io.multiqueue.MultiQueue;
import io.multiqueue.WorkLoop;
import io.multiqueue.sssp.MultiQueueShortestPath;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.concurrent.atomic.LongAdder;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The README's Java, word for word. */
final class Snippets {
  private Snippets() {}

  /** Runs them all, as a linked image does. */
  public static void main(String[] args) throws InterruptedException {
    var graph = new SimpleWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(graph, "a", "b", 1.5);
    System.out.println(new MultiQueueShortestPath<>(graph).getPaths("a").getPath("b"));
    System.out.println(
        solver(graph, "b", "a") + ", " + workLoop() + " nodes, rank error " + theory());
  }

  @SuppressWarnings("NullAway") // JGraphT's interface says in words only that a path may be null.
  static <V, E> GraphPath<V, E> solver(Graph<V, E> graph, V source, V target) {
    ShortestPathAlgorithm<V, E> paths = new MultiQueueShortestPath<>(graph);
    GraphPath<V, E> path = paths.getPath(source, target);
    return path;
  }

  static long workLoop() throws InterruptedException {
    LongAdder visited = new LongAdder();
    MultiQueue<Integer> queue = MultiQueue.create(); // a BlockingQueue
    queue.add(1);
    WorkLoop.run(
        queue,
        8, // threads
        (node, insert) -> {
          visited.increment();
          if (node < 1024) {
            insert.accept(2 * node);
            insert.accept(2 * node + 1);
          }
        });
    return visited.sum();
  }

  static double theory() {
    double mean = RankErrorDistribution.of(ChoiceRule.bestOf(2, 32)).mean(); // 25.67
    return mean;
  }
}
