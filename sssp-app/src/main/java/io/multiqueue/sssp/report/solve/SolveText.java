package io.multiqueue.sssp.report.solve;

import static io.multiqueue.sssp.output.Numbers.count;
import static io.multiqueue.sssp.output.Numbers.significant;

import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.RankErrorViews;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.report.VirtualTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The solve command's result in words and tables, on one screen. */
public final class SolveText {
  private static final String NONE = "-";

  private SolveText() {}

  public static String of(SolveResult result) {
    Outline outline = new Outline(title(result));
    describe(outline, result);
    RunRecord featured = result.featured();
    if (featured != null && featured.quality() != null) {
      outline.terminalOnly(
          RankErrorViews.bars(
              result.label(featured),
              featured.quality().rankErrors(),
              RunFields.get(featured.prediction(), Prediction::rankError)));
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
    outline.section(threads(result)).table(engines(result));
    settings(result).forEach(outline::paragraph);
    outline.paragraph(
        "Waste is repeated scans per reached vertex."
            + (result.runs().stream().anyMatch(run -> run.prediction() != null)
                ? " Its forecast is our model, not the paper's theorem."
                : ""));
    if (hasVirtualRun(result)) {
      outline.paragraph(VirtualTime.EXPLANATION);
    }
    if (result.featured() != null) {
      outline.section("Rank error: how many smaller entries a deletion passes over");
      outline.table(rankErrors(result));
      if (result.runs().stream().anyMatch(run -> run.timing() != null && run.quality() != null)) {
        outline.paragraph(
            "Measured errors are from a separate, traced run, whose threads may interleave differently.");
      }
    }
  }

  private static boolean hasVirtualRun(SolveResult result) {
    return result.runs().stream().anyMatch(run -> run.virtualCounters() != null);
  }

  private static String threads(SolveResult result) {
    Set<ThreadKind> kinds = EnumSet.noneOf(ThreadKind.class);
    result.runs().forEach(run -> kinds.add(run.settings().threadKind()));
    int threads = result.asked().threads();
    String seed = ", seed " + result.asked().seed();
    if (kinds.contains(ThreadKind.REAL)) {
      int cores = Runtime.getRuntime().availableProcessors();
      return Numbers.counted(threads, "thread") + " on " + Numbers.counted(cores, "core") + seed;
    }
    return kinds.contains(ThreadKind.VIRTUAL)
        ? Numbers.counted(threads, "virtual thread") + seed
        : "One thread, in exact order";
  }

  /** Returns a line for each set of parameters that was used, with the engines that used it. */
  private static List<String> settings(SolveResult result) {
    Map<String, Set<String>> users = new LinkedHashMap<>();
    for (RunRecord run : result.runs()) {
      users
          .computeIfAbsent(
              SettingWords.of(run.settings().parameters()), unused -> new LinkedHashSet<>())
          .add(run.design().name());
    }
    users.remove("");
    List<String> lines = new ArrayList<>();
    users.forEach(
        (words, names) -> lines.add(String.join(" and ", names) + " used " + words + "."));
    return lines;
  }

  private static List<List<String>> engines(SolveResult result) {
    boolean virtual = hasVirtualRun(result);
    List<List<String>> rows =
        virtual
            ? Outline.rows(
                "engine",
                "figures",
                "time",
                "speed-up",
                "waste",
                "forecast",
                "distances",
                "ideal speed-up",
                "handoffs")
            : Outline.rows(
                "engine", "figures", "time", "speed-up", "waste", "forecast", "distances");
    for (RunRecord run : result.runs()) {
      List<String> row = new ArrayList<>();
      row.add(run.design().name());
      row.add(run.settings().threadKind().figures());
      row.add(cell(run.timing(), timing -> significant(timing.median(), 3) + " ms"));
      row.add(cell(result.speedup(run), speedup -> significant(speedup, 2) + "x"));
      row.add(cell(run.waste(), Numbers::percent));
      row.add(cell(run.prediction(), prediction -> Numbers.percent(prediction.waste())));
      row.add(run.analysis() == null ? "not checked" : run.isWrong() ? "WRONG" : "verified");
      if (virtual) {
        row.add(cell(run.idealSpeedup(), speedup -> significant(speedup, 3) + "x"));
        row.add(
            cell(
                run.virtualCounters(),
                counts -> significant((double) counts.handoffs() / (double) counts.scans(), 2)));
      }
      rows.add(row);
    }
    return rows;
  }

  private static <T> String cell(@Nullable T value, Function<T, String> text) {
    return value == null ? NONE : text.apply(value);
  }

  /** Each prediction stands above the first run that it is for. */
  private static List<List<String>> rankErrors(SolveResult result) {
    List<List<String>> rows = RankErrorViews.header();
    for (RunRecord run : result.runs()) {
      Prediction prediction = run.prediction();
      if (prediction != null && prediction.rankError().mean() > 0) {
        List<String> predicted = RankErrorViews.row("the paper", prediction.rankError());
        if (!rows.contains(predicted)) {
          rows.add(predicted);
        }
      }
      RankMeter quality = run.quality();
      if (quality != null) {
        rows.add(
            RankErrorViews.row(
                run.design().name(), run.settings().threadKind().figures(), quality.rankErrors()));
      }
    }
    return rows;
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
