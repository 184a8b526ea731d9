package io.multiqueue.sssp.forecast;

import com.google.common.collect.Maps;
import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The theorem's rank error, and our model's forecast.
 *
 * @param concerns what speaks against the forecast, each with its sentence
 */
public record Prediction(
    RankErrorDistribution rankError, Forecast forecast, Map<Concern, String> concerns) {
  public Prediction {
    concerns = Maps.immutableEnumMap(concerns);
  }

  public static boolean diverges(ChoiceRule rule) {
    return !ChoiceDistribution.of(rule).converges();
  }

  /** Returns whether a queue of this mean length is long enough for the theorem's rank error. */
  public static boolean fitsQueue(double rankError, double meanLength) {
    return rankError <= meanLength / 10;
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

  /** Returns whether there is a waste forecast within its range. A known fault may still apply. */
  public boolean wasteInRange() {
    return forecast.obstacle() == null && !concerns.containsKey(Concern.WASTE_OUT_OF_RANGE);
  }

  /** Returns whether there is an adjusted rank error within its range. */
  public boolean adjustedInRange() {
    return forecast.obstacle() == null && !concerns.containsKey(Concern.ADJUSTED_OUT_OF_RANGE);
  }

  /** Returns a sentence on each concern, in the order of {@link Concern}. */
  public List<String> warnings() {
    return List.copyOf(concerns.values());
  }
}
