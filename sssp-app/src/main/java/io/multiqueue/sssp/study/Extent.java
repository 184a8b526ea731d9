package io.multiqueue.sssp.study;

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

  /** Appends the runs that {@code earlier} lacks, in the order of graph, source, trial and case. */
  void addRunsBeyond(Extent earlier, List<Case> all, List<PlannedRun> runs) {
    for (int graph = 0; graph < graphs; graph++) {
      for (int source = 0; source < sources; source++) {
        for (int trial = 1; trial <= trials; trial++) {
          boolean begun =
              graph < earlier.graphs && source < earlier.sources && trial <= earlier.trials;
          for (Case one : all.subList(begun ? earlier.cases : 0, cases)) {
            runs.add(new PlannedRun(runs.size() + 1, graph, source, trial, one));
          }
        }
      }
    }
  }
}
