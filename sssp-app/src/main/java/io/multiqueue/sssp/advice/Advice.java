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
 * @param setting null if that is over the budget already
 */
public record Advice(
    List<String> sources,
    String source,
    int threads,
    double budget,
    double frontier,
    double floor,
    @Nullable Setting setting) {

  /**
   * A setting within the budget.
   *
   * @param moreQueues the next larger n that was tried and did not fit; null if all did
   * @param fewerChoices the next smaller c with two queues per thread, which did not fit; null if
   *     none was tried
   */
  public record Setting(
      Waste waste,
      Prediction prediction,
      @Nullable Waste moreQueues,
      @Nullable Waste fewerChoices) {}
}
