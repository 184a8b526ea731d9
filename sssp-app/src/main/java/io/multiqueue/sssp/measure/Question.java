package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.engine.Query;
import org.jspecify.annotations.Nullable;

/**
 * A query as reports name it, by the file's ids.
 *
 * @param rank the target's Dijkstra rank; null with no target or no path
 */
public record Question(
    Query.Kind search, String source, @Nullable String target, @Nullable Long rank) {
  /** Asks for all distances. */
  public Question(String source) {
    this(Query.Kind.ALL, source, null, null);
  }

  /** Returns "from vertex 1", or "from vertex 1 to 7". */
  public String words() {
    return "from vertex " + source + (target == null ? "" : " to " + target);
  }
}
