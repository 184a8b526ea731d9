package io.multiqueue.sssp.measure;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.PreparedGraph;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.program.GraphFiles;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * What all runs on one graph share: the prepared graph, the laws of the rank error, idle solvers
 * with their labels, and the files for other programs. Threads may share it.
 */
public final class Workshop implements AutoCloseable {
  private final PreparedGraph graph;
  private final Map<ChoiceRule, RankErrorDistribution> laws = new ConcurrentHashMap<>();
  private final Queue<Solver> idle = new ConcurrentLinkedQueue<>();
  private @Nullable GraphFiles files;

  public Workshop(Network network) {
    graph = new PreparedGraph(network);
  }

  public PreparedGraph graph() {
    return graph;
  }

  public Network network() {
    return graph.network();
  }

  public List<Reference> references(List<Query> queries) {
    List<Reference> references = new ArrayList<>();
    for (Query query : queries) {
      references.add(new Reference(this, query));
    }
    return references;
  }

  RankErrorDistribution law(ChoiceRule rule) {
    return laws.computeIfAbsent(rule, RankErrorDistribution::of);
  }

  /**
   * Lends a solver for work that is not timed, so that a short search does not pay for new labels.
   */
  public Solver borrow() {
    Solver solver = idle.poll();
    return solver == null ? new Solver(graph) : solver;
  }

  /** Takes back a solver that has no threads. */
  public void giveBack(Solver solver) {
    idle.add(solver);
  }

  synchronized GraphFiles files() throws IOException {
    if (files == null) {
      files = new GraphFiles(network());
    }
    return files;
  }

  @Override
  public synchronized void close() {
    if (files != null) {
      files.close();
      files = null;
    }
  }
}
