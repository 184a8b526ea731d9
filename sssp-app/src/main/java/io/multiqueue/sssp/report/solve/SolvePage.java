package io.multiqueue.sssp.report.solve;

import static io.multiqueue.sssp.output.Numbers.percent;
import static io.multiqueue.sssp.output.Numbers.significant;

import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.WasteMap;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.RankErrorViews;
import io.multiqueue.sssp.report.WasteCharts;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The solve command's result as a page, with the forecast for other settings around it. */
public final class SolvePage {

  private SolvePage() {}

  public static String html(SolveResult result, Reference reference, Progress progress)
      throws InterruptedException {
    Page page = SolveText.describe(result).section("Findings").bullets(findings(result)).page();
    RunRecord featured = result.featured();
    if (featured != null
        && featured.quality() != null
        && featured.quality().rankErrors().max() > 0) {
      RankErrorViews.chart(
          page,
          featured.design().name() + " (" + featured.settings().threadKind().figures() + ")",
          featured.quality().rankErrors(),
          RunFields.get(featured.prediction(), Prediction::rankError),
          "frontier",
          reference.exact().frontier());
    }
    page.section("Waste");
    forecast(page, result, reference, progress);
    times(page, result);
    idealSpeedups(page, result);
    Design mapped = featured == null ? Designs.PAPER : featured.design();
    WasteMap.of(reference, mapped, result.asked()).ifPresent(map -> WasteCharts.map(page, map));
    return page.html();
  }

  static List<String> findings(SolveResult result) {
    if (result.runs().stream().anyMatch(RunRecord::isWrong)) {
      return List.of("Some distances are WRONG; see the table.");
    }
    List<String> findings = new ArrayList<>();
    if (result.first().analysis() != null) {
      findings.add("Every engine gave exact Dijkstra's distances.");
    }
    for (RunRecord run : result.runs()) {
      Double waste = run.waste();
      Double speedup = result.fairSpeedup(run);
      if (waste == null || run.quality() == null) {
        continue;
      }
      findings.add(
          "Engine "
              + result.label(run)
              + (speedup == null
                  ? ""
                  : " ran at " + significant(speedup, 2) + " times Dijkstra's speed and")
              + " wasted "
              + percent(waste)
              + (run.timing() != null ? ". In a separate, traced run its" : ". Its")
              + " mean rank error was "
              + significant(run.quality().rankErrors().mean(), 3)
              + "."
              + predictions(run));
    }
    findings.addAll(Notes.withTerms(result));
    return findings;
  }

  /** Quotes those predictions that apply to a run. */
  private static String predictions(RunRecord run) {
    Prediction prediction = run.prediction();
    if (prediction == null || !Verdict.threadsFit(run)) {
      return "";
    }
    String sentences = "";
    if (Verdict.paperFits(run)) {
      sentences = " The paper predicts " + significant(prediction.rankError().mean(), 3) + ".";
    } else if (Verdict.adjustedApplies(run)) {
      sentences =
          " Adjusted to this graph, our model predicts "
              + significant(prediction.forecast().rankError(), 3)
              + ".";
    }
    return Verdict.wasteForecastApplies(run)
        ? sentences + " Our model predicts a waste of " + percent(prediction.waste()) + "."
        : sentences;
  }

  private static void forecast(
      Page page, SolveResult result, Reference reference, Progress progress)
      throws InterruptedException {
    Settings settings = result.asked();
    double own = settings.valueOr(Parameter.CHOICES, 2);
    double[] choices =
        DoubleStream.of(1.5, 2, 4, 8, own > 1 ? own : 2).distinct().sorted().toArray();
    String threads = Numbers.counted(settings.threads(), "thread");
    XyChart chart =
        WasteCharts.againstQueues("Forecast waste of the paper's queue with " + threads);
    List<WasteCharts.Point> all = new ArrayList<>();
    for (int i = 0; i < choices.length; i++) {
      List<WasteCharts.Point> line = new ArrayList<>();
      for (int n = 2; n <= Parameter.MAX_QUEUES; n *= 2) {
        ChoiceRule rule = ChoiceRule.bestOf(choices[i], n);
        double rankError = RankErrorDistribution.of(rule).mean();
        if (rankError > reference.exact().frontier() / 4 && !line.isEmpty()) {
          break;
        }
        if (rankError >= reference.exact().frontier() / 200) {
          double waste = reference.waste(rule, settings.threads());
          if (!Double.isNaN(waste)) {
            line.add(new WasteCharts.Point(choices[i], n, waste));
          }
        }
      }
      if (!line.isEmpty()) {
        chart.dashed(
            WasteCharts.choices(choices[i]),
            line.stream().mapToDouble(WasteCharts.Point::queues).toArray(),
            line.stream().mapToDouble(WasteCharts.Point::waste).toArray());
      }
      all.addAll(line);
      progress.update(i + 1, choices.length);
    }
    if (all.isEmpty()) {
      page.paragraph("Our model has no forecast to draw for this graph.");
      return;
    }
    for (RunRecord run : result.runs()) {
      Double waste = run.waste();
      Optional<ChoiceRule> rule = run.design().paperRule(run.settings());
      if (rule.isPresent() && waste != null && run.prediction() != null) {
        double[] n = {rule.get().queues()};
        chart.scatter("this run: " + result.label(run), n, new double[] {waste});
      }
    }
    page.chart(
        chart,
        "The lines are predicted by our model, and are rough outside its range; sssp sweep measures them.");
    page.chart(WasteCharts.heatMap("Forecast waste by c and n, " + threads, all));
  }

  /** Compares the runs on virtual threads, if there are several. */
  private static void idealSpeedups(Page page, SolveResult result) {
    XyChart chart = WasteCharts.speedupAgainstWaste("Ideal speed-up against waste (simulated)");
    int drawn = 0;
    for (RunRecord run : result.runs()) {
      Double waste = run.waste();
      Double speedup = run.idealSpeedup();
      if (waste != null && speedup != null) {
        chart.scatter(run.design().name(), new double[] {waste}, new double[] {speedup});
        drawn++;
      }
    }
    if (drawn > 1) {
      page.chart(chart, "The ideal speed-up is a bound, not a time.");
    }
  }

  private static void times(Page page, SolveResult result) {
    XyChart chart = WasteCharts.timeAgainstWaste("Time against waste (measured)");
    boolean any = false;
    for (RunRecord run : result.runs()) {
      Double waste = run.waste();
      if (run.timing() != null && waste != null) {
        double[] time = {run.timing().median()};
        chart.scatter(run.design().name(), new double[] {waste}, time);
        any = true;
      }
    }
    boolean cold =
        result.runs().stream()
            .anyMatch(run -> run.timing() != null && run.timing().isMostlyStartUp());
    if (any && !cold) {
      page.chart(chart);
    }
  }
}
