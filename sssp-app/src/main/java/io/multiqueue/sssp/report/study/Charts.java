package io.multiqueue.sssp.report.study;

import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Where one graph's charts go. A figure may stand alone, so with several graphs its title names
 * one.
 */
record Charts(Page page, GraphResults results, boolean nameGraph) {

  /** Values within this factor of each other make a flat chart. */
  private static final double FLAT = 1.1;

  String title(String subject) {
    return nameGraph ? subject + ", " + results.graph() : subject;
  }

  void add(Chart chart, String caption) {
    page.chart(chart, caption);
  }

  /**
   * Returns whether at least {@code least} of the values can stand on a logarithmic axis, and they
   * differ.
   */
  static boolean vary(double[] values, int least) {
    double[] shown = Arrays.stream(values).filter(value -> value > 0).toArray();
    return shown.length >= least && Doubles.max(shown) > FLAT * Doubles.min(shown);
  }

  /** Adds a line with error bars, and returns whether any bar can be seen. */
  static boolean lineWithBars(XyChart chart, String name, double[] xs, List<Interval> ys) {
    chart.markedLine(name, xs, ys.stream().mapToDouble(Interval::mean).toArray());
    Predicate<Interval> drawn = y -> y.isDependable() && y.low() > 0 && y.high() > y.low();
    chart.errorBars(
        name,
        xs,
        ys.stream().mapToDouble(y -> drawn.test(y) ? y.low() : Double.NaN).toArray(),
        ys.stream().mapToDouble(y -> drawn.test(y) ? y.high() : Double.NaN).toArray());
    return ys.stream().anyMatch(drawn);
  }

  static String barsCaption(boolean anyBar) {
    return anyBar
        ? " Bars are 95% intervals, over the sources if there are several and else over the trials."
        : "";
  }
}
