package io.multiqueue.sssp.study;

import java.util.ArrayList;
import java.util.List;

/**
 * How large a study was when it began, or after it was extended: so many of its graphs, sources,
 * trials and cases, each from the first.
 */
public record Extent(int graphs, int sources, int trials, int cases) {
  static final Extent NOTHING = new Extent(0, 0, 0, 0);

  static Extent of(Plan plan, int cases) {
    return new Extent(plan.graphs().size(), plan.sources(), plan.trials(), cases);
  }

  boolean contains(Extent other) {
    return graphs >= other.graphs
        && sources >= other.sources
        && trials >= other.trials
        && cases >= other.cases;
  }

  int rounds() {
    return graphs * sources * trials;
  }

  /**
   * Returns the runs of a study that grew through these extents. Each adds those that the one
   * before lacks, in the order of graph, source, trial and case.
   */
  static List<PlannedRun> runs(List<Extent> extents, List<Case> cases) {
    Extent last = extents.get(extents.size() - 1);
    int[] rounds = new int[last.rounds()];
    List<PlannedRun> runs = new ArrayList<>();
    Extent earlier = NOTHING;
    for (Extent extent : extents) {
      extent.addRunsBeyond(earlier, last, rounds, cases, runs);
      earlier = extent;
    }
    return runs;
  }

  private void addRunsBeyond(
      Extent earlier, Extent last, int[] rounds, List<Case> all, List<PlannedRun> runs) {
    int numbered = earlier.rounds();
    for (int graph = 0; graph < graphs; graph++) {
      for (int source = 0; source < sources; source++) {
        for (int trial = 1; trial <= trials; trial++) {
          boolean begun =
              graph < earlier.graphs && source < earlier.sources && trial <= earlier.trials;
          int at = (graph * last.sources + source) * last.trials + trial - 1;
          rounds[at] = begun ? rounds[at] : ++numbered;
          for (Case one : all.subList(begun ? earlier.cases : 0, cases)) {
            runs.add(new PlannedRun(runs.size() + 1, graph, source, trial, rounds[at], one));
          }
        }
      }
    }
  }
}
