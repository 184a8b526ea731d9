package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.HeatMap.Categories;
import io.multiqueue.sssp.output.Fields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A chart for a {@link Page}, written as ECharts options or as a {@link Figure}.
 *
 * <p>ECharts reads names as templates and pastes them into HTML. So text travels in keys of our own
 * ({@code text}, {@code texts}), and {@code charts.js} hands it over as plain text.
 */
public abstract sealed class Chart permits XyChart, HeatMap, CellMap {
  private static final MathContext DIGITS = new MathContext(10);

  private final String title;

  Chart(String title) {
    this.title = title;
  }

  /** Starts a chart of lines, points, bars and bands. */
  public static XyChart xy(String title, Axis x, Axis y) {
    return new XyChart(title, x, y);
  }

  /** Starts a table of coloured, labelled cells. The first row is at the bottom. */
  public static HeatMap heatMap(
      String title,
      String xLabel,
      List<String> columns,
      String yLabel,
      List<String> rows,
      Axis colour) {
    return new HeatMap(
        title,
        new Categories(xLabel, List.copyOf(columns)),
        new Categories(yLabel, List.copyOf(rows)),
        colour);
  }

  /** Starts a map of square cells. A unit of x is as long as a unit of y. */
  public static CellMap map(
      String title, String xLabel, String yLabel, double cellSize, Axis colour) {
    return new CellMap(title, xLabel, yLabel, cellSize, colour);
  }

  final String title() {
    return title;
  }

  abstract Fields option();

  /** Returns the chart for print, as it is now. */
  abstract Figure figure();

  /** Returns a finite value without the digits that would only lengthen the page. */
  static Number compact(double value) {
    if (value == (long) value) {
      return (long) value;
    }
    return new BigDecimal(value).round(DIGITS).doubleValue();
  }
}
