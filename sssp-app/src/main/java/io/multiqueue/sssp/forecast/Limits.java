package io.multiqueue.sssp.forecast;

import static io.multiqueue.sssp.output.Numbers.percent;
import static io.multiqueue.sssp.output.Numbers.plain;
import static io.multiqueue.sssp.output.Numbers.significant;

import io.multiqueue.theory.ChoiceRule;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Holds one forecast against the ranges in which the model was checked and against its known
 * faults, and says in words what fails.
 *
 * @param rankError the theorem's mean
 */
public record Limits(
    ExactRun exact, ChoiceRule rule, int threads, double rankError, Forecast forecast) {
  private static final double LEAST_WASTE = 0.001;
  private static final double MOST_WASTE = 0.1;
  private static final double LEAST_CHOICES = 1.1;
  private static final double MOST_CHOICES = 8;
  private static final double LEAST_FRONTIER = 50;

  /** Leads without memory, as in an exponential law, would give a share of 2%. */
  private static final double MOST_FAR_SHARE = 0.25;

  private static final double MOST_IDLE_SHARE = 0.5;

  /** The model places an entry to about one deletion, which is too coarse below this. */
  private static final double LEAST_RANK_ERROR = 2;

  public Map<Concern, String> concerns() {
    if (forecast.obstacle() != null) {
      return Map.of(Concern.NO_FORECAST, forecast.obstacle().sentence());
    }
    Map<Concern, String> concerns = new EnumMap<>(Concern.class);
    List<String> waste = failedForWaste();
    if (!waste.isEmpty()) {
      concerns.put(Concern.WASTE_OUT_OF_RANGE, outside("waste forecast", waste));
    }
    List<String> adjusted = failedForAdjusted();
    if (!adjusted.isEmpty()) {
      concerns.put(Concern.ADJUSTED_OUT_OF_RANGE, outside("adjusted rank error", adjusted));
    }
    if (forecast.waste() > 0) {
      addFaults(concerns);
    }
    return concerns;
  }

  private List<String> failedForWaste() {
    List<String> failed = new ArrayList<>();
    double waste = forecast.waste();
    double frontier = exact.frontier();
    if (waste < LEAST_WASTE || waste > MOST_WASTE) {
      double limit = waste < LEAST_WASTE ? LEAST_WASTE : MOST_WASTE;
      failed.add("its waste of " + compare(100 * waste, 100 * limit, "%"));
    }
    if (rule.choices() < LEAST_CHOICES) {
      failed.add("c = " + plain(rule.choices()) + " is below " + plain(LEAST_CHOICES));
    }
    if (rule.choices() > MOST_CHOICES) {
      failed.add("c = " + plain(rule.choices()) + " is above " + plain(MOST_CHOICES));
    }
    if (frontier < LEAST_FRONTIER) {
      failed.add("the frontier of " + compare(frontier, LEAST_FRONTIER, ""));
    }
    if (rankError >= frontier / 8) {
      failed.add(rankErrorAgainst(frontier / 8) + ", an eighth of the frontier");
    }
    if (exact.ties() >= frontier / 10) {
      failed.add(tiesAgainst(frontier / 10) + ", a tenth of the frontier");
    }
    // One lost race at a path's start lets an idle thread carry the bad label to its end.
    if (threads > 1 && exact.shareOnPaths() > waste / 2) {
      String share = compare(100 * exact.shareOnPaths(), 100 * waste / 2, "%");
      failed.add("the long paths' share of " + share + ", half the forecast");
    }
    return failed;
  }

  private List<String> failedForAdjusted() {
    List<String> failed = new ArrayList<>();
    if (rankError > exact.frontier()) {
      failed.add(rankErrorAgainst(exact.frontier()) + ", the frontier");
    }
    if (rankError > 0 && exact.ties() > Math.max(1, rankError)) {
      failed.add(
          rankError > 1 ? tiesAgainst(rankError) + ", the theorem's rank error" : tiesAgainst(1));
    }
    return failed;
  }

  private void addFaults(Map<Concern, String> concerns) {
    if (forecast.farShare() > MOST_FAR_SHARE) {
      concerns.put(
          Concern.FAR_ENTRIES,
          "The waste forecast may be half or twice the waste: "
              + percent(forecast.farShare())
              + " of the queue's entries wait far ahead, as behind very long arcs, and lengthen it"
              + " without competing.");
    }
    if (forecast.idleShare() > MOST_IDLE_SHARE) {
      concerns.put(
          Concern.IDLE_THREADS,
          "The waste forecast may be twice too high: "
              + percent(forecast.idleShare())
              + " of it falls while the queue has fewer entries than the "
              + threads
              + " threads.");
    }
    if (rankError < LEAST_RANK_ERROR) {
      concerns.put(
          Concern.SMALL_RANK_ERROR,
          "The waste forecast may be only half the waste: "
              + rankErrorAgainst(LEAST_RANK_ERROR)
              + ", and our model is coarse for so exact a queue.");
    }
  }

  private static String outside(String figure, List<String> failed) {
    return "The " + figure + " is outside its range: " + String.join("; ", failed) + ".";
  }

  private String rankErrorAgainst(double limit) {
    return "the theorem's rank error of " + compare(rankError, limit, "");
  }

  private String tiesAgainst(double limit) {
    return "the mean tie count of " + compare(exact.ties(), limit, "");
  }

  /** Returns "15% is above 10%", with as many digits as it takes to tell the two apart. */
  private static String compare(double value, double limit, String unit) {
    for (int digits = 2; digits <= 6; digits++) {
      String shown = significant(value, digits);
      String shownLimit = significant(limit, digits);
      if (!shown.equals(shownLimit)) {
        return shown + unit + (value > limit ? " is above " : " is below ") + shownLimit + unit;
      }
    }
    return significant(value, 2) + unit + " reaches " + significant(limit, 2) + unit;
  }
}
