package io.multiqueue.sssp.report;

import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.output.Numbers;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** What several reports say of the theorem, of our model, and of the rank errors that test them. */
public final class PredictionWords {
  public static final String APPROXIMATE =
      "At this size the predicted median, p99 and histogram are approximate; the mean is exact.";

  public static final String STALLED =
      " In a traced run the rank error was over twice its prediction, as when a thread loses its core.";

  public static final String TRACED = " Measured rank errors are from a separate, traced run.";

  private PredictionWords() {}

  /** Says what speaks against the forecasts of the waste for some settings. */
  public static <T> String onForecasts(List<T> settings, BiPredicate<T, Caveat> has) {
    StringBuilder caveats =
        new StringBuilder(
            onSome(
                settings,
                one -> has.test(one, Caveat.FORECAST_OUT_OF_RANGE),
                "the forecast is outside its range"));
    for (Caveat caveat : Caveat.values()) {
      caveat
          .forecastFault()
          .map(
              why ->
                  onSome(
                      settings,
                      one -> has.test(one, caveat),
                      "the forecast may be off, because " + why))
          .ifPresent(caveats::append);
    }
    return caveats.toString();
  }

  /** Says of how many predicted settings some words are true; nothing if of none. */
  public static <T> String onSome(List<T> settings, Predicate<T> test, String words) {
    long count = settings.stream().filter(test).count();
    return count == 0
        ? ""
        : " In "
            + count
            + " of "
            + Numbers.counted(settings.size(), "predicted setting")
            + ", "
            + words
            + ".";
  }

  /** Says that the prediction is too large for a queue, whose length goes by the given name. */
  public static String tooShort(String length) {
    return "The predicted rank error is over a tenth of the "
        + length
        + ": queues run dry, so it does not apply.";
  }
}
