package io.multiqueue.sssp.report.solve;

import io.multiqueue.datasets.Network;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Timing;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.RankErrorViews;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The solve command's result in words and tables, on one screen. */
public final class SolveText {
  private static final String NONE = "-";

  private SolveText() {}

  public static String of(SolveResult result) {
    Outline outline = describe(result);
    RunRecord featured = result.featured();
    if (featured != null && featured.quality() != null) {
      RankErrorDistribution law = RunFields.get(featured.prediction(), Prediction::rankError);
      outline.terminalOnly(
          RankErrorViews.shares(result.label(featured), featured.quality().rankErrors(), law));
    }
    if (result.route() != null) {
      route(outline, result.route());
    }
    return outline.section("Notes").bullets(Notes.withTerms(result)).text();
  }

  /** Returns the part that the terminal and the page have in common. */
  static Outline describe(SolveResult result) {
    Network network = result.network();
    RunRecord first = result.first();
    Distances.Summary summary = first.summary();
    Outline outline =
        new Outline(
            result.runs().size() > 1 || first.analysis() != null ? Answer.of(result) : List.of(),
            result.name()
                + ": "
                + Numbers.count(network.vertexCount())
                + (network.vertexCount() == 1 ? " vertex, " : " vertices, ")
                + Numbers.counted(network.arcCount(), "arc"));
    outline.paragraph(
        network.description()
            + "; ready in "
            + Numbers.significant(result.loadMillis(), 3)
            + " ms."
            + (first.analysis() == null
                ? ""
                : " The frontier is " + Numbers.significant(first.analysis().frontier(), 3) + "."));
    outline.paragraph(
        "From vertex "
            + first.source()
            + ": "
            + Numbers.count(summary.reached())
            + " reached, largest distance "
            + Distances.text(summary.maxDistance())
            + ", checksum "
            + summary.checksum()
            + ".");
    outline.section(threads(result) + "; " + verification(result)).table(engines(result));
    String settings = settings(result);
    return settings.isEmpty() ? outline : outline.paragraph(settings);
  }

  private static String threads(SolveResult result) {
    int threads = result.asked().threads();
    String seed = ", seed " + result.asked().seed();
    if (result.has(ThreadKind.REAL)) {
      int cores = Runtime.getRuntime().availableProcessors();
      return Numbers.counted(threads, "thread") + " on " + Numbers.counted(cores, "core") + seed;
    }
    return result.has(ThreadKind.VIRTUAL)
        ? Numbers.counted(threads, "virtual thread") + seed
        : "One thread, in exact order";
  }

  private static String verification(SolveResult result) {
    List<String> wrong = new ArrayList<>();
    for (RunRecord run : result.runs()) {
      if (run.isWrong()) {
        wrong.add(result.label(run));
      }
    }
    if (!wrong.isEmpty()) {
      return "WRONG distances from " + String.join(", ", wrong);
    }
    return result.first().analysis() == null ? "distances not checked" : "all distances verified";
  }

  /** Names each set of parameters that was used, after the engines that used it. */
  private static String settings(SolveResult result) {
    Map<String, String> users = new LinkedHashMap<>();
    for (RunRecord run : result.runs()) {
      String words = SettingWords.of(run.settings().parameters());
      if (!words.isEmpty()) {
        users.put(
            words, (users.containsKey(words) ? users.get(words) + ", " : "") + result.label(run));
      }
    }
    StringJoiner sentences = new StringJoiner(" ");
    for (Map.Entry<String, String> setting : users.entrySet()) {
      sentences.add(setting.getValue() + ": " + setting.getKey() + ".");
    }
    return sentences.toString();
  }

  private static List<List<String>> engines(SolveResult result) {
    List<List<String>> rows =
        Outline.rows(
            "engine",
            "figures",
            "time",
            "speed-up",
            "waste",
            "rank error",
            "p99",
            "ideal speed-up",
            "handoffs");
    for (RunRecord run : result.runs()) {
      rows.add(row(result, run));
    }
    for (RunRecord run : result.runs()) {
      Prediction prediction = run.prediction();
      if (prediction != null && !rows.contains(row(run, prediction))) {
        rows.add(row(run, prediction));
        Double adjusted = prediction.adjustedRankError();
        // Elsewhere the paper's figure applies, and is the more precise one.
        if (adjusted != null && !Verdict.paperFits(run)) {
          rows.add(adjustedRow(adjusted));
        }
      }
    }
    int columns =
        result.has(ThreadKind.VIRTUAL)
            ? 9
            : result.first().analysis() != null && result.has(ThreadKind.REAL) ? 7 : 5;
    List<List<String>> shown = new ArrayList<>();
    for (List<String> row : rows) {
      shown.add(row.subList(0, columns));
    }
    return shown;
  }

  private static List<String> row(SolveResult result, RunRecord run) {
    Timing timing = run.timing();
    Double speedup = result.fairSpeedup(run);
    Double waste = run.waste();
    RankMeter quality = run.quality();
    Double ideal = run.idealSpeedup();
    Counters virtual = run.virtualCounters();
    return List.of(
        run.design().name(),
        run.settings().threadKind().figures(),
        timing == null ? NONE : Numbers.significant(timing.median(), 3) + " ms",
        speedup == null ? NONE : Numbers.significant(speedup, 2) + "x",
        waste == null ? NONE : Numbers.percent(waste),
        quality == null ? NONE : Numbers.significant(quality.rankErrors().mean(), 4),
        quality == null ? NONE : Numbers.count(quality.rankErrors().quantile(0.99)),
        ideal == null ? NONE : Numbers.significant(ideal, 3) + "x",
        virtual == null
            ? NONE
            : Numbers.significant((double) virtual.handoffs() / (double) virtual.scans(), 2));
  }

  /** The paper's queue has two names, and its predictions stand under the first. */
  private static List<String> row(RunRecord run, Prediction prediction) {
    RankErrorDistribution law = prediction.rankError();
    Design design = run.design().equals(Designs.SIMULATED) ? Designs.PAPER : run.design();
    return List.of(
        design.name(),
        "predicted",
        NONE,
        NONE,
        prediction.wasteOrNull() == null ? NONE : Numbers.percent(prediction.waste()),
        Numbers.significant(law.mean(), 4),
        Numbers.count(law.quantile(0.99)),
        NONE,
        NONE);
  }

  private static List<String> adjustedRow(double rankError) {
    String mean = Numbers.significant(rankError, 3);
    return List.of("  adjusted", "predicted", NONE, NONE, NONE, mean, NONE, NONE, NONE);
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
