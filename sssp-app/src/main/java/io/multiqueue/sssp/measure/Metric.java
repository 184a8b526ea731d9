package io.multiqueue.sssp.measure;

import static io.multiqueue.sssp.measure.MetricSpec.flat;
import static io.multiqueue.sssp.measure.MetricSpec.member;
import static io.multiqueue.sssp.measure.RunFields.get;
import static io.multiqueue.sssp.measure.RunFields.millis;

import io.multiqueue.quality.Histogram;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.machine.Transfers;
import io.multiqueue.sssp.machine.model.MachineModel;
import io.multiqueue.sssp.measure.MetricSpec.Goal;
import io.multiqueue.sssp.measure.MetricSpec.Runs;
import io.multiqueue.sssp.measure.MetricSpec.Tier;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.Table;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * A number that a run has. JSON, CSV, the tables, a study's means and its charts all follow from
 * the declarations here.
 *
 * <p>The order is that of the columns, which scripts may count. So a new metric goes at the end.
 */
public enum Metric {
  TIME(
      flat("time_ms", "time", run -> get(run.timing(), timing -> millis(timing.median())))
          .in("ms")
          .of(Runs.TIMED)
          .shownIn(Tier.EVERY_TABLE)
          .aiming(Goal.LOW)
          .logarithmic()),
  TIME_MIN(
      flat("time_min_ms", "least time", run -> get(run.timing(), timing -> millis(timing.min())))
          .notAveraged()),
  TIME_MAX(
      flat("time_max_ms", "longest time", run -> get(run.timing(), timing -> millis(timing.max())))
          .notAveraged()),
  TRIALS(flat("trials", "trials", run -> get(run.timing(), Timing::trials)).notAveraged()),
  WARMUP(flat("warmup", "warm-up", run -> get(run.timing(), Timing::warmup)).notAveraged()),
  /** It takes a second run, so whoever holds both works it out. */
  SPEEDUP(
      MetricSpec.derived("speedup", "speed-up", values -> Double.NaN)
          .in("x")
          .digits(2)
          .shownIn(Tier.COMPARISONS)
          .aiming(Goal.HIGH)),
  SCANS(flat("scans", "scans", run -> get(run.scans(), Scans::made))),
  WASTED_SCANS(flat("wasted_scans", "wasted scans", run -> get(run.scans(), Scans::wasted))),
  STALE_POPS(flat("stale_pops", "stale pops", run -> get(run.counters(), Counters::stalePops))),
  LOCK_ATTEMPTS(
      flat(
          "lock_attempts",
          "lock attempts",
          run ->
              run.counts(Counters.Extra.LOCK_ATTEMPTS)
                  ? get(run.realCounters(), Counters::lockAttempts)
                  : null)),
  LABEL_WRITES(flat("label_writes", "label writes", RunRecord::labelWrites)),
  WASTE(
      flat("waste", "waste", RunRecord::waste)
          .in("%")
          .digits(2)
          .of(Runs.RELAXED)
          .shownIn(Tier.EVERY_TABLE)
          .logarithmic()),
  PREDICTED_WASTE(
      flat(
              "predicted_waste",
              "predicted waste",
              run -> run.prediction() == null ? null : run.prediction().wasteOrNull())
          .predicting(WASTE)),
  FRONTIER(
      flat("frontier", "frontier", run -> get(run.analysis(), RunRecord.Analysis::frontier))
          .of(Runs.ALL)),
  RANK_ERROR(
      member("rank_error", "mean", "rank error", run -> get(run.rankErrors(), Histogram::mean))
          .inFull("mean rank error")
          .digits(4)
          .of(Runs.RELAXED)
          .shownIn(Tier.EVERY_TABLE)
          .logarithmic()),
  RANK_ERROR_P50(
      member(
              "rank_error",
              "p50",
              "median rank error",
              run -> get(run.rankErrors(), errors -> errors.quantile(0.5)))
          .of(Runs.RELAXED)
          .logarithmic()),
  RANK_ERROR_P99(
      member(
              "rank_error",
              "p99",
              "p99",
              run -> get(run.rankErrors(), errors -> errors.quantile(0.99)))
          .inFull("p99 of the rank error")
          .of(Runs.RELAXED)
          .shownIn(Tier.SOLVE)
          .logarithmic()),
  RANK_ERROR_MAX(
      member(
              "rank_error",
              "max",
              "largest rank error",
              run -> get(run.rankErrors(), Histogram::max))
          .of(Runs.RELAXED)
          .logarithmic()),
  DELAY(
      member("delay", "mean", "mean delay", run -> get(run.delays(), Histogram::mean))
          .of(Runs.RELAXED)
          .logarithmic()),
  DELAY_P50(
      member(
              "delay",
              "p50",
              "median delay",
              run -> get(run.delays(), delays -> delays.quantile(0.5)))
          .of(Runs.RELAXED)
          .logarithmic()),
  DELAY_P99(
      member(
              "delay",
              "p99",
              "p99 of the delay",
              run -> get(run.delays(), delays -> delays.quantile(0.99)))
          .of(Runs.RELAXED)
          .logarithmic()),
  DELAY_MAX(
      member("delay", "max", "largest delay", run -> get(run.delays(), Histogram::max))
          .of(Runs.RELAXED)
          .logarithmic()),
  PREDICTED_RANK_ERROR(
      member(
              "predicted_rank_error",
              "mean",
              "predicted mean rank error",
              run -> get(run.law(), RankErrorDistribution::mean))
          .predicting(RANK_ERROR)),
  PREDICTED_P50(
      member(
              "predicted_rank_error",
              "p50",
              "predicted median rank error",
              run -> get(run.law(), law -> law.quantile(0.5)))
          .predicting(RANK_ERROR_P50)),
  PREDICTED_P99(
      member(
              "predicted_rank_error",
              "p99",
              "predicted p99 of the rank error",
              run -> get(run.law(), law -> law.quantile(0.99)))
          .predicting(RANK_ERROR_P99)),
  ROUNDS(
      flat("rounds", "rounds", run -> get(run.virtualCounters(), Counters::rounds))
          .of(Runs.VIRTUAL)
          .sinceSchema(2)
          .logarithmic()),
  IDEAL_SPEEDUP(
      flat("ideal_speedup", "ideal speed-up", RunRecord::idealSpeedup)
          .in("x")
          .of(Runs.VIRTUAL)
          .sinceSchema(2)
          .shownIn(Tier.EVERY_TABLE)
          .atMostThreads()),
  HANDOFFS(
      flat("handoffs", "handoffs", run -> get(run.virtualCounters(), Counters::handoffs))
          .of(Runs.VIRTUAL)
          .sinceSchema(2)),
  HANDOFFS_PER_SCAN(
      MetricSpec.derived(
              "handoffs_per_scan",
              "handoffs",
              values -> values.applyAsDouble(HANDOFFS) / values.applyAsDouble(SCANS))
          .inFull("handoffs per scan")
          .digits(2)
          .shownIn(Tier.SOLVE)),
  EXACT_SCANS(
      flat(
              "exact_scans",
              "exact scans",
              run ->
                  run.counts(Counters.Extra.EXACT_SCANS)
                      ? get(run.counters(), Counters::exactScans)
                      : null)
          .sinceSchema(3)),
  /** Some rows of schema 3 are older than this column. */
  ADJUSTED_RANK_ERROR(
      flat(
              "adjusted_rank_error",
              "adjusted rank error",
              run -> run.prediction() == null ? null : run.prediction().adjustedRankError())
          .predicting(RANK_ERROR)
          .digits(3)
          .sinceSchema(4)),
  MODELLED_TIME(
      flat(
              "modelled_time_ms",
              "modelled time",
              modelled(model -> RunFields.modelledMillis(model.time().millis())))
          .in("ms")
          .sinceSchema(4)
          .shownIn(Tier.EVERY_TABLE)
          .aiming(Goal.LOW)
          .logarithmic()),
  MODELLED_SPEEDUP(
      flat("modelled_speedup", "speed-up", modelled(Modelling::speedup))
          .inFull("modelled speed-up")
          .in("x")
          .digits(2)
          .sinceSchema(4)
          .shownIn(Tier.EVERY_TABLE)
          .aiming(Goal.HIGH)),
  MODEL_ERROR(
      flat("modelled_error_factor", "the model's error", modelled(model -> MachineModel.ERROR))
          .sinceSchema(4)
          .notAveraged()),
  TRANSFERS(transfers("total", "line transfers", Transfers::total)),
  LABEL_TRANSFERS(transfers("labels", "transfers of labels", Transfers::labels)),
  QUEUE_TRANSFERS(transfers("queue", "transfers of the queue", Transfers::queue)),
  OTHER_TRANSFERS(transfers("other", "other transfers", Transfers::other)),
  TRANSFERS_PER_SCAN(
      MetricSpec.derived(
              "transfers_per_scan",
              "transfers",
              values -> values.applyAsDouble(TRANSFERS) / values.applyAsDouble(SCANS))
          .inFull("line transfers per scan")
          .digits(2)
          .shownIn(Tier.COMPARISONS)),
  USEFUL_TIME(timePart("useful_ms", "useful scans", Modelling::usefulMillis)),
  WASTED_TIME(timePart("wasted_ms", "wasted scans", Modelling::wastedMillis)),
  TRANSFER_TIME(timePart("transfers_ms", "transfers", model -> model.time().transferring())),
  WAITING_TIME(timePart("waiting_ms", "waiting", model -> model.time().waiting())),
  RELAXATIONS(
      flat("relaxations", "relaxations", run -> get(run.counters(), Counters::relaxations))
          .sinceSchema(4)),
  RENUMBERING_TIME(
      flat("renumbering_ms", "time to renumber", run -> get(run.timing(), Timing::renumbering))
          .in("ms")
          .sinceSchema(4)
          .notAveraged()),
  DIJKSTRA_RANK(
      flat("dijkstra_rank", "Dijkstra rank", run -> run.question().rank())
          .sinceSchema(4)
          .logarithmic()),
  NECESSARY_SCANS(
      flat("necessary_scans", "necessary scans", run -> get(run.scans(), Scans::necessary))
          .sinceSchema(4)),
  REPEATED_SCANS(
      flat(
              "repeated_scans",
              "repeated scans",
              run -> run.scans() == null ? null : run.scans().repeated())
          .sinceSchema(4)),
  NEEDLESS_SCANS(
      flat(
              "needless_scans",
              "needless scans",
              run -> run.scans() == null ? null : run.scans().needless())
          .sinceSchema(4)),
  REPEATED_WASTE(partOfWaste("repeated", REPEATED_SCANS, NECESSARY_SCANS)),
  NEEDLESS_WASTE(partOfWaste("needless", NEEDLESS_SCANS, NECESSARY_SCANS));

  /** These add up to the modelled time. */
  public static final List<Metric> TIME_PARTS =
      List.of(USEFUL_TIME, WASTED_TIME, TRANSFER_TIME, WAITING_TIME);

  @SuppressWarnings(
      "ImmutableEnumChecker") // It is complete before it gets here, and never leaves the package.
  final MetricSpec spec;

  Metric(MetricSpec spec) {
    this.spec = spec;
  }

  private static MetricSpec.Source modelled(Function<Modelling, Number> part) {
    return run -> get(run.modelling(), part);
  }

  private static MetricSpec partOfWaste(String name, Metric scans, Metric necessary) {
    return MetricSpec.derived(
            name + "_waste",
            name,
            values -> values.applyAsDouble(scans) / Math.max(1, values.applyAsDouble(necessary)))
        .inFull("waste by " + name + " scans")
        .in("%")
        .digits(2)
        .shownIn(Tier.COMPARISONS)
        .logarithmic();
  }

  private static MetricSpec transfers(String name, String heading, ToLongFunction<Transfers> part) {
    return member(
            "transfers",
            name,
            heading,
            modelled(model -> part.applyAsLong(model.time().transfers())))
        .sinceSchema(4)
        .logarithmic();
  }

  private static MetricSpec timePart(
      String name, String heading, ToDoubleFunction<Modelling> part) {
    return member(
            "modelled_split",
            name,
            heading,
            modelled(model -> RunFields.modelledMillis(part.applyAsDouble(model))))
        .inFull("modelled time of " + heading)
        .in("ms")
        .sinceSchema(4);
  }

  /** Returns the metrics of a kind of table, in the order of their columns: speeds first. */
  public static List<Metric> shownIn(Tier tier) {
    return Stream.of(values())
        .filter(metric -> metric.spec.tier.compareTo(tier) <= 0)
        .sorted(Comparator.comparing(metric -> metric.goal() == Goal.NONE))
        .toList();
  }

  /** Returns the metrics that have a mean over a study's runs. */
  public static List<Metric> averaged() {
    return Stream.of(values()).filter(metric -> metric.spec.averaged).toList();
  }

  /** Returns the name in CSV and on the command line. */
  public String key() {
    return spec.key;
  }

  /** Returns the name above a column. */
  public String heading() {
    return spec.heading;
  }

  /** Returns the name in a sentence or on an axis. */
  public String words() {
    return spec.words;
  }

  /** Returns the same at the start of a sentence. */
  public String title() {
    return Character.toUpperCase(spec.words.charAt(0)) + spec.words.substring(1);
  }

  /** Returns a name with the unit in brackets, if the number needs one. */
  public String withUnit(String name) {
    return spec.unit.isEmpty() || spec.unit.equals("x") ? name : name + " (" + spec.unit + ")";
  }

  public boolean isShare() {
    return spec.unit.equals("%");
  }

  /** Returns whether values lie so far apart that charts take their logarithm. */
  public boolean isLogarithmic() {
    return spec.logarithmic;
  }

  public Goal goal() {
    return spec.goal;
  }

  /** Returns whether this is a cost of relaxing the order, which an exact solve does not have. */
  public boolean isZeroIfExact() {
    return spec.runs == Runs.RELAXED;
  }

  /** Returns the most that a run on so many threads can have. */
  public double bound(int threads) {
    return spec.atMostThreads ? threads : Double.POSITIVE_INFINITY;
  }

  public boolean isPrediction() {
    return spec.predicted != null;
  }

  /** Returns the first metric that predicts this one. */
  public Optional<Metric> prediction() {
    return Stream.of(values()).filter(other -> other.spec.predicted == this).findFirst();
  }

  /** Returns whether a stored row of this schema has a column for it. */
  public boolean hasColumnIn(int schema) {
    return spec.formula == null && schema >= spec.firstSchema;
  }

  /** Returns whether every analysed run on such threads has a value. */
  public boolean isDueOn(ThreadKind kind) {
    return spec.runs.include(kind);
  }

  /** Returns a run's value, or NaN. */
  public double of(RunRecord run) {
    return from(
        metric ->
            Objects.requireNonNullElse(metric.spec.source.apply(run), Double.NaN).doubleValue());
  }

  /** Returns the value, given those of the metrics that are stored. */
  public double from(ToDoubleFunction<Metric> stored) {
    return spec.formula == null ? stored.applyAsDouble(this) : spec.formula.applyAsDouble(stored);
  }

  /** Returns one run's value with its unit: 3.21 ms. */
  public String text(double value) {
    return Double.isFinite(value)
        ? rounded(value, spec.digits) + (spec.unit.equals("ms") ? " " : "") + spec.unit
        : Table.NONE;
  }

  /** Returns a mean with no unit, and to three digits at most. A share is in percent. */
  public String bare(double mean) {
    return rounded(mean, Math.min(3, spec.digits));
  }

  private String rounded(double value, int digits) {
    return Numbers.significant(isShare() ? 100 * value : value, digits);
  }
}
