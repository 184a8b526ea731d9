package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.plugin.QueueDesign;
import io.multiqueue.theory.ChoiceRule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A way to order the scans of Dijkstra's algorithm, which users choose with {@code --engine}. A
 * design describes itself, so that commands, sweeps, reports and benchmarks need name none. It
 * keeps no state, and may be in several solves at once.
 */
public abstract class Design {
  private final String name;
  private final @Nullable ThreadKind onlyKind;

  /** A design with an {@code onlyKind} of threads runs on those, whatever the user asks for. */
  protected Design(String name, @Nullable ThreadKind onlyKind) {
    this.name = name;
    this.onlyKind = onlyKind;
  }

  /** Returns the name for {@code --engine}. */
  public final String name() {
    return name;
  }

  /** Returns what the design runs on when the user asks for a kind of threads. */
  public final ThreadKind threadKind(ThreadKind asked) {
    if (asked.isModelled() && whyNotModelled().isEmpty()) {
      return onlyKind == ThreadKind.SEQUENTIAL
          ? ThreadKind.MODELLED_SEQUENTIAL
          : ThreadKind.MODELLED;
    }
    return onlyKind == null ? asked : onlyKind;
  }

  /**
   * Returns what completes "it has no modelled time, because it", if that is known before it runs.
   */
  public Optional<String> whyNotModelled() {
    return onlyKind == ThreadKind.VIRTUAL
        ? Optional.of(
            "is written for one thread at a time, so its memory is not that of a concurrent queue")
        : Optional.empty();
  }

  /** Returns the user's design that this one stands for. */
  public Optional<QueueDesign> plugin() {
    return Optional.empty();
  }

  /** Returns what identifies its code, if that is not part of this release. */
  public Optional<String> fingerprint() {
    return Optional.empty();
  }

  /** Returns the parameters that it takes, each with its default for so many threads. */
  public List<Parameter.Default> defaults(int threads) {
    return List.of();
  }

  /** Changes the values that the design cannot take as they are, whatever the graph. */
  public Settings adjust(Settings settings) {
    return settings;
  }

  /** Chooses the values that depend on the graph. */
  public Settings fit(Settings settings, Network network) {
    return settings;
  }

  /** Returns the choice rule if the design is the MultiQueue, but for stickiness. */
  public Optional<ChoiceRule> paperRule(Settings settings) {
    return Optional.empty();
  }

  /** Returns whether its {@link Counters} mean anything. */
  public boolean countsScans() {
    return true;
  }

  /** Returns what it counts beyond scans and stale pops. */
  public Set<Counters.Extra> extraCounts() {
    return Set.of(Counters.Extra.LOCK_ATTEMPTS);
  }

  /** Returns whether it exists to reach the distances fast, and not to be studied. */
  public boolean isBuiltForSpeed() {
    return false;
  }

  /** Returns the first schema of a study whose rows are of today's version of the design. */
  public int firstSchema() {
    return 1;
  }

  /** Returns whether it can work on 32-bit labels, as a {@link BatchWorker} does. */
  public boolean takesNarrowLabels() {
    return false;
  }

  /** Starts the pulse of a solve on the caller's thread. */
  public final Pulse startPulse() {
    return Pulse.start("engine " + name, plugin().isPresent());
  }

  /** Computes the labels. A parallel design hands a {@link Team} to {@link Search#run}. */
  public abstract Counters solve(Search search) throws InterruptedException;

  public final List<Parameter> parameters() {
    return defaults(1).stream().map(Parameter.Default::parameter).toList();
  }

  /**
   * Returns the settings that it will run with, as far as they do not depend on the graph. Requests
   * that settle alike are the same run.
   */
  public final Settings settle(Settings asked) {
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
