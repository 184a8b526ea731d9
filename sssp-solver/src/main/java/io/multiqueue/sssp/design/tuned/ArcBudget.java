package io.multiqueue.sssp.design.tuned;

import io.multiqueue.datasets.Network;

/**
 * The rule that holds a solve to three times the relaxations of Dijkstra's algorithm, on any graph
 * and under any schedule.
 *
 * <p>Dijkstra relaxes each arc of each reached vertex once. Here a vertex earns two relaxations per
 * arc when it gets its first label. All scans spend them, and a relaxed phase makes no scan that it
 * cannot pay for. So until the last relaxed scan, at most twice Dijkstra's relaxations are made.
 * The rest is in exact order, which scans no vertex twice. Each entry comes from a relaxation, so
 * the same bound holds for the memory. A solve whose distances outgrow narrow labels begins again,
 * with a new budget.
 */
final class ArcBudget {
  private ArcBudget() {}

  static long earnedBy(Network network, int vertex) {
    return 2L * (network.firstArc(vertex + 1) - network.firstArc(vertex));
  }
}
