package io.multiqueue.sssp.report.solve;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.measure.Modelling;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.ModelWords;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.report.rank.Line;
import io.multiqueue.sssp.report.rank.RankReport;
import io.multiqueue.sssp.report.rank.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What the solve command found for many pairs of vertices.
 *
 * @param queries a result for each pair, all with the same engines
 * @param baselines for each pair, the further runs on one thread that tell whether threads pay
 * @param origin where the pairs are from, in words
 */
public record QueriesReport(
    List<SolveResult> queries, List<List<RunRecord>> baselines, String origin) {
  /** The notes on these are in the tables, class by class. */
  private static final Set<Caveat> BY_CLASS =
      EnumSet.of(Caveat.SHORT_FRONTIER, Caveat.MANY_TIES, Caveat.THREADS_STALLED);

  /** Returns all runs that were asked for, as one result. */
  public SolveResult all() {
    return queries.get(0).only(queries.stream().flatMap(result -> result.runs().stream()).toList());
  }

  public String text() {
    return outline().text();
  }

  public Page page() {
    Page page = outline().page().section("Charts");
    byRank().draw(page, "");
    return page;
  }

  public Fields json() {
    return SolveData.head(queries.get(0))
        .put("runs", queries.stream().flatMap(result -> SolveData.runs(result).stream()).toList())
        .put("path", null)
        .put("notes", notes())
        .put("queries", queries.size())
        .put(
            "baselines",
            baselines.stream()
                .flatMap(runs -> SolveData.runs(queries.get(0).only(runs)).stream())
                .toList())
        .put("findings", findings())
        .put("by_rank", byRank().fields());
  }

  public List<Fields> csv() {
    return queries.stream().flatMap(result -> SolveData.csv(result).stream()).toList();
  }

  private Outline outline() {
    SolveResult all = all();
    RankReport byRank = byRank();
    long unreached =
        queries.stream().filter(result -> result.first().question().rank() == null).count();
    Outline outline =
        SolveText.onGraph(findings(), all, "")
            .paragraph(
                RankReport.nameOf(all.first().question().search())
                    + " for "
                    + Numbers.counted(queries.size(), "pair")
                    + origin
                    + "."
                    + (unreached == 0
                        ? ""
                        : " No path joins "
                            + Numbers.count(unreached)
                            + " of them, which count only in the first table."))
            .section(SolveText.heading(all))
            .table(byRank.totals());
    String settings = SolveText.settings(queries.get(0));
    if (!settings.isEmpty()) {
      outline.paragraph(settings);
    }
    if (unreached < queries.size()) {
      byRank.tables().forEach(outline.section("By Dijkstra rank")::table);
    }
    return outline
        .section("Notes")
        .bullets(ImmutableList.copyOf(Iterables.concat(terms(), notes())));
  }

  private List<String> findings() {
    return all().runs().stream().anyMatch(RunRecord::isWrong)
        ? List.of(Answer.WRONG)
        : byRank().findings();
  }

  private List<String> terms() {
    List<String> terms = Lists.newArrayList(RankReport.RANK_MEANING, Notes.WASTE_OF_A_QUERY);
    terms.add(byRank().findings().isEmpty() ? ModelWords.HOW_TO_MODEL : RankReport.PAY_MEANING);
    terms.add("For each pair's distance and figures, add --format csv.");
    return terms;
  }

  private List<String> notes() {
    return Notes.without(all(), BY_CLASS);
  }

  private RankReport byRank() {
    List<Line> lines = new ArrayList<>();
    for (List<List<RunRecord>> table :
        List.of(queries.stream().map(SolveResult::runs).toList(), baselines)) {
      for (int engine = 0; !table.isEmpty() && engine < table.get(0).size(); engine++) {
        int column = engine;
        lines.add(line(table.stream().map(runs -> runs.get(column)).toList()));
      }
    }
    List<String> order = lines.stream().map(line -> Designs.shownName(line.engine())).toList();
    lines.sort(
        Comparator.comparing((Line line) -> !line.engine().equals(Designs.BASELINE.name()))
            .thenComparing(line -> order.indexOf(Designs.shownName(line.engine())))
            .thenComparing(Line::threads));
    SolveResult first = queries.get(0);
    return new RankReport(first.first().question().search(), first.name(), lines);
  }

  private static Line line(List<RunRecord> runs) {
    RunRecord first = runs.get(0);
    Modelling modelling = first.modelling();
    return new Line(
        first.design().name(),
        first.settings().threadKind(),
        first.settings().threads(),
        SettingWords.of(first.settings().parameters()),
        modelling == null ? Machine.current().processor() : "machine " + modelling.machine(),
        Line.doubt(caveat -> runs.stream().anyMatch(run -> run.caveats().contains(caveat))),
        runs.stream().map(QueriesReport::sample).toList());
  }

  private static Sample sample(RunRecord run) {
    Number distance = run.found().distance();
    return new Sample(
        run.question().words(),
        distance == null ? Double.NaN : distance.doubleValue(),
        metric -> metric.of(run),
        Sample.fitsTheorem(run.caveats()::contains));
  }
}
