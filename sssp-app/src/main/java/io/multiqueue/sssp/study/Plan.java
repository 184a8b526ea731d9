package io.multiqueue.sssp.study;

import io.multiqueue.sssp.engine.Engine;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.measure.Measurement;
import io.multiqueue.theory.ChoiceRule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A study's settings, which fix its runs and their numbers. Stored studies depend on that order:
 * graph, source, trial, engine, threads, stickiness, c, n.
 *
 * @param reading the options that the graphs are read with
 * @param sources how many sources each graph has
 */
public record Plan(
    List<String> graphs,
    List<String> reading,
    int sources,
    int trials,
    List<Engine> engines,
    List<Integer> threads,
    List<Integer> stickiness,
    List<Double> choices,
    List<Integer> queues,
    boolean distinct,
    int warmup,
    long seed) {
  private static final int MAX_RUNS = 1_000_000;

  /** One run, numbered from 1. Its graph and source are positions in their lists. */
  public record Run(
      int number, int graph, int source, int trial, Engine engine, Settings settings) {}

  private record Case(Engine engine, Settings settings) {}

  public Plan {
    graphs = distinct(graphs);
    reading = List.copyOf(reading);
    engines = distinct(engines);
    threads = distinct(threads);
    stickiness = distinct(stickiness);
    choices = distinct(choices);
    queues = distinct(queues);
  }

  private static <T> List<T> distinct(List<T> values) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("a list of settings is empty");
    }
    return List.copyOf(new LinkedHashSet<>(values));
  }

  /** Refuses settings that no run could have. */
  public void check() {
    var unused = new Measurement.Effort(warmup, trials, true);
    if (sources < 1) {
      throw new IllegalArgumentException("sources must be at least 1, not " + sources);
    }
    if (cases().isEmpty()) {
      throw new IllegalArgumentException("distinct choices need some c that is at most some n");
    }
    if ((double) graphs.size() * sources * trials * cases().size() > MAX_RUNS) {
      throw new IllegalArgumentException("a study has at most " + MAX_RUNS + " runs");
    }
  }

  List<Run> runs() {
    Set<Case> cases = cases();
    List<Run> runs = new ArrayList<>();
    for (int graph = 0; graph < graphs.size(); graph++) {
      for (int source = 0; source < sources; source++) {
        for (int trial = 1; trial <= trials; trial++) {
          for (Case one : cases) {
            Settings settings = one.settings().withSeed(seed + trial - 1);
            runs.add(new Run(runs.size() + 1, graph, source, trial, one.engine(), settings));
          }
        }
      }
    }
    return runs;
  }

  /**
   * An engine runs once for all values of a setting that it does not have. Distinct choices leave
   * out c > n.
   */
  private Set<Case> cases() {
    Set<Case> cases = new LinkedHashSet<>();
    for (Engine engine : engines) {
      boolean paper = engine.usesPaperQueue();
      for (int p : threads) {
        for (int s : stickiness) {
          for (double c : choices) {
            for (int n : queues) {
              if (distinct && paper && c > n) {
                continue;
              }
              var settings =
                  new Settings(p, new ChoiceRule(c, n, distinct && paper), paper ? s : 1, 0);
              cases.add(new Case(engine, engine.isRelaxed() ? settings : Settings.forThreads(1)));
            }
          }
        }
      }
    }
    return cases;
  }
}
