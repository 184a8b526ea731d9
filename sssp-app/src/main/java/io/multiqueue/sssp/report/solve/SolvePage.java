package io.multiqueue.sssp.report.solve;

import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Datum;
import io.multiqueue.sssp.chart.Look;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.SplitBars;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.WasteMap;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.CoreShortage;
import io.multiqueue.sssp.report.ModelWords;
import io.multiqueue.sssp.report.PredictionWords;
import io.multiqueue.sssp.report.RankErrorViews;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.report.WasteMapChart;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The solve command's result as a page. */
public final class SolvePage {
  private static final Set<Caveat> ON_THEOREM =
      EnumSet.of(
          Caveat.TUNED_QUEUE,
          Caveat.OTHER_QUEUE,
          Caveat.STICKY,
          Caveat.DIVERGES,
          Caveat.SHORT_FRONTIER,
          Caveat.MANY_TIES,
          Caveat.APPROXIMATE_QUANTILES);

  private SolvePage() {}

  public static Page of(SolveResult result, Reference reference, Progress progress)
      throws InterruptedException {
    Page page =
        SolveText.describe(result)
            .section("Findings")
            .bullets(SolveFindings.of(result))
            .section("Notes")
            .bullets(Notes.withTerms(result))
            .page()
            .section("Charts");
    RunRecord featured = result.featured();
    if (featured != null && featured.rankErrors() != null && featured.rankErrors().max() > 0) {
      String basis =
          "One "
              + featured.settings().threadKind().figures()
              + " run on "
              + place(result)
              + ", of "
              + setting(featured)
              + "."
              + onThreads(List.of(featured))
              + Notes.of(result.only(List.of(featured)), ON_THEOREM).stream()
                  .map(note -> " " + note)
                  .collect(Collectors.joining());
      XyChart chart =
          RankErrorViews.chart(
              page,
              labelled(featured),
              featured.rankErrors(),
              featured.law(),
              "frontier",
              reference.standard().frontier(),
              basis);
      chart.look(labelled(featured), look(featured));
      shortOfCores(List.of(featured)).map(CoreShortage::footnote).ifPresent(chart::footnote);
    }
    TimelineViews.draw(page, result);
    if (!reference.query().hasTarget()) {
      ForecastCharts.draw(page, result, reference, progress);
    }
    if (result.runs().stream().noneMatch(RunRecord::isMostlyStartUp)) {
      timesBesidePrograms(page, result);
      tradeOff(
          page,
          result,
          Metric.TIME,
          "Time against waste (measured)",
          "Each point is the median of an engine's trials, measured on "
              + Machine.current().processor()
              + ".");
    }
    if (result.machine() != null) {
      modelledCharts(page, result);
    }
    Design mapped = featured == null ? Designs.PAPER : featured.design();
    WasteMap.of(reference, mapped, result.asked())
        .ifPresent(map -> WasteMapChart.add(page, WasteMapChart.TITLE, result.name(), map));
    return page;
  }

  /** Another program may tell no waste, and so have no place in the trade-off. */
  private static void timesBesidePrograms(Page page, SolveResult result) {
    List<RunRecord> timed = result.runs().stream().filter(run -> run.timing() != null).toList();
    if (timed.size() < 2
        || timed.stream().noneMatch(run -> run.caveats().contains(Caveat.PROGRAM))) {
      return;
    }
    List<String> names = timed.stream().map(SolveResult::design).toList();
    XyChart chart =
        Chart.xy(
            "Time by engine (measured)",
            Axis.categories("engine", names),
            ChartStyle.axis(Metric.TIME, Axis::linear));
    for (RunRecord run : timed) {
      String name = SolveResult.design(run);
      Datum time =
          new Datum(
              names.indexOf(name),
              Metric.TIME.of(run),
              Metric.TIME_MIN.of(run),
              Metric.TIME_MAX.of(run),
              setting(run),
              "");
      chart.scatter(name, List.of(time)).look(name, look(run));
    }
    add(
        page,
        chart,
        threads(timed)
            + " on "
            + place(result)
            + ". Each point is the median of an engine's trials, and its bar spans them all; measured on "
            + Machine.current().processor()
            + ". "
            + String.join(" ", Notes.of(result, EnumSet.of(Caveat.PROGRAM, Caveat.UNVERIFIED))),
        timed);
  }

  private static void modelledCharts(Page page, SolveResult result) {
    String basis =
        "One run of each engine, on the modelled machine "
            + result.machine()
            + "."
            + ModelWords.ERROR;
    tradeOff(page, result, Metric.MODELLED_TIME, "Time against waste (modelled)", basis);
    SplitBars split = ModelWords.splitChart(ModelWords.SPLIT_TITLE);
    for (RunRecord run : result.modelled()) {
      ModelWords.addBar(split, SolveResult.design(run), setting(run), metric -> metric.of(run));
    }
    page.chart(
        split,
        threads(result.modelled())
            + " on "
            + place(result)
            + "."
            + ModelWords.SPLIT_MEANING
            + " "
            + basis);
  }

  static String threads(List<RunRecord> shown) {
    return shown.stream()
        .map(RunRecord::settings)
        .filter(settings -> settings.threadKind().isParallel())
        .findFirst()
        .map(settings -> SettingWords.threads(settings.threads(), settings.threadKind()))
        .orElse("One thread");
  }

  /** Compares the runs that have a measure of speed, if there are several. */
  private static void tradeOff(
      Page page, SolveResult result, Metric speed, String title, String basis) {
    List<RunRecord> runs =
        result.runs().stream()
            .filter(run -> !Double.isNaN(speed.of(run) + Metric.WASTE.of(run)))
            .toList();
    if (runs.size() < 2) {
      return;
    }
    XyChart chart =
        Chart.xy(
            title,
            ChartStyle.cost(Metric.WASTE),
            ChartStyle.axis(speed, speed == Metric.TIME ? Axis::linear : Axis::log));
    for (RunRecord run : runs) {
      String name = SolveResult.design(run);
      chart
          .scatter(name, List.of(datum(run, Metric.WASTE.of(run), speed.of(run))))
          .look(name, look(run));
    }
    chart.front(ChartStyle.FRONT, /* highYIsGood= */ false);
    add(
        page,
        chart,
        threads(runs) + " on " + place(result) + ". " + basis + ChartStyle.FRONT_MEANING,
        runs);
  }

  /** Adds a chart, with the caveats on the threads of the runs that it shows. */
  static void add(Page page, Chart chart, String explanation, List<RunRecord> shown) {
    shortOfCores(shown).map(CoreShortage::footnote).ifPresent(chart::footnote);
    page.chart(chart, explanation + onThreads(shown));
  }

  private static Optional<CoreShortage> shortOfCores(List<RunRecord> shown) {
    return shown.stream()
        .filter(run -> run.caveats().contains(Caveat.THREADS_EXCEED_CORES))
        .findAny()
        .map(
            run ->
                new CoreShortage(
                    run.settings().threads(), /* orMore= */ false, Machine.current().processor()));
  }

  private static String onThreads(List<RunRecord> shown) {
    boolean stalled =
        shown.stream().anyMatch(run -> run.caveats().contains(Caveat.THREADS_STALLED));
    return shortOfCores(shown)
        .map(CoreShortage::caveat)
        .orElse(stalled ? PredictionWords.STALLED : "");
  }

  static Look look(RunRecord run) {
    Settings settings = run.settings();
    return ChartStyle.look(
        run.design().name(),
        settings.threadKind(),
        (int) settings.valueOr(Parameter.STICKINESS, 1));
  }

  static Datum datum(RunRecord run, double x, double y) {
    return new Datum(
        x,
        y,
        Double.NaN,
        Double.NaN,
        setting(run),
        SolveResult.design(run) + SettingWords.appended(run.settings().parameters()));
  }

  private static String setting(RunRecord run) {
    Settings settings = run.settings();
    return SolveResult.design(run)
        + (settings.threadKind().isParallel()
            ? ", " + SettingWords.threads(settings.threads(), settings.threadKind())
            : "")
        + SettingWords.appended(settings.parameters());
  }

  static String labelled(RunRecord run) {
    return SolveResult.design(run) + " (" + run.settings().threadKind().figures() + ")";
  }

  static String place(SolveResult result) {
    return result.name() + ", " + result.first().question().words();
  }
}
