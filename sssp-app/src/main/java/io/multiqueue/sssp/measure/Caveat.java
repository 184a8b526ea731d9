package io.multiqueue.sssp.measure;

import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.forecast.Concern;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.theory.ChoiceRule;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A reason to read a run's figures with care. */
public enum Caveat {
  COLD,
  THREADS_EXCEED_CORES,
  THREADS_STALLED,
  TUNED_QUEUE,
  OTHER_QUEUE,
  STICKY,
  DIVERGES,
  SHORT_FRONTIER,
  MANY_TIES,
  APPROXIMATE_QUANTILES,
  FORECAST_OUT_OF_RANGE,
  ADJUSTED_OUT_OF_RANGE,
  NO_FORECAST,
  FORECAST_FAR_ENTRIES,
  FORECAST_IDLE_THREADS,
  FORECAST_SMALL_RANK_ERROR,
  PURGED,
  TRACED_IN_TURN,
  PROGRAM,
  UNVERIFIED,
  BELOW_CLOCK;

  /** Returns the caveats that follow from how a run was made. */
  static Set<Caveat> ofRun(Design design, Settings settings, @Nullable Timing timing) {
    Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    if (timing != null && timing.warmup() == 0) {
      caveats.add(COLD);
    }
    if (settings.exceedsCores()) {
      caveats.add(THREADS_EXCEED_CORES);
    }
    Optional<ChoiceRule> rule = design.paperRule(settings);
    if (rule.isEmpty() && settings.threadKind().isParallel()) {
      caveats.add(design.isBuiltForSpeed() ? TUNED_QUEUE : OTHER_QUEUE);
    }
    if (rule.isPresent() && settings.isSticky()) {
      caveats.add(STICKY);
    }
    if (rule.isPresent() && Prediction.diverges(rule.get())) {
      caveats.add(DIVERGES);
    }
    return caveats;
  }

  /** Returns the caveats on a prediction for this graph. */
  static Set<Caveat> ofPrediction(Standard exact, @Nullable Prediction prediction) {
    Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    if (prediction == null) {
      return caveats;
    }
    double rankError = prediction.rankError().mean();
    if (!Prediction.fitsQueue(rankError, exact.frontier())) {
      caveats.add(SHORT_FRONTIER);
    }
    if (rankError > 0 && exact.hasManyTies(rankError)) {
      caveats.add(MANY_TIES);
    }
    if (!prediction.rankError().isExact()) {
      caveats.add(APPROXIMATE_QUANTILES);
    }
    prediction.concerns().keySet().forEach(concern -> caveats.add(of(concern)));
    return caveats;
  }

  public static Caveat of(Concern concern) {
    return switch (concern) {
      case NO_FORECAST -> NO_FORECAST;
      case WASTE_OUT_OF_RANGE -> FORECAST_OUT_OF_RANGE;
      case ADJUSTED_OUT_OF_RANGE -> ADJUSTED_OUT_OF_RANGE;
      case FAR_ENTRIES -> FORECAST_FAR_ENTRIES;
      case IDLE_THREADS -> FORECAST_IDLE_THREADS;
      case SMALL_RANK_ERROR -> FORECAST_SMALL_RANK_ERROR;
    };
  }

  /** Returns whether the measured rank error is far above what the threads' overlap explains. */
  static boolean stalled(Settings settings, double rankError, Prediction prediction) {
    return rankError > 2 * (prediction.rankError().mean() + settings.threads());
  }

  /** For a known fault of our model, returns what completes "the forecast may be off, because". */
  public Optional<String> forecastFault() {
    return switch (this) {
      case FORECAST_FAR_ENTRIES ->
          Optional.of("many entries wait far ahead in the queue without competing");
      case FORECAST_IDLE_THREADS ->
          Optional.of(
              "most of the waste falls while the queue has fewer entries than there are threads");
      case FORECAST_SMALL_RANK_ERROR -> Optional.of("the queue is nearly exact");
      default -> Optional.empty();
    };
  }

  /** Returns the name in JSON and CSV. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }
}
