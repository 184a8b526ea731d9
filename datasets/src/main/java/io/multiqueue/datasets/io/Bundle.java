package io.multiqueue.datasets.io;

import java.util.Arrays;
import java.util.regex.Pattern;

/** The collections whose archives hold further files beside the graph, known by their names. */
enum Bundle {
  SUITE_SPARSE("([^/]+)/\\1\\.mtx", "([^/]+)/\\1_[^/]+\\.(?:mtx|txt)"),
  KONECT("out\\.[^/]+", "(?:meta|ent|rel)\\.[^/]+"),
  GRAPHALYTICS("[^/]+\\.e", "[^/]+(?:\\.v|\\.properties|-(?:BFS|CDLP|LCC|PR|SSSP|WCC))");

  private static final String FOLDERS = "(?s)(?:.*/)?";

  private final Pattern graph;
  private final Pattern companion;

  Bundle(String graph, String companion) {
    this.graph = Pattern.compile(FOLDERS + graph);
    this.companion = Pattern.compile(FOLDERS + companion);
  }

  /** Returns whether some collection would keep a file of this name beside its graph. */
  static boolean mayBeCompanion(String name) {
    return Arrays.stream(values()).anyMatch(bundle -> bundle.companion.matcher(name).matches());
  }

  /** Returns whether one collection has both names, the first for its graph. */
  static boolean belongTogether(String graph, String other) {
    return Arrays.stream(values())
        .anyMatch(
            bundle ->
                bundle.graph.matcher(graph).matches() && bundle.companion.matcher(other).matches());
  }
}
