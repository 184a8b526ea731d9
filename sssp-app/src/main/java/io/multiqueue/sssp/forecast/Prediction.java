package io.multiqueue.sssp.forecast;

import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;

/** The paper's rank error, and our model's waste with whether it lies in the model's range. */
public record Prediction(RankErrorDistribution rankError, double waste, boolean wasteInRange) {
  public static boolean diverges(ChoiceRule rule) {
    return !ChoiceDistribution.of(rule).converges();
  }
}
