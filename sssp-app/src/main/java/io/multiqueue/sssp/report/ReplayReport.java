package io.multiqueue.sssp.report;

import io.multiqueue.quality.Histogram;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.replay.Replay;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A replayed log, beside Walzer and Williams's law if the user named the queue's rule. */
public final class ReplayReport {
  private final String name;
  private final Replay replay;
  private final @Nullable ChoiceRule rule;
  private final @Nullable RankErrorDistribution law;

  public ReplayReport(String name, Replay replay, @Nullable ChoiceRule rule) {
    this.name = name;
    this.replay = replay;
    this.rule = rule;
    law = rule == null || Prediction.diverges(rule) ? null : RankErrorDistribution.of(rule);
  }

  public String text() {
    Outline outline = outline();
    if (replay.deletions() > 0) {
      outline.terminalOnly(RankErrorViews.shares("measured", replay.rankErrors(), law));
    }
    return outline.text();
  }

  public Page page() {
    Page page = outline().page();
    if (replay.rankErrors().max() > 0) {
      RankErrorViews.chart(
          page,
          "the log (measured)",
          replay.rankErrors(),
          law,
          "queue's mean length",
          replay.meanLength(),
          String.join(
                  " ",
                  "Measured in "
                      + name
                      + ", over "
                      + Numbers.counted(replay.deletions(), "deletion")
                      + ".",
                  String.join(" ", notes()))
              .strip());
    }
    return page;
  }

  public Fields fields() {
    boolean any = replay.deletions() > 0;
    return new Fields()
        .put("schema", 1)
        .put("insertions", replay.insertions())
        .put("deletions", replay.deletions())
        .put("rank_error", summary(any ? replay.rankErrors() : null))
        .put("delay", summary(any ? replay.delays() : null))
        .put("predicted_rank_error", summary(law))
        .put("log", name)
        .put("kind", "measured")
        .put("choices", RunFields.get(rule, ChoiceRule::choices))
        .put("queues", RunFields.get(rule, ChoiceRule::queues))
        .put("distinct", RunFields.get(rule, ChoiceRule::distinct))
        .put("mean_length", replay.meanLength())
        .put("early_deletions", replay.earlyDeletions())
        .put("notes", notes());
  }

  private static Fields summary(@Nullable Histogram values) {
    return new Fields()
        .put("mean", RunFields.get(values, Histogram::mean))
        .put("p50", RunFields.get(values, all -> all.quantile(0.5)))
        .put("p99", RunFields.get(values, all -> all.quantile(0.99)))
        .put("max", RunFields.get(values, Histogram::max))
        .nullIfEmpty();
  }

  private static Fields summary(@Nullable RankErrorDistribution law) {
    return new Fields()
        .put("mean", RunFields.get(law, RankErrorDistribution::mean))
        .put("p50", RunFields.get(law, all -> all.quantile(0.5)))
        .put("p99", RunFields.get(law, all -> all.quantile(0.99)))
        .nullIfEmpty();
  }

  private Outline outline() {
    Outline outline =
        new Outline(
            name
                + ": "
                + Numbers.counted(replay.insertions(), "insertion")
                + ", "
                + Numbers.counted(replay.deletions(), "deletion"));
    if (replay.deletions() == 0) {
      return outline.paragraph("With no deletion there is no rank error and no delay.");
    }
    List<List<String>> rows = RankErrorViews.header();
    if (law != null) {
      rows.add(RankErrorViews.row("Walzer and Williams", law));
    }
    rows.add(RankErrorViews.row("rank error", "measured", replay.rankErrors()));
    rows.add(RankErrorViews.row("delay", "measured", replay.delays()));
    return outline
        .paragraph(
            "The queue holds "
                + Numbers.significant(replay.meanLength(), 3)
                + " entries on average.")
        .section(
            "Rank error: smaller entries that a deletion passes over. Delay: how often an entry is passed")
        .table(rows)
        .bullets(notes());
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (rule != null && law == null) {
      notes.add("With c = 1 the long-run rank error diverges, so there is no prediction.");
    }
    if (rule != null && law != null && replay.deletions() > 0) {
      notes.add(
          "The prediction is for "
              + SettingWords.of(Settings.forThreads(1).with(rule).parameters())
              + ", in the long run of one thread that only deletes.");
      if (!Prediction.fitsQueue(law.mean(), replay.meanLength())) {
        notes.add(PredictionWords.tooShort("queue's length"));
      }
      if (!law.isExact()) {
        notes.add(PredictionWords.APPROXIMATE);
      }
    }
    if (replay.earlyDeletions() > 0) {
      notes.add(
          "Deletions that stood before their insertion, and were made to wait for it: "
              + Numbers.count(replay.earlyDeletions())
              + ".");
    }
    return notes;
  }
}
