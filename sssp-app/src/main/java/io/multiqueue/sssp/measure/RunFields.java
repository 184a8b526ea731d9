package io.multiqueue.sssp.measure;

import io.multiqueue.quality.Histogram;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Engine;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A run under the names that users script against, the same for one run and for a sweep. */
public final class RunFields {
  private RunFields() {}

  public static Fields of(RunRecord run) {
    Engine engine = run.engine();
    Settings settings = engine.isRelaxed() ? run.settings() : null;
    Settings paper = engine.usesPaperQueue() ? settings : null;
    RankMeter quality = run.quality();
    Prediction prediction = run.prediction();
    Counters shared = engine.isRelaxed() && engine.isTimed() ? run.counters() : null;
    return new Fields()
        .put("engine", engine.toString())
        .put("kind", kind(engine))
        .put("source", run.source())
        .put("threads", settings == null ? 1 : settings.threads())
        .put("choices", get(settings, s -> s.rule().choices()))
        .put("queues", get(settings, s -> s.rule().queues()))
        .put("distinct", get(paper, s -> s.rule().distinct()))
        .put("stickiness", get(paper, Settings::stickiness))
        .put("seed", get(settings, Settings::seed))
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
        .put("lock_attempts", get(shared, Counters::lockAttempts))
        .put("label_writes", get(shared, Counters::labelWrites))
        .put("waste", run.waste())
        .put("predicted_waste", get(prediction, Prediction::waste))
        .put("frontier", get(run.analysis(), RunRecord.Analysis::frontier))
        .put("rank_error", measured(get(quality, RankMeter::rankErrors)))
        .put("delay", measured(get(quality, RankMeter::delays)))
        .put("predicted_rank_error", predicted(get(prediction, Prediction::rankError)))
        .put("caveats", run.caveats().stream().map(Caveat::code).toList());
  }

  /** Returns how an engine's figures came about. */
  public static String kind(Engine engine) {
    return engine.isTimed() ? "measured" : "simulated";
  }

  public static double millis(double exact) {
    return Math.rint(exact * 1000) / 1000;
  }

  private static Fields measured(@Nullable Histogram values) {
    return new Fields()
        .put("mean", get(values, Histogram::mean))
        .put("p50", get(values, v -> v.quantile(0.5)))
        .put("p99", get(values, v -> v.quantile(0.99)))
        .put("max", get(values, Histogram::max))
        .nullIfEmpty();
  }

  private static Fields predicted(@Nullable RankErrorDistribution law) {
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
