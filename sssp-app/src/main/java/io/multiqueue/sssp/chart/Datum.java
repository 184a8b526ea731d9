package io.multiqueue.sssp.chart;

/**
 * One point of a series.
 *
 * @param low the lower end of the interval of y, or NaN like {@code high}
 * @param setting what was run to get the point; may be empty
 * @param label what stands beside the point if it is on a front
 */
public record Datum(double x, double y, double low, double high, String setting, String label) {
  /** Returns a point with no interval and no setting. */
  static Datum at(double x, double y) {
    return new Datum(x, y, Double.NaN, Double.NaN, "", "");
  }
}
