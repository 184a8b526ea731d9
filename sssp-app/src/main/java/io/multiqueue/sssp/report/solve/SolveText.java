package io.multiqueue.sssp.report.solve;

import static io.multiqueue.sssp.output.Numbers.count;
import static io.multiqueue.sssp.output.Numbers.significant;

import io.multiqueue.quality.Histogram;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.RankBins;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Timing;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.TextTable;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.List;

/** The solve command's result in words and tables, on one screen. */
public final class SolveText {
  private static final String NONE = "-";
  private static final int BINS = 6;
  private static final int BAR = 20;

  private SolveText() {}

  public static String of(SolveResult result) {
    Outline outline = new Outline(title(result));
    describe(outline, result);
    RunRecord closest = result.closestToTheory();
    if (closest != null && closest.quality() != null) {
      outline.terminalOnly(histogram(closest, closest.quality().rankErrors()));
    }
    if (result.route() != null) {
      route(outline, result.route());
    }
    List<String> notes = Notes.of(result);
    if (!notes.isEmpty()) {
      outline.section("Notes").bullets(notes);
    }
    return outline.text();
  }

  static String title(SolveResult result) {
    return result.name()
        + ": "
        + count(result.network().vertexCount())
        + (result.network().vertexCount() == 1 ? " vertex, " : " vertices, ")
        + Numbers.counted(result.network().arcCount(), "arc");
  }

  /** Adds the part that the terminal and the page have in common. */
  static void describe(Outline outline, SolveResult result) {
    RunRecord first = result.first();
    Distances.Summary summary = first.summary();
    outline.paragraph(
        result.network().description()
            + "; ready in "
            + significant(result.loadMillis(), 3)
            + " ms.");
    outline.paragraph(
        "From vertex "
            + first.source()
            + ": "
            + count(summary.reached())
            + " reached, largest distance "
            + Distances.text(summary.maxDistance())
            + ", checksum "
            + summary.checksum()
            + ".");
    if (first.analysis() != null) {
      outline.paragraph(
          "Exact Dijkstra's queue holds "
              + significant(first.analysis().frontier(), 3)
              + " entries on average (the frontier).");
    }
    outline.section(settings(result)).table(engines(result));
    outline.paragraph(
        "Waste is repeated scans per reached vertex."
            + (first.analysis() == null
                ? ""
                : " Its forecast is our model, not the paper's theorem."));
    RunRecord closest = result.closestToTheory();
    if (closest != null) {
      outline.section("Rank error: how many smaller entries a deletion passes over");
      outline.table(rankErrors(result, closest));
      if (result.runs().stream().anyMatch(run -> run.timing() != null && run.quality() != null)) {
        outline.paragraph(
            "Measured errors are from a separate, traced run, whose threads may interleave differently.");
      }
    }
  }

  private static String settings(SolveResult result) {
    boolean relaxed = false;
    for (RunRecord run : result.runs()) {
      relaxed |= run.engine().isRelaxed();
    }
    if (!relaxed) {
      return "One thread, in exact order";
    }
    Settings settings = result.first().settings();
    return Numbers.counted(settings.threads(), "thread")
        + " on "
        + Numbers.counted(Runtime.getRuntime().availableProcessors(), "core")
        + ", deleting from the best of c = "
        + Numbers.plain(settings.rule().choices())
        + (settings.rule().distinct() ? " distinct" : "")
        + " out of n = "
        + count(settings.rule().queues())
        + " queues"
        + (settings.stickiness() > 1 ? ", stickiness " + settings.stickiness() : "")
        + ", seed "
        + settings.seed();
  }

  private static List<List<String>> engines(SolveResult result) {
    List<List<String>> rows =
        Outline.rows("engine", "figures", "time", "speed-up", "waste", "forecast", "distances");
    for (RunRecord run : result.runs()) {
      Timing timing = run.timing();
      Double speedup = result.speedup(run);
      Double waste = run.waste();
      Prediction prediction = run.prediction();
      rows.add(
          List.of(
              run.engine().toString(),
              RunFields.kind(run.engine()),
              timing == null ? NONE : significant(timing.median(), 3) + " ms",
              speedup == null ? NONE : significant(speedup, 2) + "x",
              waste == null ? NONE : Numbers.percent(waste),
              prediction == null ? NONE : Numbers.percent(prediction.waste()),
              run.analysis() == null ? "not checked" : run.isWrong() ? "WRONG" : "verified"));
    }
    return rows;
  }

  private static List<List<String>> rankErrors(SolveResult result, RunRecord closest) {
    List<List<String>> rows = Outline.rows("", "figures", "mean", "median", "p99", "max");
    if (closest.prediction() != null) {
      RankErrorDistribution law = closest.prediction().rankError();
      rows.add(
          List.of(
              "the paper",
              "predicted",
              significant(law.mean(), 4),
              count(law.quantile(0.5)),
              count(law.quantile(0.99)),
              NONE));
    }
    for (RunRecord run : result.runs()) {
      RankMeter quality = run.quality();
      if (quality != null) {
        Histogram errors = quality.rankErrors();
        rows.add(
            List.of(
                run.engine().toString(),
                RunFields.kind(run.engine()),
                significant(errors.mean(), 4),
                count(errors.quantile(0.5)),
                count(errors.quantile(0.99)),
                count(errors.max())));
      }
    }
    return rows;
  }

  static RankBins bins(Histogram errors) {
    return RankBins.upTo(errors.quantile(0.99), BINS);
  }

  private static TextTable histogram(RunRecord run, Histogram errors) {
    RankBins bins = bins(errors);
    List<Double> observed = bins.shares(errors);
    List<Double> predicted = RunFields.get(run.prediction(), p -> bins.shares(p.rankError()));
    TextTable table = new TextTable();
    table.row("error", pad(run.engine().toString()), predicted == null ? "" : pad("predicted"));
    for (int bin = 0; bin < BINS; bin++) {
      String range =
          bin == BINS - 1 ? " and up" : bins.width() == 1 ? "" : " to " + count(bins.last(bin));
      table.row(
          count(bin * bins.width()) + range,
          bar(observed.get(bin)),
          predicted == null ? "" : bar(predicted.get(bin)));
    }
    return table;
  }

  private static String bar(double share) {
    String percent = Math.round(100 * share) + "% ";
    return pad(
        " ".repeat(5 - percent.length()) + percent + "#".repeat((int) Math.round(BAR * share)));
  }

  private static String pad(String text) {
    return text + " ".repeat(BAR + 5 - text.length());
  }

  private static void route(Outline outline, SolveResult.Route route) {
    if (route.distance() == null) {
      outline.section("No path leads to vertex " + route.target());
      return;
    }
    outline.section(
        "Path to vertex "
            + route.target()
            + ": distance "
            + Distances.text(route.distance())
            + ", "
            + Numbers.counted(route.vertices().size() - 1, "arc"));
    outline.paragraph(String.join(" -> ", route.vertices()));
  }
}
