package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.theory.ChoiceRule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A way to order the scans of Dijkstra's algorithm, which users choose with {@code --engine}. A
 * design describes itself, so that commands, sweeps, reports and benchmarks need name none. It
 * keeps no state, and may be in several solves at once.
 */
public interface Design {
  /** Returns the name for {@code --engine}. */
  String name();

  /** Returns what the design runs on when the user asks for real or for virtual threads. */
  default ThreadKind threadKind(ThreadKind asked) {
    return asked;
  }

  /** Returns what identifies its code, if that is not part of this release. */
  default Optional<String> fingerprint() {
    return Optional.empty();
  }

  /** Returns the parameters that it takes, each with its default for so many threads. */
  default List<Parameter.Default> defaults(int threads) {
    return List.of();
  }

  /** Changes the values that the design cannot take as they are, whatever the graph. */
  default Settings adjust(Settings settings) {
    return settings;
  }

  /** Chooses the values that depend on the graph. */
  default Settings fit(Settings settings, Network network) {
    return settings;
  }

  /**
   * Returns the choice rule if the design is the queue that the paper analyses, but for stickiness.
   */
  default Optional<ChoiceRule> paperRule(Settings settings) {
    return Optional.empty();
  }

  /** Returns what it counts beyond scans and stale pops. */
  default Set<Counters.Extra> extraCounts() {
    return Set.of(Counters.Extra.LOCK_ATTEMPTS);
  }

  /** Returns whether it exists to reach the distances fast, and not to be studied. */
  default boolean isBuiltForSpeed() {
    return false;
  }

  /** Returns the first schema of a study whose rows are of today's version of the design. */
  default int firstSchema() {
    return 1;
  }

  /** Returns whether it can work on 32-bit labels, as a {@link BatchWorker} does. */
  default boolean takesNarrowLabels() {
    return false;
  }

  /** Computes the labels. A parallel design hands a {@link Team} to {@link Search#run}. */
  Counters solve(Search search) throws InterruptedException;

  default List<Parameter> parameters() {
    return defaults(1).stream().map(Parameter.Default::parameter).toList();
  }

  /**
   * Returns the settings that it will run with, as far as they do not depend on the graph. Requests
   * that settle alike are the same run.
   */
  default Settings settle(Settings asked) {
    ThreadKind kind = threadKind(asked.threadKind());
    int threads = kind.isParallel() ? asked.threads() : 1;
    Map<String, Double> values = new LinkedHashMap<>();
    for (Parameter.Default one : defaults(threads)) {
      values.put(one.parameter().key(), asked.valueOr(one.parameter(), one.value()));
    }
    Settings settled = adjust(new Settings(kind, threads, asked.seed(), values));
    settled.checkChoices();
    return settled;
  }
}
