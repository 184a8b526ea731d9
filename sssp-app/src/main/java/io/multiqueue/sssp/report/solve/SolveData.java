package io.multiqueue.sssp.report.solve;

import static io.multiqueue.sssp.measure.RunFields.get;

import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.RankBins;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.report.RankErrorViews;
import io.multiqueue.sssp.report.solve.SolveResult.Route;
import java.util.List;

/** The solve command's result as JSON and as CSV. */
public final class SolveData {
  private static final int SCHEMA = 1;

  private SolveData() {}

  public static Fields json(SolveResult result) {
    return head(result)
        .put("runs", runs(result))
        .put("path", path(result))
        .put("notes", Notes.of(result));
  }

  static List<Fields> runs(SolveResult result) {
    return result.runs().stream()
        .map(
            run ->
                run(result, run)
                    .putAll(trailing(result, run))
                    .put("timeline", TimelineViews.fields(run)))
        .toList();
  }

  public static List<Fields> csv(SolveResult result) {
    return result.runs().stream()
        .map(
            run ->
                head(result)
                    .putAll(run(result, run))
                    .put("path", path(result))
                    .putAll(trailing(result, run)))
        .map(Fields::withListsAsText)
        .toList();
  }

  private static Fields trailing(SolveResult result, RunRecord run) {
    return RunFields.trailing(run, result.designs(), new Fields());
  }

  static Fields head(SolveResult result) {
    Fields graph =
        new Fields()
            .put("name", result.name())
            .put("read_as", result.network().description())
            .put("vertices", result.network().vertexCount())
            .put("arcs", result.network().arcCount())
            .put("load_ms", RunFields.millis(result.loadMillis()));
    return new Fields()
        .put("schema", SCHEMA)
        .put("cores", Runtime.getRuntime().availableProcessors())
        .put("graph", graph);
  }

  private static Fields run(SolveResult result, RunRecord run) {
    RankBins bins = get(run.rankErrors(), RankErrorViews::bins);
    Fields histogram =
        new Fields()
            .put("bin_width", get(bins, RankBins::width))
            .put("observed", bins == null ? null : get(run.rankErrors(), bins::shares))
            .put("predicted", bins == null ? null : get(run.law(), bins::shares))
            .nullIfEmpty();
    return RunFields.leading(run)
        .put(Metric.SPEEDUP.key(), result.speedup(run))
        .put("histogram", histogram);
  }

  private static Fields path(SolveResult result) {
    Route route = result.route();
    return new Fields()
        .put("target", get(route, Route::target))
        .put("distance", route == null ? null : route.distance())
        .put("vertices", get(route, Route::vertices))
        .nullIfEmpty();
  }
}
