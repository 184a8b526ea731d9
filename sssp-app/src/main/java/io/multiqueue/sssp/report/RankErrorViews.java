package io.multiqueue.sssp.report;

import io.multiqueue.quality.Histogram;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.measure.RankBins;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.TextTable;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A distribution of rank errors beside the paper's law: as table rows, as bars of text, as a chart.
 */
public final class RankErrorViews {
  private static final int TEXT_BINS = 6;
  private static final int CHART_BINS = 40;
  private static final int BAR = 20;

  private RankErrorViews() {}

  public static List<List<String>> header() {
    return Outline.rows("", "figures", "mean", "median", "p99", "max");
  }

  public static List<String> row(String name, RankErrorDistribution law) {
    return List.of(
        name,
        "predicted",
        Numbers.significant(law.mean(), 4),
        Numbers.count(law.quantile(0.5)),
        Numbers.count(law.quantile(0.99)),
        "-");
  }

  public static List<String> row(String name, String figures, Histogram values) {
    return List.of(
        name,
        figures,
        Numbers.significant(values.mean(), 4),
        Numbers.count(values.quantile(0.5)),
        Numbers.count(values.quantile(0.99)),
        Numbers.count(values.max()));
  }

  /** Returns the bins of {@link #bars}. */
  public static RankBins bins(Histogram errors) {
    return RankBins.upTo(errors.quantile(0.99), TEXT_BINS);
  }

  public static TextTable bars(String name, Histogram errors, @Nullable RankErrorDistribution law) {
    RankBins bins = bins(errors);
    List<Double> observed = bins.shares(errors);
    List<Double> predicted = law == null ? null : bins.shares(law);
    TextTable table = new TextTable();
    table.row("error", pad(name), predicted == null ? "" : pad("predicted"));
    for (int bin = 0; bin < TEXT_BINS; bin++) {
      String range =
          bin == TEXT_BINS - 1
              ? " and up"
              : bins.width() == 1 ? "" : " to " + Numbers.count(bins.last(bin));
      table.row(
          Numbers.count(bin * bins.width()) + range,
          bar(observed.get(bin)),
          predicted == null ? "" : bar(predicted.get(bin)));
    }
    return table;
  }

  private static String bar(double share) {
    String percent = Math.round(100 * share) + "% ";
    return pad(
        " ".repeat(5 - percent.length()) + percent + "#".repeat((int) Math.round(BAR * share)));
  }

  private static String pad(String text) {
    return text + " ".repeat(Math.max(0, BAR + 5 - text.length()));
  }

  /** Draws the errors, with the queue's mean length where that lies among them. */
  public static void chart(
      Page page,
      String name,
      Histogram errors,
      @Nullable RankErrorDistribution law,
      String lengthName,
      double length) {
    RankBins bins = RankBins.upTo(errors.quantile(0.999), CHART_BINS);
    int shown = (int) Math.min(CHART_BINS - 1, errors.quantile(0.999) / bins.width() + 1);
    double[] middles =
        IntStream.range(0, shown)
            .mapToDouble(i -> (i + 0.5) * (double) bins.width() - 0.5)
            .toArray();
    XyChart chart =
        Chart.xy("Rank error", Axis.linear("rank error"), Axis.linear("deletions").percent());
    chart.bars(name, middles, first(bins.shares(errors), shown));
    if (law != null) {
      chart.markedLine("predicted", middles, first(bins.shares(law), shown));
    }
    if (length <= middles[shown - 1]) {
      chart.vertical(lengthName, length);
    }
    page.chart(
        chart,
        "Each bar covers "
            + Numbers.counted(bins.width(), "value")
            + ". The "
            + lengthName
            + " is "
            + Numbers.significant(length, 3)
            + ".");
  }

  private static double[] first(List<Double> values, int count) {
    return values.stream().limit(count).mapToDouble(Double::doubleValue).toArray();
  }
}
