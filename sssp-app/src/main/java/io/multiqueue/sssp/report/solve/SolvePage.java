package io.multiqueue.sssp.report.solve;

import static io.multiqueue.sssp.output.Numbers.percent;
import static io.multiqueue.sssp.output.Numbers.significant;

import io.multiqueue.datasets.Progress;
import io.multiqueue.quality.Histogram;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.RankBins;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.WasteMap;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.WasteCharts;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The solve command's result as a page, with the forecast for other settings around it. */
public final class SolvePage {
  private static final int BINS = 40;

  private SolvePage() {}

  public static String html(SolveResult result, Reference reference, Progress progress)
      throws InterruptedException {
    Outline outline = new Outline(SolveText.title(result));
    outline.section("Findings").bullets(findings(result)).section("The graph");
    SolveText.describe(outline, result);
    Page page = outline.page();
    RunRecord closest = result.closestToTheory();
    if (closest != null && closest.quality() != null && closest.quality().rankErrors().max() > 0) {
      distribution(page, closest, closest.quality().rankErrors(), reference.exact().frontier());
    }
    page.section("Waste");
    forecast(page, result, reference, progress);
    times(page, result);
    WasteMap.of(reference, result.first().settings()).ifPresent(map -> WasteCharts.map(page, map));
    return page.html();
  }

  private static List<String> findings(SolveResult result) {
    List<String> findings = new ArrayList<>();
    findings.add(
        result.runs().stream().anyMatch(RunRecord::isWrong)
            ? "Some distances are WRONG; see the table."
            : "Every engine gave exact Dijkstra's distances.");
    for (RunRecord run : result.runs()) {
      Double waste = run.waste();
      Double speedup = result.speedup(run);
      if (!run.engine().isRelaxed() || waste == null || run.quality() == null) {
        continue;
      }
      Prediction prediction = run.prediction();
      findings.add(
          "Engine "
              + run.engine()
              + (speedup == null
                  ? ""
                  : " ran at " + significant(speedup, 2) + " times Dijkstra's speed and")
              + " wasted "
              + percent(waste)
              + (run.engine().isTimed() ? ". In a separate, traced run its" : ". Its")
              + " mean rank error was "
              + significant(run.quality().rankErrors().mean(), 3)
              + (prediction == null
                  ? "."
                  : ". The paper predicts "
                      + significant(prediction.rankError().mean(), 3)
                      + ", and our model a waste of "
                      + percent(prediction.waste())
                      + "."));
    }
    findings.addAll(Notes.of(result));
    return findings;
  }

  private static void distribution(Page page, RunRecord run, Histogram errors, double frontier) {
    RankBins bins = RankBins.upTo(errors.quantile(0.999), BINS);
    int shown = (int) Math.min(BINS - 1, errors.quantile(0.999) / bins.width() + 1);
    double[] middles =
        IntStream.range(0, shown)
            .mapToDouble(i -> (i + 0.5) * (double) bins.width() - 0.5)
            .toArray();
    XyChart chart =
        Chart.xy("Rank error", Axis.linear("rank error"), Axis.linear("deletions").percent());
    String name = run.engine().isTimed() ? run.engine() + " (measured)" : "simulated";
    chart.bars(name, middles, first(bins.shares(errors), shown));
    if (run.prediction() != null) {
      chart.markedLine(
          "predicted", middles, first(bins.shares(run.prediction().rankError()), shown));
    }
    if (frontier <= middles[shown - 1]) {
      chart.vertical("frontier", frontier);
    }
    page.chart(
        chart,
        "Each bar covers "
            + Numbers.counted(bins.width(), "value")
            + ". The frontier is "
            + significant(frontier, 3)
            + ".");
  }

  private static double[] first(List<Double> values, int count) {
    return values.stream().limit(count).mapToDouble(Double::doubleValue).toArray();
  }

  private static void forecast(
      Page page, SolveResult result, Reference reference, Progress progress)
      throws InterruptedException {
    Settings settings = result.first().settings();
    double own = settings.rule().choices();
    double[] choices =
        DoubleStream.of(1.5, 2, 4, 8, own > 1 ? own : 2).distinct().sorted().toArray();
    String threads = Numbers.counted(settings.threads(), "thread");
    XyChart chart = WasteCharts.againstQueues("Forecast waste with " + threads);
    List<WasteCharts.Point> all = new ArrayList<>();
    for (int i = 0; i < choices.length; i++) {
      List<WasteCharts.Point> line = new ArrayList<>();
      for (int n = 2; n <= Settings.MAX_QUEUES; n *= 2) {
        ChoiceRule rule = ChoiceRule.bestOf(choices[i], n);
        double rankError = RankErrorDistribution.of(rule).mean();
        if (rankError > reference.exact().frontier() / 4 && !line.isEmpty()) {
          break;
        }
        if (rankError >= reference.exact().frontier() / 200) {
          line.add(new WasteCharts.Point(choices[i], n, reference.waste(rule, settings.threads())));
        }
      }
      chart.dashed(
          WasteCharts.choices(choices[i]),
          line.stream().mapToDouble(WasteCharts.Point::queues).toArray(),
          line.stream().mapToDouble(WasteCharts.Point::waste).toArray());
      all.addAll(line);
      progress.update(i + 1, choices.length);
    }
    for (RunRecord run : result.runs()) {
      Double waste = run.waste();
      if (run.engine().usesPaperQueue() && waste != null) {
        double[] n = {settings.rule().queues()};
        chart.scatter("this run: " + run.engine(), n, new double[] {waste});
      }
    }
    page.chart(chart, "The lines are predicted by our model; sssp sweep measures them.");
    page.chart(WasteCharts.heatMap("Forecast waste by c and n, " + threads, all));
  }

  private static void times(Page page, SolveResult result) {
    XyChart chart = WasteCharts.timeAgainstWaste("Time against waste (measured)");
    boolean any = false;
    for (RunRecord run : result.runs()) {
      Double waste = run.waste();
      if (run.timing() != null && waste != null) {
        double[] time = {run.timing().median()};
        chart.scatter(run.engine().toString(), new double[] {waste}, time);
        any = true;
      }
    }
    if (any) {
      page.chart(chart);
    }
  }
}
