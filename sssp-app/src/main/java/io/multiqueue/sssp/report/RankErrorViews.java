package io.multiqueue.sssp.report;

import io.multiqueue.quality.Histogram;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Look;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.measure.RankBins;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.TextTable;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A distribution of rank errors beside Walzer and Williams's law: as a summary, as shares, and as a
 * chart.
 */
public final class RankErrorViews {
  private static final String PREDICTED = "predicted by Walzer and Williams";
  private static final int TEXT_BINS = 6;
  private static final int CHART_BINS = 40;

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

  /** Returns the bins of {@link #shares}. */
  public static RankBins bins(Histogram errors) {
    return RankBins.upTo(errors.quantile(0.99), TEXT_BINS);
  }

  /** Returns the share of the deletions in each of a few ranges of rank errors. */
  public static TextTable shares(
      String name, Histogram errors, @Nullable RankErrorDistribution law) {
    RankBins bins = bins(errors);
    String[] header = new String[1 + TEXT_BINS];
    header[0] = "rank error";
    for (int bin = 0; bin < TEXT_BINS; bin++) {
      String end =
          bin == TEXT_BINS - 1
              ? " and up"
              : bins.width() == 1 ? "" : " to " + Numbers.count(bins.last(bin));
      header[1 + bin] = Numbers.count(bin * bins.width()) + end;
    }
    TextTable table = new TextTable().row(header).row(percentages(name, bins.shares(errors)));
    return law == null ? table : table.row(percentages("predicted", bins.shares(law)));
  }

  private static String[] percentages(String name, List<Double> shares) {
    return Stream.concat(
            Stream.of(name), shares.stream().map(share -> Math.round(100 * share) + "%"))
        .toArray(String[]::new);
  }

  /**
   * Adds the errors to a page, with the queue's mean length where that lies among them. The caption
   * begins with {@code basis}.
   */
  public static XyChart chart(
      Page page,
      String name,
      Histogram errors,
      @Nullable RankErrorDistribution law,
      String lengthName,
      double length,
      String basis) {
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
      chart
          .markedLine(PREDICTED, middles, first(bins.shares(law), shown))
          .look(PREDICTED, Look.REFERENCE);
    }
    if (length <= middles[shown - 1]) {
      chart.vertical(lengthName, length);
    }
    page.chart(
        chart,
        basis
            + " Each bar covers "
            + Numbers.counted(bins.width(), "value")
            + ". The "
            + lengthName
            + " is "
            + Numbers.significant(length, 3)
            + ".");
    return chart;
  }

  private static double[] first(List<Double> values, int count) {
    return values.stream().limit(count).mapToDouble(Double::doubleValue).toArray();
  }
}
