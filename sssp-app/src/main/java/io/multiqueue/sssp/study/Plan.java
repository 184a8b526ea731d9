package io.multiqueue.sssp.study;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import io.multiqueue.datasets.InputException;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.machine.Topology;
import io.multiqueue.sssp.measure.Effort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked a sweep to run.
 *
 * @param reading the options that the graphs are read with
 * @param search that of every run, by its name; null for all vertices
 * @param sources how many sources each graph has, or pairs of a source and a target
 * @param plugins each engine that is a plugin or a program, with its fingerprint. Nothing is ever
 *     run from this
 * @param virtual whether no run is to be on real threads
 * @param machine one to model each setting on; if the plan is not {@code virtual}, beside its timed
 *     runs
 * @param stickiness none to leave it to each design
 * @param queues the values of n; none if {@code queuesPerThread} gives them
 * @param parameters the values of the designs' further parameters, where the user gave any
 */
public record Plan(
    List<String> graphs,
    List<String> reading,
    @Nullable String search,
    int sources,
    int trials,
    List<String> engines,
    List<String> plugins,
    boolean virtual,
    @Nullable String machine,
    @Nullable Double coreSpeed,
    boolean pin,
    List<Integer> threads,
    List<Integer> stickiness,
    List<Double> choices,
    List<Integer> queues,
    List<Double> queuesPerThread,
    boolean distinct,
    Map<String, List<Double>> parameters,
    int warmup,
    long seed) {
  static final int MAX_RUNS = 1_000_000;

  public Plan {
    graphs = distinct(graphs);
    reading = List.copyOf(reading);
    engines = distinct(engines);
    plugins = List.copyOf(plugins);
    threads = distinct(threads);
    stickiness = List.copyOf(new LinkedHashSet<>(stickiness));
    choices = distinct(choices);
    queues = queuesPerThread.isEmpty() ? distinct(queues) : List.of();
    queuesPerThread = List.copyOf(new LinkedHashSet<>(queuesPerThread));
    parameters = ImmutableMap.copyOf(Maps.transformValues(parameters, Plan::distinct));
    Effort.checkWarmup(warmup);
    Effort.checkTrials(trials);
    Sources.checkCount(sources);
    kindOf(search);
    if (machine != null) {
      threads.forEach(modelled(machine, coreSpeed)::checkThreads);
    }
  }

  public Query.Kind searchKind() {
    return kindOf(search);
  }

  private static Query.Kind kindOf(@Nullable String search) {
    return search == null ? Query.Kind.ALL : Query.Kind.valueOf(search.toUpperCase(Locale.ROOT));
  }

  /** Returns the machine that is modelled, if any. */
  public @Nullable ModelledMachine modelledMachine() {
    return machine == null ? null : modelled(machine, coreSpeed);
  }

  private static ModelledMachine modelled(String machine, @Nullable Double coreSpeed) {
    return new ModelledMachine(Topology.parse(machine), Objects.requireNonNull(coreSpeed));
  }

  private List<ThreadKind> threadKinds() {
    if (machine == null) {
      return List.of(virtual ? ThreadKind.VIRTUAL : ThreadKind.REAL);
    }
    return virtual ? List.of(ThreadKind.MODELLED) : List.of(ThreadKind.REAL, ThreadKind.MODELLED);
  }

  private static <T> List<T> distinct(List<T> values) {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("a list of settings is empty");
    }
    return List.copyOf(new LinkedHashSet<>(values));
  }

  /**
   * Returns the cases in order of engine, threads, their kind, stickiness, c, n and the further
   * parameters. Values that a design ignores or changes alike give one case. Distinct choices leave
   * out c &gt; n.
   *
   * @throws IllegalArgumentException for a value that no run could have
   */
  public List<Case> cases(Designs designs) {
    Set<Case> cases = new LinkedHashSet<>();
    for (String engine : engines) {
      Design design = designs.named(engine);
      int before = cases.size();
      for (int count : threads) {
        for (Settings asked : grid(design, count)) {
          if (!asked.hasTooManyChoices()) {
            cases.add(Case.of(design, asked));
          }
        }
        checkSize(cases.size());
      }
      if (cases.size() == before) {
        throw new IllegalArgumentException("distinct choices need some c that is at most some n");
      }
    }
    return List.copyOf(cases);
  }

  /** Returns every combination of the values that were given for a design's parameters. */
  private List<Settings> grid(Design design, int threadCount) {
    List<Settings> grid = threadKinds().stream().map(Settings.forThreads(threadCount)::on).toList();
    List<Parameter> taken = new ArrayList<>(design.parameters());
    taken.sort(Comparator.comparing(parameter -> !parameter.equals(Parameter.STICKINESS)));
    for (Parameter parameter : taken) {
      List<? extends Number> values = values(parameter, threadCount);
      if (!values.isEmpty()) {
        checkSize((double) grid.size() * values.size());
        grid =
            grid.stream()
                .flatMap(
                    one -> values.stream().map(value -> one.with(parameter, value.doubleValue())))
                .toList();
      }
    }
    return grid;
  }

  private List<? extends Number> values(Parameter parameter, int threadCount) {
    if (parameter.equals(Parameter.QUEUES)) {
      return queuesPerThread.isEmpty()
          ? queues
          : queuesPerThread.stream()
              .map(each -> Math.max(1, Math.round(each * threadCount)))
              .toList();
    }
    if (parameter.equals(Parameter.DISTINCT)) {
      return distinct ? List.of(1) : List.of();
    }
    if (parameter.equals(Parameter.CHOICES)) {
      return choices;
    }
    return parameter.equals(Parameter.STICKINESS)
        ? stickiness
        : parameters.getOrDefault(parameter.key(), List.of());
  }

  Plan withGraphs(List<String> names) {
    return new Plan(
        names,
        reading,
        search,
        sources,
        trials,
        engines,
        plugins,
        virtual,
        machine,
        coreSpeed,
        pin,
        threads,
        stickiness,
        choices,
        queues,
        queuesPerThread,
        distinct,
        parameters,
        warmup,
        seed);
  }

  /** Refuses a {@code wanted} plan that differs from this stored one in one of these keys. */
  void requireSame(Plan wanted, Predicate<String> keys, String place, String advice)
      throws InputException {
    Map<String, JsonElement> own = StoredJson.fields(this);
    Map<String, JsonElement> theirs = StoredJson.fields(wanted);
    for (String key : Sets.union(theirs.keySet(), own.keySet())) {
      if (keys.test(key) && !Objects.equals(own.get(key), theirs.get(key))) {
        throw new InputException(
            place,
            "holds a study with other settings: "
                + key
                + " is "
                + shown(own.get(key))
                + ", not "
                + shown(theirs.get(key))
                + advice);
      }
    }
  }

  private static String shown(@Nullable JsonElement value) {
    return value == null ? "none" : value.toString();
  }

  /**
   * Returns whether a key is a list in both plans, and the other's has all of this one's values.
   */
  boolean valuesAreAmong(Plan other, String key) {
    return StoredJson.fields(this).get(key) instanceof JsonArray own
        && StoredJson.fields(other).get(key) instanceof JsonArray theirs
        && !own.isEmpty()
        && theirs.asList().containsAll(own.asList());
  }

  void checkSize(double cases) {
    if (cases * graphs.size() * sources * trials > MAX_RUNS) {
      throw new IllegalArgumentException("a study has at most " + MAX_RUNS + " runs");
    }
  }
}
