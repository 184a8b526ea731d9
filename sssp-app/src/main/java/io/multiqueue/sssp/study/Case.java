package io.multiqueue.sssp.study;

import com.google.common.collect.Maps;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import java.util.Map;
import java.util.Objects;

/**
 * One design with settled settings: what a study runs for each graph, source and trial. It needs no
 * design to be read, so a study with a plugin's rows opens without the plugin.
 */
public record Case(
    String engine, ThreadKind threadKind, int threads, Map<String, Double> parameters) {
  public Case {
    Objects.requireNonNull(engine);
    Objects.requireNonNull(threadKind);
    parameters.values().forEach(Objects::requireNonNull);
    parameters = new Settings(threadKind, threads, 0, parameters).parameters();
  }

  static Case of(Design design, Settings asked) {
    Settings settled = design.settle(asked);
    return new Case(design.name(), settled.threadKind(), settled.threads(), settled.parameters());
  }

  /**
   * Returns whether both are the same run, even if one release knew parameters that the other did
   * not.
   */
  boolean agreesWith(Case other) {
    return engine.equals(other.engine)
        && threadKind == other.threadKind
        && threads == other.threads
        && Maps.difference(parameters, other.parameters).entriesDiffering().isEmpty();
  }

  Settings settings(long seed) {
    return new Settings(threadKind, threads, seed, parameters);
  }
}
