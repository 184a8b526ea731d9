package io.multiqueue.sssp.report.solve;

import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Timing;
import io.multiqueue.sssp.report.GraphWords;
import io.multiqueue.sssp.report.ModelWords;
import io.multiqueue.sssp.report.PredictionWords;
import io.multiqueue.sssp.report.ProgramWords;
import io.multiqueue.sssp.report.rank.RankReport;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The caveats of a solve, each as a sentence. */
final class Notes {
  static final String WASTE_OF_A_QUERY =
      "Waste is the scans beyond those of the same search in exact order, per necessary one: repeated scans, and first scans of needless vertices.";

  private Notes() {}

  /** Returns the notes after a definition of the report's terms. */
  static List<String> withTerms(SolveResult result) {
    List<String> notes = new ArrayList<>();
    boolean traced = result.featured() != null;
    boolean hasTarget = result.first().question().target() != null;
    if (hasTarget) {
      notes.add(WASTE_OF_A_QUERY);
    }
    notes.add(
        (hasTarget
                ? "The Dijkstra rank is the number of vertices that Dijkstra's algorithm scans for this target"
                : "Waste is repeated scans per reached vertex")
            + (traced ? "; rank error, the smaller entries that a deletion passes over" : "")
            + (result.isAnalysed()
                ? "; the frontier, the mean length of "
                    + (hasTarget ? "the exact search's" : "exact Dijkstra's")
                    + " queue."
                : ".")
            + (traced && result.has(ThreadKind.REAL) ? PredictionWords.TRACED : ""));
    if (result.has(ThreadKind.VIRTUAL)) {
      notes.add(
          ModelWords.IDEAL_SPEEDUP.strip()
              + " Handoffs are the entries per scan that pass from one thread to another.");
    }
    if (result.machine() != null) {
      notes.add(
          "Transfers are the cache lines per scan that move between cores. The speed-up is over dijkstra in the same model.");
    } else if (traced && !result.asked().threadKind().isModelled()) {
      notes.add(ModelWords.HOW_TO_MODEL);
    }
    if (traced && result.runs().stream().anyMatch(run -> run.prediction() != null)) {
      notes.add(
          "The predicted rank error is Walzer and Williams's theorem" + whatIsOurs(result) + ".");
    }
    notes.addAll(of(result));
    return notes;
  }

  static List<String> of(SolveResult result) {
    return without(result, Set.of());
  }

  static List<String> without(SolveResult result, Set<Caveat> unwanted) {
    Set<Caveat> wanted = EnumSet.allOf(Caveat.class);
    wanted.removeAll(unwanted);
    List<String> notes = new ArrayList<>(of(result, wanted));
    if (result.machine() != null) {
      notes.add(ModelWords.ERROR.strip());
      if (result.modelled().stream().anyMatch(Notes::hasForecast)) {
        notes.add(ModelWords.ON_FORECAST.strip());
      }
    }
    if (result.modelled().stream().anyMatch(run -> run.settings().asksForRenumbering())) {
      notes.add(GraphWords.ON_RENUMBERING);
    }
    if (result.first().question().search() == Query.Kind.ASTAR) {
      notes.add(RankReport.ON_ASTAR);
    }
    GraphWords.ifGenerated(result.network().description()).ifPresent(notes::add);
    for (RunRecord run : result.runs()) {
      if (run.whyNotModelled() != null) {
        notes.add(ModelWords.notModelled(SolveResult.design(run), run.whyNotModelled()));
      }
    }
    return List.copyOf(new LinkedHashSet<>(notes));
  }

  /** Returns the notes on those of some caveats that occur. */
  static List<String> of(SolveResult result, Set<Caveat> wanted) {
    Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    for (RunRecord run : result.runs()) {
      caveats.addAll(run.caveats());
    }
    caveats.retainAll(wanted);
    Set<String> notes = new LinkedHashSet<>();
    for (Caveat caveat : caveats) {
      notes.add(sentence(caveat, result));
    }
    return List.copyOf(notes);
  }

  private static String sentence(Caveat caveat, SolveResult result) {
    return switch (caveat) {
      case COLD -> cold(result);
      case THREADS_EXCEED_CORES ->
          "Threads exceed cores: real ones take turns, so the predictions apply only to virtual threads"
              + (result.has(ThreadKind.VIRTUAL) ? "." : " (--virtual).");
      case THREADS_STALLED ->
          "The measured rank error is over twice the prediction, as when a thread loses its core; is the machine busy?";
      case TUNED_QUEUE, OTHER_QUEUE -> unpredicted(result);
      case PROGRAM -> ProgramWords.onTimes(result.enginesWith(caveat));
      case UNVERIFIED -> ProgramWords.unverified(result.enginesWith(caveat));
      case BELOW_CLOCK -> ProgramWords.belowClock(result.enginesWith(caveat));
      case PURGED -> GraphWords.ON_PURGES;
      case TRACED_IN_TURN -> GraphWords.ON_TRACING_IN_TURN;
      case STICKY ->
          "Walzer and Williams do not analyse a sticky queue: no prediction applies to it.";
      case DIVERGES ->
          "With c = 1 the long-run rank error diverges; only the queue's length bounds it here.";
      case SHORT_FRONTIER -> PredictionWords.tooShort("frontier");
      case MANY_TIES ->
          "Many keys tie, and a tie counts as no error: the predicted rank error does not apply.";
      case APPROXIMATE_QUANTILES -> PredictionWords.APPROXIMATE;
      case FORECAST_OUT_OF_RANGE,
          ADJUSTED_OUT_OF_RANGE,
          NO_FORECAST,
          FORECAST_FAR_ENTRIES,
          FORECAST_IDLE_THREADS,
          FORECAST_SMALL_RANK_ERROR ->
          warnings(result);
    };
  }

  private static String whatIsOurs(SolveResult result) {
    if (result.runs().stream().anyMatch(Verdict::needsAdjusting)) {
      return "; the waste and the adjusted error are our model";
    }
    return result.runs().stream().anyMatch(Notes::hasForecast) ? "; the waste is our model" : "";
  }

  private static boolean hasForecast(RunRecord run) {
    return run.prediction() != null && run.prediction().forecast().obstacle() == null;
  }

  private static String warnings(SolveResult result) {
    Set<String> sentences = new LinkedHashSet<>();
    for (RunRecord run : result.runs()) {
      if (run.prediction() != null) {
        sentences.addAll(run.prediction().warnings());
      }
    }
    return String.join(" ", sentences);
  }

  private static String cold(SolveResult result) {
    boolean allSingle = true;
    boolean startUp = false;
    for (RunRecord run : result.runs()) {
      Timing timing = run.caveats().contains(Caveat.PROGRAM) ? null : run.timing();
      allSingle &= timing == null || (timing.warmup() == 0 && timing.trials() == 1);
      startUp |= timing != null && timing.isMostlyStartUp();
    }
    if (!startUp) {
      return "Solves of a second or more had no warm-up; for warm medians add --warmup 1 --trials 5.";
    }
    return (allSingle ? "Each time is a cold, single run" : "Times are cold, with no warm-up")
        + "; for warm medians add --warmup 3 --trials 9.";
  }

  private static String unpredicted(SolveResult result) {
    Set<String> names = new LinkedHashSet<>();
    for (RunRecord run : result.runs()) {
      if (run.caveats().contains(Caveat.TUNED_QUEUE)
          || run.caveats().contains(Caveat.OTHER_QUEUE)) {
        names.add(SolveResult.design(run));
      }
    }
    return names.size() == 1
        ? "Engine "
            + String.join("", names)
            + " is not Walzer and Williams's queue: no prediction applies to it."
        : "Engines "
            + String.join(", ", names)
            + " are not Walzer and Williams's queue: no prediction applies to them.";
  }
}
