package io.multiqueue.sssp.forecast;

import org.jspecify.annotations.Nullable;

/**
 * What our model says of one setting. If there is an obstacle, all figures are NaN.
 *
 * @param waste wasted scans per reached vertex
 * @param rankError the mean, adjusted to this graph's frontier and to the entries that threads hold
 * @param farShare the share of the queue's entries that lie too far ahead to compete, averaged over
 *     the wasted scans; NaN if there are none
 * @param idleShare the share of the waste that falls while the queue is shorter than the number of
 *     threads; likewise
 */
public record Forecast(
    double waste,
    double rankError,
    double farShare,
    double idleShare,
    @Nullable Obstacle obstacle) {
  /** Why the model gives no number. */
  public enum Obstacle {
    UNSTEADY(
        "it assumes a steady queue, and exact Dijkstra's is renewed fewer than "
            + WasteForecast.LEAST_RENEWALS
            + " times here"),
    DENSE(
        "it assumes that few labels compete for a vertex, and here over "
            + WasteForecast.MOST_OFFERS
            + " do on average"),
    TIED(
        "it assumes that an entry is inserted ahead of the search, and here most have the key that"
            + " was just deleted"),
    TOO_COSTLY("at this setting it would need more than its fixed budget of work"),
    HAS_TARGET("it has not been checked for searches with a target");

    private final String reason;

    Obstacle(String reason) {
      this.reason = reason;
    }

    public String sentence() {
      return "Our model gives no forecast: " + reason + ".";
    }
  }

  public static Forecast none(Obstacle obstacle) {
    return new Forecast(Double.NaN, Double.NaN, Double.NaN, Double.NaN, obstacle);
  }
}
