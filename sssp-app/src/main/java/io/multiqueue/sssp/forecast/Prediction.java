package io.multiqueue.sssp.forecast;

import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import org.jspecify.annotations.Nullable;

/** The paper's rank error, and our model's forecast with whether its waste lies in its range. */
public record Prediction(RankErrorDistribution rankError, Forecast forecast, boolean wasteInRange) {
  public static boolean diverges(ChoiceRule rule) {
    return !ChoiceDistribution.of(rule).converges();
  }

  /** Returns the forecast waste, or NaN if there is no forecast. */
  public double waste() {
    return forecast.waste();
  }

  public @Nullable Double wasteOrNull() {
    return forecast.obstacle() == null ? forecast.waste() : null;
  }

  /** Returns our model's mean rank error, or null if there is no forecast. */
  public @Nullable Double adjustedRankError() {
    return forecast.obstacle() == null ? forecast.rankError() : null;
  }
}
