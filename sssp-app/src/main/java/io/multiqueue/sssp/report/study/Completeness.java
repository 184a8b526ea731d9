package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.sssp.study.Case;
import io.multiqueue.sssp.study.Manifest;
import io.multiqueue.sssp.study.PlannedRun;
import io.multiqueue.sssp.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says which runs a study has, and which it lacks. */
final class Completeness {
  private static final int MISSING_NAMED = 20;

  private Completeness() {}

  static void describe(Study study, Outline outline) {
    List<PlannedRun> missing = study.missing();
    int present = study.rows().size();
    long unverified = study.rows().stream().filter(row -> row.has(Caveat.UNVERIFIED)).count();
    outline.paragraph(
        study.onlyShard().map(shard -> "Shard " + shard).orElse("It")
            + " has "
            + Numbers.count(present)
            + " of "
            + Numbers.counted(present + missing.size(), "run")
            + "."
            + (study.wrongRuns() > 0
                ? " " + Numbers.count(study.wrongRuns()) + " gave WRONG distances."
                : onVerification(present, unverified)));
    if (study.runsWithRivals() > 0) {
      outline.paragraph(
          "Later folders have other results for "
              + Numbers.counted(study.runsWithRivals(), "run")
              + " of these, which are ignored. To repeat a study, extend it by more trials.");
    }
    if (study.onlyShard().isPresent()) {
      outline.paragraph(
          "For the findings, give 'sssp report' all shards, or the folder that holds them.");
    }
    if (!missing.isEmpty()) {
      outline.section("Missing runs").bullets(missing(study, missing));
      if (study.isDealtInTwoWays()) {
        outline.paragraph(
            "Some shards are from a release that dealt the timed runs in another way. Begin the newer ones again, in folders beside the older ones.");
      }
    }
  }

  private static String onVerification(int present, long unverified) {
    if (unverified == 0) {
      return present > 0 ? " Each gave exact Dijkstra's distances." : "";
    }
    return " Unverified: "
        + Numbers.count(unverified)
        + (unverified < present ? "; each other gave exact Dijkstra's distances." : ".");
  }

  private static List<String> missing(Study study, List<PlannedRun> missing) {
    List<String> lines = new ArrayList<>();
    Cell.grouped(missing, study::shardOf)
        .forEach(
            (shard, runs) ->
                lines.add(
                    (shard.count() == 1 ? "The study" : "Shard " + shard)
                        + (study.hasShardOf(runs.get(0))
                            ? " is unfinished"
                            : " is not in this report")
                        + (runs.size() == 1 ? ", and lacks run " : ", and lacks the runs ")
                        + runs.stream()
                            .limit(MISSING_NAMED)
                            .map(run -> "" + run.number())
                            .collect(Collectors.joining(", "))
                        + (runs.size() > MISSING_NAMED
                            ? " and " + Numbers.count(runs.size() - MISSING_NAMED) + " more."
                            : ".")));
    if (missing.size() <= MISSING_NAMED) {
      missing.forEach(run -> lines.add(describe(run, study.manifest())));
    }
    return lines;
  }

  private static String describe(PlannedRun run, Manifest manifest) {
    String graph = manifest.settings().graphs().get(run.graph());
    String source =
        manifest
            .graph(graph)
            .filter(facts -> run.source() < facts.sources().size())
            .map(facts -> facts.sources().get(run.source()))
            .orElse("no. " + (run.source() + 1));
    Case setting = run.setting();
    return "run "
        + run.number()
        + ": "
        + graph
        + (manifest.settings().search() == null ? ", source " : ", pair ")
        + source
        + ", "
        + Designs.shownName(setting.engine())
        + (setting.threadKind().isParallel()
            ? ", " + SettingWords.threads(setting.threads(), setting.threadKind())
            : "")
        + SettingWords.appended(setting.parameters())
        + ", trial "
        + run.trial();
  }
}
