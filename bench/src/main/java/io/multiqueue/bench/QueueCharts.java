package io.multiqueue.bench;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Datum;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.Table;
import io.multiqueue.sssp.report.ChartStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** Draws the results of {@code bench/run queues}: throughput against rank error. */
final class QueueCharts {
  private static final String CAPTION =
      "Each point is one setting, with a bar from its slowest to its fastest second."
          + ChartStyle.FRONT_MEANING
          + " An exact queue that keeps no log stands at 0 by definition. ";

  /**
   * One setting of one queue. The throughput is in operations per microsecond, over all threads.
   */
  record Result(
      Workload workload,
      String queue,
      String setting,
      int threads,
      double throughput,
      double slowest,
      double fastest,
      OptionalDouble rankError) {}

  private QueueCharts() {}

  /** Returns a page with a chart for each workload and number of threads, and the table. */
  static Page page(String conditions, List<Result> results, List<List<String>> table) {
    Page page = new Page("Throughput and rank error of queues").paragraph(conditions);
    Map<String, List<Result>> byTitle = new LinkedHashMap<>();
    for (Result result : results) {
      if (result.rankError().isPresent()) {
        byTitle.computeIfAbsent(title(result), title -> new ArrayList<>()).add(result);
      }
    }
    byTitle.forEach((title, group) -> page.chart(chart(title, group), CAPTION + conditions + "."));
    List<String> absent =
        results.stream()
            .filter(result -> result.rankError().isEmpty())
            .map(Result::queue)
            .distinct()
            .toList();
    if (!absent.isEmpty()) {
      page.paragraph(
          "Not drawn, for want of a measured rank error: " + String.join(", ", absent) + ".");
    }
    return page.table(Table.of(table));
  }

  private static String title(Result result) {
    return "Throughput against rank error: "
        + result.workload().name().toLowerCase(Locale.ROOT).replace('_', ' ')
        + ", "
        + Numbers.counted(result.threads(), "thread")
        + " (measured)";
  }

  private static XyChart chart(String title, List<Result> group) {
    XyChart chart =
        Chart.xy(
            title,
            Axis.logFromZero("mean rank error"),
            Axis.linear("million operations per second"));
    for (String queue : group.stream().map(Result::queue).distinct().toList()) {
      chart
          .scatter(
              queue,
              group.stream()
                  .filter(result -> result.queue().equals(queue))
                  .map(QueueCharts::datum)
                  .toList())
          .look(queue, ChartStyle.look(queue));
    }
    return chart.front(ChartStyle.FRONT, /* highYIsGood= */ true);
  }

  private static Datum datum(Result result) {
    String setting = result.queue() + (result.setting().isEmpty() ? "" : ", " + result.setting());
    return new Datum(
        result.rankError().orElseThrow(),
        result.throughput(),
        result.slowest(),
        result.fastest(),
        setting,
        setting);
  }
}
