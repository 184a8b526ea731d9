package io.multiqueue.sssp.study;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a study's graphs and queries came from when it last ran, so that it can go on with no
 * options. Files have absolute paths. Plugins and programs are not among them: those run only if
 * the user names them.
 *
 * @param graphs what to load for each graph's name; the generated default has no entry
 * @param sources with {@code target} and {@code queries}, the value of that option, if it was given
 */
public record Inputs(
    Map<String, String> graphs,
    @Nullable String coordinates,
    @Nullable String sources,
    @Nullable String target,
    @Nullable String queries,
    boolean uniformPairs) {
  public Inputs {
    graphs = ImmutableMap.copyOf(graphs);
  }
}
