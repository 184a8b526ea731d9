package io.multiqueue.sssp.measure;

import io.multiqueue.quality.Histogram;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one engine's run.
 *
 * @param settings those that the design really used
 * @param scans those of the trial with the median time, if the engine tells them
 * @param counters of the same trial; JGraphT and other programs keep none
 * @param timing null for a simulation
 * @param whyNotModelled why a run that was asked for on a modelled machine has no modelled time; it
 *     completes "because it"
 * @param analysis null if the run was only to solve
 */
public record RunRecord(
    Design design,
    Question question,
    Settings settings,
    Found found,
    @Nullable Scans scans,
    @Nullable Counters counters,
    @Nullable Timing timing,
    @Nullable Modelling modelling,
    @Nullable String whyNotModelled,
    @Nullable Analysis analysis,
    Set<Caveat> caveats) {

  /**
   * The comparison with the exact run and with the theory.
   *
   * @param verified whether every solve gave the exact run's distances; null if a program does not
   *     tell enough
   * @param quality from a traced run that was not timed
   */
  public record Analysis(
      @Nullable Boolean verified,
      double frontier,
      @Nullable Quality quality,
      @Nullable Prediction prediction) {}

  public @Nullable Double waste() {
    return scans == null ? null : scans.waste();
  }

  /** Returns the counters if they are those of virtual threads, which have rounds and handoffs. */
  public @Nullable Counters virtualCounters() {
    return settings.threadKind() == ThreadKind.VIRTUAL ? counters : null;
  }

  /** Returns the counters if they are those of real threads, which share memory. */
  @Nullable Counters realCounters() {
    return settings.threadKind() == ThreadKind.REAL ? counters : null;
  }

  /** A search with a target may leave entries in its queue, which nobody counts. */
  @Nullable Long labelWrites() {
    return question.target() == null ? RunFields.get(realCounters(), Counters::labelWrites) : null;
  }

  boolean counts(Counters.Extra count) {
    return design.extraCounts().contains(count);
  }

  /** Returns the speed-up over the exact search's scans, if sharing cost nothing. */
  public @Nullable Double idealSpeedup() {
    Counters virtual = virtualCounters();
    if (virtual == null || scans == null) {
      return null;
    }
    return virtual.rounds() == 0
        ? 1
        : (double) Math.min(scans.necessary(), scans.made()) / (double) virtual.rounds();
  }

  private @Nullable Quality quality() {
    return analysis == null ? null : analysis.quality();
  }

  public @Nullable Histogram rankErrors() {
    return RunFields.get(quality(), Quality::rankErrors);
  }

  public @Nullable Histogram delays() {
    return RunFields.get(quality(), Quality::delays);
  }

  public @Nullable Timeline timeline() {
    Quality quality = quality();
    return quality == null ? null : quality.timeline();
  }

  /** Returns the rank error that Walzer and Williams predict. */
  public @Nullable RankErrorDistribution law() {
    return RunFields.get(prediction(), Prediction::rankError);
  }

  public @Nullable Prediction prediction() {
    return analysis == null ? null : analysis.prediction();
  }

  /** Returns whether its distances were right, or null if that is not known. */
  public @Nullable Boolean verified() {
    return analysis == null ? null : analysis.verified();
  }

  public boolean isWrong() {
    return Boolean.FALSE.equals(verified());
  }

  /** Returns whether compiling our code can be a large part of its times. */
  public boolean isMostlyStartUp() {
    return timing != null && timing.isMostlyStartUp() && !caveats.contains(Caveat.PROGRAM);
  }
}
