package io.multiqueue.sssp.measure;

import io.multiqueue.quality.Histogram;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one design's run.
 *
 * @param source the source's id in the file
 * @param settings those that the design really used
 * @param counters those of the trial with the median time; JGraphT keeps none
 * @param timing null for a simulation
 * @param whyNotModelled why a run that was asked for on a modelled machine has no modelled time; it
 *     completes "because it"
 * @param analysis null if the run was only to solve
 */
public record RunRecord(
    Design design,
    String source,
    Settings settings,
    Distances.Summary summary,
    @Nullable Counters counters,
    @Nullable Timing timing,
    @Nullable Modelling modelling,
    @Nullable String whyNotModelled,
    @Nullable Analysis analysis,
    Set<Caveat> caveats) {

  /**
   * The comparison with the exact run and with the theory.
   *
   * @param verified whether every solve gave the exact run's distances
   * @param quality rank errors and delays, from a traced run that was not timed
   */
  public record Analysis(
      boolean verified,
      double frontier,
      @Nullable RankMeter quality,
      @Nullable Prediction prediction) {}

  /** A vertex is scanned once with its final label, so every further scan is wasted. */
  public @Nullable Long wastedScans() {
    return counters == null ? null : counters.scans() - summary.reached();
  }

  public @Nullable Double waste() {
    Long wasted = wastedScans();
    return wasted == null ? null : (double) wasted / summary.reached();
  }

  /** Returns the counters if they are those of virtual threads, which have rounds and handoffs. */
  public @Nullable Counters virtualCounters() {
    return settings.threadKind() == ThreadKind.VIRTUAL ? counters : null;
  }

  /** Returns the counters if they are those of real threads, which share memory. */
  @Nullable Counters realCounters() {
    return settings.threadKind() == ThreadKind.REAL ? counters : null;
  }

  boolean counts(Counters.Extra count) {
    return design.extraCounts().contains(count);
  }

  /** Returns the speed-up over Dijkstra's one scan per vertex, if sharing cost nothing. */
  public @Nullable Double idealSpeedup() {
    Counters virtual = virtualCounters();
    return virtual == null ? null : (double) summary.reached() / (double) virtual.rounds();
  }

  public @Nullable Histogram rankErrors() {
    return analysis == null ? null : RunFields.get(analysis.quality(), RankMeter::rankErrors);
  }

  public @Nullable Histogram delays() {
    return analysis == null ? null : RunFields.get(analysis.quality(), RankMeter::delays);
  }

  /** Returns the rank error that Walzer and Williams predict. */
  public @Nullable RankErrorDistribution law() {
    return RunFields.get(prediction(), Prediction::rankError);
  }

  public @Nullable Prediction prediction() {
    return analysis == null ? null : analysis.prediction();
  }

  public boolean isWrong() {
    return analysis != null && !analysis.verified();
  }
}
