package io.multiqueue.sssp.report;

import java.util.Optional;

/** What readers of any report must know about the graph that its figures are from. */
public final class GraphWords {
  public static final String ON_RENUMBERING =
      "A renumbered run is on a copy of the graph that is made once, and its time leaves that out. Other engines keep the file's numbering.";

  public static final String ON_PURGES =
      "A queue was emptied of stale entries to save memory. That changes its order a little, and its rank error includes those deletions.";

  public static final String ON_TRACING_IN_TURN =
      "A trace was too long for the heap, so its threads counted in turn, which can change the rank error.";

  private GraphWords() {}

  /** Returns a warning if a network with this description is one of our generated roads. */
  public static Optional<String> ifGenerated(String description) {
    return description.startsWith("generated road")
        ? Optional.of(
            "Generated roads are forgiving: a real network of 6 M vertices wasted three times as much as ours.")
        : Optional.empty();
  }
}
