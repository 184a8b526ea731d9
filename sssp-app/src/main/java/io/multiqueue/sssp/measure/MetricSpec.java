package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.engine.ThreadKind;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The words in which a {@link Metric} is declared. */
public final class MetricSpec {
  /** Which runs always have a value. */
  enum Runs {
    ALL,
    TIMED,
    RELAXED,
    VIRTUAL,
    SOME;

    boolean include(ThreadKind kind) {
      return switch (this) {
        case ALL -> true;
        case TIMED -> kind.isTimed();
        case RELAXED -> kind.isParallel();
        case VIRTUAL -> kind == ThreadKind.VIRTUAL;
        case SOME -> false;
      };
    }
  }

  /** Where a metric is shown unasked. Each place also has those of the places before it. */
  public enum Tier {
    EVERY_TABLE,
    COMPARISONS,
    SOLVE,
    DATA
  }

  /** Which way a measure of speed is better. */
  public enum Goal {
    NONE,
    LOW,
    HIGH
  }

  /** Gives a run's value, or null. */
  interface Source {
    @Nullable Number apply(RunRecord run);
  }

  final String key;
  final String heading;
  final Source source;
  String words;

  /** The object that holds it in JSON, or nothing. */
  String group = "";

  String unit = "";
  int digits = 3;
  Runs runs = Runs.SOME;
  Tier tier = Tier.DATA;
  Goal goal = Goal.NONE;
  int firstSchema = 1;
  boolean averaged = true;
  boolean logarithmic;
  boolean atMostThreads;
  @Nullable Metric predicted;
  @Nullable ToDoubleFunction<ToDoubleFunction<Metric>> formula;

  private MetricSpec(String key, String heading, Source source) {
    this.key = key;
    this.heading = heading;
    this.source = source;
    words = heading;
  }

  static MetricSpec flat(String key, String heading, Source source) {
    return new MetricSpec(key, heading, source);
  }

  /** Starts a metric that JSON nests. Its key in CSV joins both names. */
  static MetricSpec member(String group, String name, String heading, Source source) {
    MetricSpec spec = flat(group + "_" + name, heading, source);
    spec.group = group;
    return spec;
  }

  /** Starts a metric that is not stored, but worked out from others. */
  static MetricSpec derived(
      String key, String heading, ToDoubleFunction<ToDoubleFunction<Metric>> formula) {
    MetricSpec spec = flat(key, heading, run -> null);
    spec.formula = formula;
    return spec;
  }

  /** Sets the unit: ms, x for a factor, or % for a share. */
  MetricSpec in(String unit) {
    this.unit = unit;
    return this;
  }

  /** Sets the name for places where the heading would say too little. */
  MetricSpec inFull(String words) {
    this.words = words;
    return this;
  }

  MetricSpec digits(int digits) {
    this.digits = digits;
    return this;
  }

  MetricSpec of(Runs runs) {
    this.runs = runs;
    return this;
  }

  MetricSpec shownIn(Tier tier) {
    this.tier = tier;
    return this;
  }

  MetricSpec aiming(Goal goal) {
    this.goal = goal;
    return this;
  }

  /** Sets the first schema of a study in which every row has the column. */
  MetricSpec sinceSchema(int schema) {
    firstSchema = schema;
    return this;
  }

  MetricSpec notAveraged() {
    averaged = false;
    return this;
  }

  MetricSpec logarithmic() {
    logarithmic = true;
    return this;
  }

  MetricSpec atMostThreads() {
    atMostThreads = true;
    return this;
  }

  /** Makes this a prediction of another metric, which reads like that one. */
  MetricSpec predicting(Metric other) {
    predicted = other;
    logarithmic = other.spec.logarithmic;
    return in(other.spec.unit).digits(other.spec.digits);
  }
}
