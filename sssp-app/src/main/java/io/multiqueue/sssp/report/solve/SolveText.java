package io.multiqueue.sssp.report.solve;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.machine.ModelledMachine;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.measure.MetricSpec;
import io.multiqueue.sssp.measure.Question;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.Table;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.RankErrorViews;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.report.rank.RankReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** The solve command's result in words and tables, on one screen. */
public final class SolveText {

  private static final List<Metric> COLUMNS = Metric.shownIn(MetricSpec.Tier.SOLVE);

  private SolveText() {}

  public static String of(SolveResult result) {
    Outline outline = describe(result);
    RunRecord featured = result.featured();
    if (featured != null && featured.rankErrors() != null) {
      outline.terminalOnly(
          RankErrorViews.shares(result.label(featured), featured.rankErrors(), featured.law()));
    }
    if (result.route() != null) {
      route(outline, result.route());
    }
    return outline.section("Notes").bullets(Notes.withTerms(result)).text();
  }

  /** Returns the part that the terminal and the page have in common. */
  static Outline describe(SolveResult result) {
    RunRecord first = result.first();
    RunRecord.Analysis analysis = result.isAnalysed() ? first.analysis() : null;
    Outline outline =
        onGraph(
            result.runs().size() > 1 || analysis != null ? Answer.of(result) : List.of(),
            result,
            analysis == null
                ? ""
                : " The frontier is " + Numbers.significant(analysis.frontier(), 3) + ".");
    outline.paragraph(first.question().target() == null ? onDistances(result) : onTarget(result));
    outline.section(heading(result)).table(engines(result));
    String settings = settings(result);
    return settings.isEmpty() ? outline : outline.paragraph(settings);
  }

  /** Starts a report with its answer, and with how the graph was read. */
  static Outline onGraph(List<String> answer, SolveResult result, String more) {
    Network network = result.network();
    return new Outline(
            answer,
            result.name()
                + ": "
                + Numbers.count(network.vertexCount())
                + (network.vertexCount() == 1 ? " vertex, " : " vertices, ")
                + Numbers.counted(network.arcCount(), "arc"))
        .paragraph(
            network.description()
                + "; ready in "
                + Numbers.significant(result.loadMillis(), 3)
                + " ms."
                + more);
  }

  private static String onDistances(SolveResult result) {
    Distances.Summary summary = result.summary();
    return "From vertex "
        + result.first().question().source()
        + (summary == null
            ? "."
            : ": "
                + Numbers.count(summary.reached())
                + " reached, largest distance "
                + Distances.text(summary.maxDistance())
                + ", checksum "
                + summary.checksum()
                + ".");
  }

  private static String onTarget(SolveResult result) {
    Question question = result.first().question();
    Number distance = result.route() == null ? null : result.route().distance();
    String necessary =
        result.runs().stream()
            .map(RunRecord::scans)
            .filter(Objects::nonNull)
            .findAny()
            .map(
                scans ->
                    " In exact order it takes " + Numbers.counted(scans.necessary(), "scan") + ".")
            .orElse("");
    return RankReport.nameOf(question.search())
        + ", "
        + question.words()
        + (distance == null || question.rank() == null
            ? ": no path."
            : ": distance "
                + Distances.text(distance)
                + ", Dijkstra rank "
                + Numbers.count(question.rank())
                + ".")
        + necessary;
  }

  /** Names the threads, and says whether the distances are right. */
  static String heading(SolveResult result) {
    return threads(result) + "; " + verification(result);
  }

  private static String threads(SolveResult result) {
    int threads = result.asked().threads();
    String seed = ", seed " + result.asked().seed();
    if (result.has(ThreadKind.REAL)) {
      int cores = Runtime.getRuntime().availableProcessors();
      return Numbers.counted(threads, "thread") + " on " + Numbers.counted(cores, "core") + seed;
    }
    ModelledMachine machine = result.machine();
    if (machine != null) {
      return (result.has(ThreadKind.MODELLED) || result.has(ThreadKind.VIRTUAL)
              ? Numbers.counted(threads, "thread") + seed
              : "One thread")
          + ", on the modelled machine "
          + machine;
    }
    return result.has(ThreadKind.VIRTUAL)
        ? SettingWords.threads(threads, ThreadKind.VIRTUAL) + seed
        : "One thread, in exact order";
  }

  private static String verification(SolveResult result) {
    Set<String> wrong = new LinkedHashSet<>();
    for (RunRecord run : result.runs()) {
      if (run.isWrong()) {
        wrong.add(result.label(run));
      }
    }
    if (!wrong.isEmpty()) {
      return "WRONG distances from " + String.join(", ", wrong);
    }
    if (!result.isAnalysed()) {
      return "distances not checked";
    }
    for (RunRecord run : result.runs()) {
      if (run.verified() == null) {
        return "unverified: " + String.join(", ", result.enginesWith(Caveat.UNVERIFIED));
      }
    }
    return "all distances verified";
  }

  /** Names each set of parameters that was used, after the engines that used it. */
  static String settings(SolveResult result) {
    Map<String, String> users = new LinkedHashMap<>();
    for (RunRecord run : result.runs()) {
      String words = SettingWords.of(run.settings().parameters());
      double renumbering = Metric.RENUMBERING_TIME.of(run);
      if (!Double.isNaN(renumbering)) {
        words += " beforehand in " + Metric.RENUMBERING_TIME.text(renumbering);
      }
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

  private static Table engines(SolveResult result) {
    List<String> header = new ArrayList<>(List.of("engine", "figures"));
    for (Metric metric : COLUMNS) {
      header.add(metric.heading());
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    Set<List<String>> predictions = new LinkedHashSet<>();
    for (RunRecord run : result.runs()) {
      String design = SolveResult.design(run);
      rows.add(
          row(
              design,
              run.settings().threadKind().figures(),
              metric -> metric.text(result.value(run, metric))));
      if (run.prediction() != null) {
        predictions.add(
            row(
                design,
                "predicted",
                metric ->
                    metric.prediction().map(its -> its.text(its.of(run))).orElse(Table.NONE)));
      }
      if (Verdict.needsAdjusting(run)) {
        String adjusted = Metric.ADJUSTED_RANK_ERROR.text(Metric.ADJUSTED_RANK_ERROR.of(run));
        predictions.add(
            row(
                "  adjusted",
                "predicted",
                metric -> metric == Metric.RANK_ERROR ? adjusted : Table.NONE));
      }
    }
    rows.addAll(predictions);
    return Table.of(rows).withoutEmptyColumns();
  }

  private static List<String> row(String name, String figures, Function<Metric, String> cell) {
    List<String> row = new ArrayList<>(List.of(name, figures));
    for (Metric metric : COLUMNS) {
      row.add(cell.apply(metric));
    }
    return row;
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
