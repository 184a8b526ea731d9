package io.multiqueue.sssp.advice;

import io.multiqueue.sssp.forecast.Prediction;
import org.jspecify.annotations.Nullable;

/**
 * The answer of an {@link Advisor}.
 *
 * @param asked its main query is the one that needs most scans; the frontier and the predictions
 *     are for that
 * @param floor the simulated waste of the threads on one exact queue
 * @param otherChoices the last c that was tried with two queues per thread and did not fit; null if
 *     there was none
 * @param setting null if none of those tried fits
 */
public record Advice(
    Asked asked,
    int threads,
    double budget,
    double frontier,
    double floor,
    @Nullable Waste otherChoices,
    @Nullable Setting setting) {

  /**
   * A setting within the budget.
   *
   * @param sourceWaste its mean waste from the source that the prediction is for
   * @param moreQueues the next larger n that was tried and did not fit; null if all did
   */
  public record Setting(
      Waste waste, double sourceWaste, Prediction prediction, @Nullable Waste moreQueues) {}
}
