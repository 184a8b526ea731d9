package io.multiqueue.sssp.engine;

import io.multiqueue.theory.ChoiceRule;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * How a design is to run. What a user asks for may hold any parameters; {@link Design#settle} turns
 * that into exactly those that the design uses.
 *
 * @param parameters values by {@linkplain Parameter#key key}, in the order in which reports name
 *     them
 */
public record Settings(
    ThreadKind threadKind, int threads, long seed, Map<String, Double> parameters) {
  public static final int MAX_THREADS = 1 << 14;

  public Settings {
    checkThreads(threads);
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  public static int checkThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }

  /** Asks for real threads and the seed 1, and leaves the rest to the design. */
  public static Settings forThreads(int threads) {
    return new Settings(ThreadKind.REAL, threads, 1, Map.of());
  }

  public static int defaultQueues(int threads) {
    return 2 * checkThreads(threads);
  }

  public Settings on(ThreadKind kind) {
    return new Settings(kind, threads, seed, parameters);
  }

  public Settings withSeed(long other) {
    return new Settings(threadKind, threads, other, parameters);
  }

  /** Sets a parameter, or refuses the value. */
  public Settings with(Parameter parameter, double value) {
    Map<String, Double> changed = new LinkedHashMap<>(parameters);
    changed.put(parameter.key(), parameter.check(value));
    return new Settings(threadKind, threads, seed, changed);
  }

  public Settings without(Parameter parameter) {
    Map<String, Double> changed = new LinkedHashMap<>(parameters);
    changed.remove(parameter.key());
    return new Settings(threadKind, threads, seed, changed);
  }

  public Settings with(ChoiceRule rule) {
    return with(Parameter.CHOICES, rule.choices())
        .with(Parameter.QUEUES, rule.queues())
        .with(Parameter.DISTINCT, rule.distinct() ? 1 : 0);
  }

  public double value(Parameter parameter) {
    return Objects.requireNonNull(parameters.get(parameter.key()), parameter.key());
  }

  public double valueOr(Parameter parameter, double otherwise) {
    return parameters.getOrDefault(parameter.key(), otherwise);
  }

  public int whole(Parameter parameter) {
    return (int) value(parameter);
  }

  /** Returns c and n, which must be set. */
  public ChoiceRule rule() {
    return new ChoiceRule(
        value(Parameter.CHOICES), whole(Parameter.QUEUES), valueOr(Parameter.DISTINCT, 0) != 0);
  }

  /** Returns whether more queues are to differ than there are. */
  public boolean hasTooManyChoices() {
    return valueOr(Parameter.DISTINCT, 0) != 0
        && valueOr(Parameter.CHOICES, 1) > valueOr(Parameter.QUEUES, Double.MAX_VALUE);
  }

  /** Refuses settings that {@linkplain #hasTooManyChoices have too many choices}. */
  public void checkChoices() {
    if (hasTooManyChoices()) {
      throw new IllegalArgumentException(
          "distinct choices need c to be at most n, but c is "
              + value(Parameter.CHOICES)
              + " and n is "
              + whole(Parameter.QUEUES));
    }
  }

  public boolean asksForRenumbering() {
    return valueOr(Parameter.RENUMBER, 0) != 0;
  }

  public boolean isSticky() {
    return valueOr(Parameter.STICKINESS, 1) > 1;
  }

  public boolean exceedsCores() {
    return threadKind == ThreadKind.REAL && threads > Cores.count();
  }
}
