package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.report.rank.Line;
import io.multiqueue.sssp.report.rank.RankReport;
import io.multiqueue.sssp.report.rank.Sample;
import io.multiqueue.sssp.study.RunRow;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a study's searches for a target into a {@link RankReport}. */
final class RankLines {
  private RankLines() {}

  /**
   * Shows each design at its best setting, on the chosen count of threads and on one; nothing with
   * a single pair.
   */
  static Optional<RankReport> of(GraphResults results, View view, Query.Kind search) {
    List<Cell> shown = view.shown(results.comparable());
    if (search == Query.Kind.ALL || shown.isEmpty() || shown.get(0).sources().size() < 2) {
      return Optional.empty();
    }
    List<Cell> alone =
        Panel.onThreads(shown, 1).stream()
            .filter(cell -> cell.has(Metric.TIME) || cell.isModelled())
            .toList();
    List<Line> lines =
        Cell.grouped(
                Panel.withoutLoneDijkstra(
                    Stream.concat(alone.stream(), view.atOneCount(shown).stream()).toList()),
                cell -> List.of(cell.slice().engine(), cell.slice().threads(), cell.slice().cpu()))
            .values()
            .stream()
            .map(settings -> line(Collections.min(settings, Cell.FASTEST_FIRST)))
            .toList();
    return Optional.of(new RankReport(search, results.graph(), lines));
  }

  private static Line line(Cell cell) {
    Cell.Slice slice = cell.slice();
    return new Line(
        slice.engine(),
        slice.threadKind(),
        slice.threads(),
        SettingWords.of(cell.parameters())
            + (slice.stickiness() > 1 ? ", stickiness " + slice.stickiness() : ""),
        slice.cpu(),
        cell.runs().wereTimedApart()
            ? "the times may be from different nodes"
            : Line.doubt(cell::has),
        Cell.grouped(cell.rows(), RunRow::query).values().stream().map(RankLines::sample).toList());
  }

  private static Sample sample(List<RunRow> trials) {
    RunRow first = trials.get(0);
    return new Sample(
        first.query(),
        first.distance(),
        metric -> trials.stream().mapToDouble(row -> row.value(metric)).average().orElseThrow(),
        Sample.fitsTheorem(first::has));
  }
}
