package io.multiqueue.sssp.report.solve;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Timeline;
import io.multiqueue.sssp.output.Fields;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The course of a solve's traced runs, as a chart and as data. */
final class TimelineViews {
  private TimelineViews() {}

  /** Returns lists with one value for each stretch, or null if the run has no timeline. */
  static @Nullable Fields fields(RunRecord run) {
    Timeline timeline = run.timeline();
    if (timeline == null) {
      return null;
    }
    List<Timeline.Stretch> stretches = timeline.stretches();
    return new Fields()
        .put("deletions", stretches.stream().map(Timeline.Stretch::deletions).toList())
        .put("scans", stretches.stream().map(Timeline.Stretch::scans).toList())
        .put("wasted_scans", stretches.stream().map(Timeline.Stretch::wastedScans).toList())
        .put("rank_error", stretches.stream().map(Timeline.Stretch::meanRankError).toList())
        .put("queue_length", stretches.stream().map(Timeline.Stretch::meanLength).toList());
  }

  /** Real threads that took turns are left out if there are other runs. */
  static void draw(Page page, SolveResult result) {
    List<RunRecord> traced = result.runs().stream().filter(run -> run.timeline() != null).toList();
    List<RunRecord> withCores =
        traced.stream()
            .filter(run -> !run.caveats().contains(Caveat.THREADS_EXCEED_CORES))
            .toList();
    List<RunRecord> shown = withCores.isEmpty() ? traced : withCores;
    if (shown.isEmpty()) {
      return;
    }
    Chart chart =
        Chart.stack(
            "Waste, rank error and the queue's length during the run",
            List.of(
                panel(
                    shown,
                    Axis.logFromZero("scans wasted").percent(),
                    Timeline.Stretch::wastedShare),
                panel(shown, Axis.logFromZero("mean rank error"), Timeline.Stretch::meanRankError),
                panel(shown, Axis.log("queue's length"), Timeline.Stretch::meanLength)));
    SolvePage.add(
        page,
        chart,
        SolvePage.threads(shown)
            + " on "
            + SolvePage.place(result)
            + ". Each line is one traced run ("
            + shown.stream()
                .map(run -> run.settings().threadKind().figures())
                .distinct()
                .collect(Collectors.joining(" or "))
            + "), in up to 128 stretches of equally many deletions."
            + " A repeated scan counts as wasted when it is made.",
        shown);
  }

  private static XyChart panel(
      List<RunRecord> runs, Axis y, ToDoubleFunction<Timeline.Stretch> value) {
    XyChart chart =
        Chart.xy("", Axis.linear("share of the run's deletions").percent().range(0, 1), y);
    for (RunRecord run : runs) {
      List<Timeline.Stretch> stretches = Objects.requireNonNull(run.timeline()).stretches();
      String name = SolvePage.labelled(run);
      chart
          .line(name, middles(stretches), Chart.column(stretches, value))
          .look(name, SolvePage.look(run));
    }
    return chart;
  }

  private static double[] middles(List<Timeline.Stretch> stretches) {
    double total = (double) stretches.stream().mapToLong(Timeline.Stretch::deletions).sum();
    double[] middles = new double[stretches.size()];
    long before = 0;
    for (int i = 0; i < middles.length; i++) {
      middles[i] = ((double) before + (double) stretches.get(i).deletions() / 2) / total;
      before += stretches.get(i).deletions();
    }
    return middles;
  }
}
