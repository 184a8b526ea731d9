package io.multiqueue.sssp.advice;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The queries that advice is for, in the file's ids.
 *
 * @param targets one for each source, or none
 * @param main the position of the one that single figures are for
 */
public record Asked(Query.Kind search, List<String> sources, List<String> targets, int main) {
  public static Asked of(List<Reference> references, int main) {
    Network network = references.get(0).network();
    List<Query> queries = references.stream().map(Reference::query).toList();
    return new Asked(
        queries.get(0).kind(),
        queries.stream().map(query -> network.id(query.source())).toList(),
        queries.stream().filter(Query::hasTarget).map(query -> network.id(query.target())).toList(),
        main);
  }

  public String source() {
    return sources.get(main);
  }

  public @Nullable String target() {
    return targets.isEmpty() ? null : targets.get(main);
  }

  public boolean areSeveral() {
    return sources.size() > 1;
  }

  /** Returns what one query is called. */
  public String noun() {
    return targets.isEmpty() ? "source" : "pair";
  }

  /** Returns what follows the graph's name: " from 3 sources". */
  public String words() {
    String how = search == Query.Kind.ASTAR ? " by A*" : "";
    if (areSeveral()) {
      return (targets.isEmpty() ? " from " : ", for ")
          + Numbers.counted(sources.size(), noun())
          + how;
    }
    return " from vertex " + source() + (targets.isEmpty() ? "" : " to " + target()) + how;
  }

  /** Returns the keys that are newer than the source's. */
  public Fields fields() {
    return new Fields()
        .put("search", search.code())
        .put("target", target())
        .put("targets", targets);
  }
}
