package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.output.Fields;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run under the names that users script against, the same for one run and for a sweep. Scripts
 * may count the columns, so the setting stands among the {@link Metric}s where each release put it.
 */
public final class RunFields {
  /** Parameters whose keys stand among the {@linkplain #leading leading} ones. */
  private static final List<Parameter> LEADING_PARAMETERS =
      List.of(Parameter.CHOICES, Parameter.QUEUES, Parameter.DISTINCT, Parameter.STICKINESS);

  /** The keys of reports on runs that are neither metrics nor parameters. */
  private static final String OTHER_KEYS =
      "schema|cores|cpu|node|run|trial|engine|kind|source|threads|seed|verified|reached|checksum|max_distance|caveats|pinned|machine|core_speed|not_modelled|search|target|distance|timeline|(graph|histogram|path)(_.*)?";

  private RunFields() {}

  /**
   * Returns whether a parameter with this key would overwrite one of a run's figures, or an end of
   * its interval.
   */
  public static boolean isReserved(String key) {
    String stem = key.replaceFirst("_(low|high)$", "");
    return key.matches(OTHER_KEYS)
        || Stream.of(Metric.values())
            .anyMatch(metric -> stem.equals(metric.key()) || key.equals(metric.spec.group));
  }

  /** Returns the keys that come first. */
  public static Fields leading(RunRecord run) {
    Settings settings = run.settings();
    Distances.Summary summary = run.found().summary();
    return new Fields()
        .put("engine", run.design().name())
        .put("kind", settings.threadKind().figures())
        .put("source", run.question().source())
        .put("threads", settings.threads())
        .putAll(values(settings, LEADING_PARAMETERS))
        .put("seed", settings.threadKind().isParallel() ? settings.seed() : null)
        .put("verified", run.verified())
        .put("reached", get(summary, Distances.Summary::reached))
        .put("checksum", get(summary, Distances.Summary::checksum))
        .put("max_distance", get(summary, Distances.Summary::maxDistance))
        .putAll(metrics(run, EnumSet.range(Metric.TIME, Metric.PREDICTED_P99)))
        .put("caveats", run.caveats().stream().map(Caveat::code).toList());
  }

  /**
   * Returns the keys that come last, with one for each parameter that any of the designs takes.
   *
   * @param own the caller's last released keys, which only newer metrics follow
   */
  public static Fields trailing(RunRecord run, Designs designs, Fields own) {
    List<Parameter> others = new ArrayList<>(designs.parameters());
    others.removeAll(LEADING_PARAMETERS);
    others.remove(Parameter.RENUMBER);
    return metrics(run, EnumSet.range(Metric.ROUNDS, Metric.EXACT_SCANS))
        .putAll(values(run.settings(), others))
        .putAll(metrics(run, EnumSet.of(Metric.ADJUSTED_RANK_ERROR)))
        .putAll(own)
        .putAll(values(run.settings(), List.of(Parameter.RENUMBER)))
        .put("pinned", get(run.timing(), Timing::pinned))
        .put("machine", get(run.modelling(), model -> model.machine().topology().toString()))
        .put("core_speed", get(run.modelling(), model -> model.machine().coreSpeed()))
        .put("not_modelled", run.whyNotModelled())
        .putAll(
            metrics(
                run, EnumSet.complementOf(EnumSet.range(Metric.TIME, Metric.ADJUSTED_RANK_ERROR))))
        .put("search", run.question().search().code())
        .put("target", run.question().target())
        .put("distance", run.found().distance());
  }

  private static Fields metrics(RunRecord run, Set<Metric> metrics) {
    Fields fields = new Fields();
    for (Metric metric : metrics) {
      MetricSpec spec = metric.spec;
      if (!spec.group.isEmpty()) {
        fields
            .group(spec.group)
            .put(spec.key.substring(spec.group.length() + 1), spec.source.apply(run));
      } else if (spec.formula == null) {
        fields.put(spec.key, spec.source.apply(run));
      }
    }
    return fields;
  }

  private static Fields values(Settings settings, List<Parameter> parameters) {
    Fields fields = new Fields();
    for (Parameter parameter : parameters) {
      fields.put(
          parameter.key(), get(settings.parameters().get(parameter.key()), parameter::typed));
    }
    return fields;
  }

  /** Keeps microseconds, and for a short query nanoseconds. */
  public static double millis(double exact) {
    return exact < 1 ? modelledMillis(exact) : Math.rint(exact * 1000) / 1000;
  }

  /** No clock limits a modelled time, so it keeps its nanoseconds. */
  public static double modelledMillis(double exact) {
    return Math.rint(exact * 1e6) / 1e6;
  }

  /** Returns a part of something that may not apply. */
  public static <T, R> @Nullable R get(@Nullable T whole, Function<T, R> part) {
    return whole == null ? null : part.apply(whole);
  }
}
