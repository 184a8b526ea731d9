package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Finding;
import io.multiqueue.sssp.report.GraphWords;
import io.multiqueue.sssp.report.ModelWords;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.WasteMapChart;
import io.multiqueue.sssp.report.rank.RankReport;
import io.multiqueue.sssp.study.Manifest;
import io.multiqueue.sssp.study.Plan;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a study shows: in sentences for the terminal, and as a page with its charts and tables. */
public final class StudyReport {
  private static final String INTERVALS =
      "Brackets hold 95%% intervals. Those of means are over the %ss if there are several, and else over the trials.";

  private final Study study;
  private final View view;
  private final List<GraphResults> graphs;
  private final List<Cell> all;
  private final List<Cell> comparable;
  private final TableSet best;
  private final List<TableSet> chosen;

  /** One shard alone has too few runs for findings. */
  private final boolean concludes;

  /**
   * @throws IllegalArgumentException if the view asks for something that the study does not have
   */
  public StudyReport(Study study, View view) {
    this.study = study;
    this.view = view;
    graphs = GraphResults.of(study);
    concludes = study.onlyShard().isEmpty();
    all = graphs.stream().flatMap(results -> results.all().stream()).toList();
    comparable = GraphResults.comparable(graphs);
    view.check(all);
    best = SettingTables.best(view.atChosenCount(view.shown(comparable)));
    chosen =
        view.tables().stream().map(table -> Pivot.chosen(table, view, graphs)).distinct().toList();
  }

  /** Returns the findings, and the tables that the user asked for. */
  public Outline outline() {
    Outline outline =
        new Outline("A study of " + String.join(", ", study.manifest().settings().graphs()));
    Completeness.describe(study, outline);
    if (concludes) {
      for (GraphResults results : graphs) {
        List<Finding> findings = Conclusions.of(results);
        outline
            .section("Findings on " + results.graph())
            .bullets(findings.stream().map(Finding::text).toList());
        study
            .manifest()
            .graph(results.graph())
            .flatMap(graph -> GraphWords.ifGenerated(graph.readAs()))
            .ifPresent(outline::paragraph);
        if (findings.stream().anyMatch(Finding::holdsInterval)) {
          outline.paragraph(INTERVALS.formatted(results.start()));
        }
        byRank(results).ifPresent(report -> addByRank(outline, report));
      }
      addSection(outline, "Best settings", best);
      if (study.manifest().settings().machine() == null
          && all.stream().anyMatch(cell -> !cell.slice().threadKind().isTimed())) {
        outline
            .section("Speed")
            .paragraph("Simulated runs have no time. " + ModelWords.HOW_TO_MODEL);
      }
    }
    chosen.forEach(set -> addSection(outline, "Table of " + set.name(), set));
    return outline;
  }

  private Optional<RankReport> byRank(GraphResults results) {
    return RankLines.of(results, view, study.manifest().settings().searchKind());
  }

  private static void addByRank(Outline outline, RankReport report) {
    List<String> findings = report.findings();
    outline.section(report.subject() + ", by Dijkstra rank").bullets(findings);
    outline.paragraph(
        RankReport.RANK_MEANING + (findings.isEmpty() ? "" : " " + RankReport.PAY_MEANING));
    report.tables().forEach(outline::table);
  }

  private static void addSection(Outline outline, String heading, TableSet set) {
    if (!set.tables().isEmpty()) {
      set.tables().forEach(outline.section(heading)::table);
    }
  }

  public Page page() {
    Page page = outline().page();
    if (!view.charts().isEmpty()) {
      page.section("Your charts");
      view.charts().stream()
          .distinct()
          .forEach(chart -> ChosenChart.draw(page, chart, view, graphs));
    }
    chosen.forEach(set -> set.attachTo(page));
    TableSet means = new TableSet("means", SettingTables.means(all), all);
    if (concludes) {
      addStandardParts(page);
      means.tables().forEach(page.section("Means of every setting")::table);
    }
    means.attachTo(page);
    provenance(page, study.manifest());
    return page;
  }

  private void addStandardParts(Page page) {
    List<Panel> acrossGraphs =
        Panel.split(
                StandardCharts.withFairTimes(view.atOneCount(view.shown(comparable))),
                List.of(Dimension.THREADS))
            .stream()
            .filter(panel -> Dimension.GRAPH.variesIn(Panel.parallel(panel.cells())))
            .toList();
    if (!acrossGraphs.isEmpty()) {
      page.section("The graphs compared");
      acrossGraphs.forEach(
          panel ->
              StandardCharts.compareGraphs(
                  page, panel, graphs.get(0).kind(panel.sample().slice())));
    }
    for (GraphResults results : graphs) {
      page.section("Charts for " + results.graph());
      byRank(results)
          .ifPresent(report -> report.draw(page, graphs.size() > 1 ? ", " + results.graph() : ""));
      new StandardCharts(page, results, view, graphs.size() > 1).draw();
      String title = WasteMapChart.TITLE + (graphs.size() > 1 ? ", " + results.graph() : "");
      study
          .map(results.graph())
          .ifPresent(map -> WasteMapChart.add(page, title, results.graph(), map));
    }
    TableSet waste = Pivot.standard(view, comparable);
    if (!waste.tables().isEmpty()
        && chosen.stream().noneMatch(set -> set.name().equals(waste.name()))) {
      waste.tables().forEach(page.section("Waste by c and n")::table);
      waste.attachTo(page);
    }
    if (!best.tables().isEmpty()) {
      best.attachTo(page);
    }
  }

  private static void provenance(Page page, Manifest manifest) {
    Plan plan = manifest.settings();
    List<String> facts = new ArrayList<>();
    for (Manifest.GraphFacts graph : manifest.graphs()) {
      facts.add(
          graph.name()
              + ": "
              + Numbers.count(graph.vertices())
              + " vertices, "
              + Numbers.count(graph.arcs())
              + " arcs; "
              + graph.readAs()
              + "; SHA-256 "
              + graph.sha256());
    }
    facts.add(
        Numbers.counted(plan.sources(), plan.search() == null ? "source" : "pair")
            + " and "
            + Numbers.counted(plan.trials(), "trial")
            + " per setting, with seeds from "
            + plan.seed()
            + (plan.distinct() ? "; the compared queues are distinct." : "."));
    plan.plugins().forEach(guest -> facts.add("Engine and fingerprint: " + guest));
    manifest.machines().stream().map(Machine::toString).forEach(facts::add);
    page.section("How it was made").bullets(facts);
  }
}
