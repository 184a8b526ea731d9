package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Arrival;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solved;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.forecast.ExactRun;
import io.multiqueue.sssp.forecast.QueueLengths;
import org.jspecify.annotations.Nullable;

/**
 * What the search in exact order shows, and other runs are held against.
 *
 * @param answer that of Dijkstra's algorithm, with no bound
 * @param scans the necessary ones: those of the same search in exact order
 * @param frontier the mean length of its queue
 * @param ties how many entries with the same key a deletion leaves there, on average
 * @param rank the scans that Dijkstra's algorithm needs for a target; null with no target or no
 *     path
 */
public record Standard(
    Solved answer, long scans, long deletions, double frontier, double ties, @Nullable Long rank) {
  static Standard of(ExactRun exact) {
    return new Standard(
        exact.distances(),
        exact.reached(),
        exact.deletions(),
        exact.frontier(),
        exact.ties(),
        null);
  }

  /** Makes the exact searches for a target. */
  static Standard of(Query query, Solver solver) throws InterruptedException {
    Settings alone = Settings.forThreads(1);
    Solver.Solution plain =
        solver.solve(Designs.BASELINE, alone, query.as(Query.Kind.TARGET), null);
    // An observer can change the order of ties, so the scans are those of a search with none.
    Solver.Solution same =
        query.kind() == Query.Kind.TARGET
            ? plain
            : solver.solve(Designs.BASELINE, alone, query, null);
    QueueLengths queue = new QueueLengths();
    solver.solve(Designs.BASELINE, alone, query, queue);
    boolean isReached = ((Arrival) plain.solved()).distance() != null;

    return new Standard(
        plain.solved(),
        same.counters().scans(),
        queue.deletions(),
        queue.meanLength(),
        queue.meanTies(),
        isReached ? plain.counters().scans() : null);
  }

  /** Returns whether ties, which count as no error, are a noticeable part of this rank error. */
  public boolean hasManyTies(double rankError) {
    return ties > Math.max(1, rankError / 10);
  }
}
