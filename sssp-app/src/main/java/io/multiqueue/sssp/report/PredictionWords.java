package io.multiqueue.sssp.report;

/** What several reports say of the theorem. */
public final class PredictionWords {
  public static final String APPROXIMATE =
      "At this size the predicted median, p99 and histogram are approximate; the mean is exact.";

  public static final String STALLED =
      " In a traced run the rank error was over twice its prediction, as when a thread loses its core.";

  private PredictionWords() {}

  /** Says that the prediction is too large for a queue, whose length goes by the given name. */
  public static String tooShort(String length) {
    return "The predicted rank error is over a tenth of the "
        + length
        + ": queues run dry, so it does not apply.";
  }
}
