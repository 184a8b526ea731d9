package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.VirtualTime;
import io.multiqueue.sssp.study.Study;
import java.util.List;

/** What a study shows, in plain sentences. */
public final class Findings {
  static final String INTERVALS =
      "Brackets hold 95% intervals. Those of means are over the sources if there are several, and else over the trials.";

  private Findings() {}

  public static Outline of(Study study) {
    Outline outline =
        new Outline("A study of " + String.join(", ", study.manifest().settings().graphs()));
    Completeness.describe(study, outline);
    if (study.onlyShard().isPresent()) {
      return outline;
    }
    for (GraphResults results : GraphResults.of(study)) {
      List<String> sentences = Conclusions.of(results);
      outline.section("Findings on " + results.graph()).bullets(sentences);
      if (sentences.stream().anyMatch(Interval::isQuotedIn)) {
        outline.paragraph(INTERVALS);
      }
      List<DesignComparison> comparisons = DesignComparison.of(results.simulated());
      for (DesignComparison comparison : comparisons) {
        outline.section(
            "Each design at its highest ideal speed-up: "
                + results.graph()
                + ", "
                + comparison.threadWords()
                + " (simulated)");
        outline.table(comparison.table());
      }
      if (!comparisons.isEmpty()) {
        outline.paragraph(VirtualTime.EXPLANATION);
      }
    }
    return outline;
  }
}
