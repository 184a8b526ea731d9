package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.WasteCharts;
import io.multiqueue.sssp.study.Manifest;
import io.multiqueue.sssp.study.Plan;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.List;

/** A study as one offline page: findings, then each graph's charts, then how it was made. */
public final class StudyPage {
  private StudyPage() {}

  public static Page of(Study study) {
    Page page = Findings.of(study).page();
    List<GraphResults> graphs = study.onlyShard().isPresent() ? List.of() : GraphResults.of(study);
    for (GraphResults results : graphs) {
      page.section("Charts and means for " + results.graph());
      Charts charts = new Charts(page, results, graphs.size() > 1);
      ScalingCharts.draw(charts);
      TradeOffCharts.draw(charts);
      DesignComparison.of(GraphResults.atMostThreads(results.simulated()))
          .forEach(comparison -> comparison.draw(charts));
      QualityCharts.draw(charts);
      study
          .map(results.graph())
          .ifPresent(map -> WasteCharts.map(page, map, charts.title(WasteCharts.MAP_TITLE)));
      page.table(new MeansTable(List.of(results)).forReading()).paragraph(Findings.INTERVALS);
    }
    provenance(page, study.manifest());
    return page;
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
        Numbers.counted(plan.sources(), "source")
            + " and "
            + Numbers.counted(plan.trials(), "trial")
            + " per setting, with seeds from "
            + plan.seed()
            + (plan.distinct() ? "; the compared queues are distinct." : "."));
    manifest.machines().stream().map(Machine::toString).forEach(facts::add);
    page.section("How it was made").findings(facts);
  }
}
