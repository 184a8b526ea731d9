package io.multiqueue.bench;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Draws the results of {@code bench/run queues}: throughput against rank error. */
final class QueueCharts {
  private static final String CAPTION =
      "Each point is one setting, with a bar from its slowest to its fastest second. On the"
          + " black front, no other setting is both as fast and as accurate. The axis of the error is"
          + " linear up to 1, and logarithmic beyond."
          + " An exact queue that keeps no log stands at 0 by definition.";

  /**
   * One setting of one queue. The throughput is in operations per microsecond, over all threads.
   */
  record Result(
      Workload workload,
      String queue,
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
    byTitle.forEach((title, group) -> page.chart(chart(title, group), CAPTION));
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
    return page.table(table);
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
      List<Result> own = group.stream().filter(result -> result.queue().equals(queue)).toList();
      double[] errors = column(own, QueueCharts::error);
      chart
          .scatter(queue, errors, column(own, Result::throughput))
          .errorBars(queue, errors, column(own, Result::slowest), column(own, Result::fastest));
    }
    return chart.upperFront(
        "best front", column(group, QueueCharts::error), column(group, Result::throughput));
  }

  private static double error(Result result) {
    return result.rankError().orElseThrow();
  }

  private static double[] column(List<Result> results, ToDoubleFunction<Result> value) {
    return results.stream().mapToDouble(value).toArray();
  }
}
