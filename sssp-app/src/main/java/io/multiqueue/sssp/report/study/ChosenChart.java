package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.MetricSpec.Goal;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.study.Panel.Fact;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The charts of one {@code --chart}: one for each graph, design and kind of figures that it does
 * not lay out itself.
 */
final class ChosenChart {
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)(%?)";
  private static final Pattern AXIS =
      Pattern.compile("(linear|log)(?::" + NUMBER + "\\.\\." + NUMBER + ")?");

  private ChosenChart() {}

  static void draw(Page page, String text, View view, List<GraphResults> graphs) {
    Request request = new Request("--chart", text, 2, "METRIC:X or METRIC:X:SERIES", graphs);
    List<Cell> study = request.comparable();
    Metric y = request.metric(0);
    Dimension by = request.size() > 2 ? request.dimension(2) : Dimension.DESIGN;
    Dimension across = request.isMetric(1) ? null : request.dimension(1);
    List<Dimension> free = across == null ? List.of(by) : List.of(by, across);
    List<Cell> cells =
        free.contains(Dimension.THREADS) ? view.shown(study) : view.atOneCount(view.shown(study));
    Predicate<Cell> hasMetrics =
        cell -> cell.has(y) && (across != null || !Double.isNaN(cell.cost(request.metric(1))));
    // Dijkstra takes part in every trade-off, whatever tells the charts and their series apart.
    boolean joinsEach =
        across == null && Plot.isTradeOff(request.metric(1), y) && !by.equals(Dimension.DESIGN);
    Predicate<Cell> isGuest = cell -> joinsEach && cell.isDijkstra();
    List<Cell> guests = cells.stream().filter(isGuest.and(hasMetrics)).toList();
    Predicate<Cell> hasAll =
        hasMetrics
            .and(isGuest.negate())
            .and(cell -> free.stream().allMatch(one -> one.appliesTo(cell)));
    List<Dimension> fixed = Dimension.GENERAL.stream().filter(one -> !free.contains(one)).toList();
    Set<Fact> inTitle = EnumSet.of(Fact.KIND);
    if (fixed.contains(Dimension.GRAPH)) {
      inTitle.add(Fact.GRAPH);
    }
    if (fixed.contains(Dimension.THREADS)) {
      inTitle.add(Fact.THREADS);
    }
    for (Panel panel : request.panels(cells, hasAll, fixed)) {
      Axis x =
          across != null
              ? across.axis(panel.cells())
              : y.goal() == Goal.NONE
                  ? ChartStyle.axis(request.metric(1))
                  : ChartStyle.cost(request.metric(1));
      String where =
          Dimension.words(
              Stream.of(Dimension.DESIGN, Dimension.THREADS, Dimension.GRAPH)
                  .filter(fixed::contains)
                  .toList(),
              panel.sample());
      String title =
          y.title()
              + " against "
              + (across != null ? across.heading() : request.metric(1).words())
              + (by.equals(across) ? "" : ", by " + by.heading())
              + (where.isEmpty() ? "" : ": " + where)
              + " ("
              + (y.isPrediction() ? "predicted" : panel.sample().slice().threadKind().figures())
              + ")";
      if (across != null && !across.isNumeric() && !view.xAxis().isEmpty()) {
        throw new IllegalArgumentException(
            "--x-axis: the axis of " + across.heading() + " has names, and so no scale");
      }
      Plot plot =
          new Plot(
              Chart.xy(
                  title,
                  axis("--x-axis", view.xAxis(), x),
                  axis("--y-axis", view.yAxis(), ChartStyle.axis(y))),
              panel.with(guests),
              List.of(by));
      (across == null
              ? plot.points(request.metric(1), y)
              : plot.along(across, y).predictions(across, y))
          .addTo(page, inTitle, "");
    }
  }

  /** Returns the usual axis with the scale and the range that the user chose. */
  private static Axis axis(String flag, String choice, Axis usual) {
    if (choice.isEmpty()) {
      return usual;
    }
    Matcher parts = AXIS.matcher(choice.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          flag
              + " takes linear or log, and perhaps a range as in log:0.1%..10%, not '"
              + choice
              + "'");
    }
    boolean logarithmic = parts.group(1).equals("log");
    Axis axis = usual.scaled(logarithmic);
    if (parts.group(2) == null) {
      return axis;
    }
    double min = Double.parseDouble(parts.group(2)) / (parts.group(3).isEmpty() ? 1 : 100);
    double max = Double.parseDouble(parts.group(4)) / (parts.group(5).isEmpty() ? 1 : 100);
    if (!(min < max && Double.isFinite(max - min)) || (logarithmic && min <= 0)) {
      throw new IllegalArgumentException(
          flag + " " + choice + ": the range must rise" + (logarithmic ? " from above 0" : ""));
    }
    return axis.range(min, max);
  }
}
