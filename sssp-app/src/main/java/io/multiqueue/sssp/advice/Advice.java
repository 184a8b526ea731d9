package io.multiqueue.sssp.advice;

import io.multiqueue.sssp.forecast.Prediction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer of an {@link Advisor}.
 *
 * @param sources the ids of all sources
 * @param source the one that reaches most; the frontier and the predictions are for it
 * @param floor the simulated waste of the threads on one exact queue
 * @param otherChoices the last c that was tried with two queues per thread and did not fit; null if
 *     there was none
 * @param setting null if none of those tried fits
 */
public record Advice(
    List<String> sources,
    String source,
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
