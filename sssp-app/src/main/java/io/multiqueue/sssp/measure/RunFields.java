package io.multiqueue.sssp.measure;

import io.multiqueue.quality.Histogram;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run under the names that users script against, the same for one run and for a sweep. */
public final class RunFields {
  /** Parameters whose keys stand among the {@linkplain #leading leading} ones. */
  private static final List<Parameter> LEADING_PARAMETERS =
      List.of(Parameter.CHOICES, Parameter.QUEUES, Parameter.DISTINCT, Parameter.STICKINESS);

  /** The keys and CSV columns of reports on runs, apart from the designs' parameters. */
  private static final String RESERVED_KEYS =
      "schema|cores|cpu|run|trials?|engine|kind|source|threads|seed|verified|reached|checksum|max_distance|warmup"
          + "|scans|wasted_scans|stale_pops|lock_attempts|label_writes|waste|frontier|caveats|speedup"
          + "|rounds|ideal_speedup|handoffs|exact_scans"
          + "|(graph|time|rank_error|delay|predicted|adjusted|histogram|path)(_.*)?";

  private RunFields() {}

  /** Returns whether a parameter with this key would overwrite one of a run's figures. */
  public static boolean isReserved(String key) {
    return key.matches(RESERVED_KEYS);
  }

  /**
   * Returns the keys that come first. Scripts may count these columns, so none is ever added here.
   */
  public static Fields leading(RunRecord run) {
    Settings settings = run.settings();
    RankMeter quality = run.quality();
    Prediction prediction = run.prediction();
    Counters shared = settings.threadKind() == ThreadKind.REAL ? run.counters() : null;
    // A plugin's locks are its own affair.
    boolean countsLocks = Designs.BUILT_IN.all().contains(run.design());
    return new Fields()
        .put("engine", run.design().name())
        .put("kind", settings.threadKind().figures())
        .put("source", run.source())
        .put("threads", settings.threads())
        .putAll(values(settings, LEADING_PARAMETERS))
        .put("seed", settings.threadKind().isParallel() ? settings.seed() : null)
        .put("verified", get(run.analysis(), RunRecord.Analysis::verified))
        .put("reached", run.summary().reached())
        .put("checksum", run.summary().checksum())
        .put("max_distance", run.summary().maxDistance())
        .put("time_ms", get(run.timing(), t -> millis(t.median())))
        .put("time_min_ms", get(run.timing(), t -> millis(t.min())))
        .put("time_max_ms", get(run.timing(), t -> millis(t.max())))
        .put("trials", get(run.timing(), Timing::trials))
        .put("warmup", get(run.timing(), Timing::warmup))
        .put("scans", get(run.counters(), Counters::scans))
        .put("wasted_scans", run.wastedScans())
        .put("stale_pops", get(run.counters(), Counters::stalePops))
        .put("lock_attempts", countsLocks ? get(shared, Counters::lockAttempts) : null)
        .put("label_writes", get(shared, Counters::labelWrites))
        .put("waste", run.waste())
        .put("predicted_waste", prediction == null ? null : prediction.wasteOrNull())
        .put("frontier", get(run.analysis(), RunRecord.Analysis::frontier))
        .put("rank_error", measured(get(quality, RankMeter::rankErrors)))
        .put("delay", measured(get(quality, RankMeter::delays)))
        .put("predicted_rank_error", predicted(get(prediction, Prediction::rankError)))
        .put("caveats", run.caveats().stream().map(Caveat::code).toList());
  }

  /** Returns the keys that come last, with one for each parameter that any of the designs takes. */
  public static Fields trailing(RunRecord run, Designs designs) {
    List<Parameter> others = new ArrayList<>(designs.parameters());
    others.removeAll(LEADING_PARAMETERS);
    Prediction prediction = run.prediction();
    return new Fields()
        .put("rounds", get(run.virtualCounters(), Counters::rounds))
        .put("ideal_speedup", run.idealSpeedup())
        .put("handoffs", get(run.virtualCounters(), Counters::handoffs))
        .put(
            "exact_scans",
            run.design().equals(Designs.TUNED) ? get(run.counters(), Counters::exactScans) : null)
        .putAll(values(run.settings(), others))
        .put("adjusted_rank_error", prediction == null ? null : prediction.adjustedRankError());
  }

  private static Fields values(Settings settings, List<Parameter> parameters) {
    Fields fields = new Fields();
    for (Parameter parameter : parameters) {
      fields.put(
          parameter.key(), get(settings.parameters().get(parameter.key()), parameter::typed));
    }
    return fields;
  }

  public static double millis(double exact) {
    return Math.rint(exact * 1000) / 1000;
  }

  /** Returns a summary of rank errors or delays, which is null if there are none. */
  public static Fields measured(@Nullable Histogram values) {
    return new Fields()
        .put("mean", get(values, Histogram::mean))
        .put("p50", get(values, v -> v.quantile(0.5)))
        .put("p99", get(values, v -> v.quantile(0.99)))
        .put("max", get(values, Histogram::max))
        .nullIfEmpty();
  }

  public static Fields predicted(@Nullable RankErrorDistribution law) {
    return new Fields()
        .put("mean", get(law, RankErrorDistribution::mean))
        .put("p50", get(law, l -> l.quantile(0.5)))
        .put("p99", get(law, l -> l.quantile(0.99)))
        .nullIfEmpty();
  }

  /** Returns a part of something that may not apply. */
  public static <T, R> @Nullable R get(@Nullable T whole, Function<T, R> part) {
    return whole == null ? null : part.apply(whole);
  }
}
