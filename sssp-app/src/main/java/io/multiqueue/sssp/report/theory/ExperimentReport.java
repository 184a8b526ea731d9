package io.multiqueue.sssp.report.theory;

import io.multiqueue.quality.Histogram;
import io.multiqueue.simulation.Estimate;
import io.multiqueue.simulation.Measurement;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.report.Outline;
import java.util.List;

/** Runs that differ in one setting. The first is within the paper's model. */
final class ExperimentReport extends Report {
  private final Experiment experiment;
  private final List<Outcome> outcomes;
  private final Outcome first;
  private final Model model;

  ExperimentReport(Experiment experiment, List<Outcome> outcomes) {
    super(outcomes.get(0).model(), outcomes.get(0).setup().seed());
    this.experiment = experiment;
    this.outcomes = outcomes;
    first = outcomes.get(0);
    model = first.model();
  }

  static Outline start(Experiment experiment, Model model) {
    return new Outline(
            "MultiQueue experiment '" + Words.name(experiment) + "': " + model.describe())
        .paragraph("Measured, not proved: Walzer and Williams leave this question open.");
  }

  static Fields header(Experiment experiment, Model model) {
    return model
        .fields()
        .put("experiment", Words.name(experiment))
        .put("evidence", "measured, not proved")
        .put("predicted_rank_error", model.errorFields());
  }

  @Override
  Outline outline() {
    Outline outline =
        start(experiment, model)
            .paragraph(
                "Simulated with "
                    + first.setup().describeProcess()
                    + ": "
                    + Words.number(first.run().steps())
                    + " deletions per run"
                    + (first.run().burnIn() > 0 ? " after a burn-in" : "")
                    + ", seed "
                    + first.setup().seed()
                    + ". Intervals are 95%.");
    switch (experiment) {
      case DELAY -> describeDelay(outline);
      case STICKINESS ->
          outline
              .section("What does stickiness cost?")
              .paragraph(
                  "An inserting and a deleting handle each keep their queues for s operations.")
              .table(table("s"));
      case STALE ->
          outline
              .section("What do stale comparisons cost?")
              .paragraph(
                  "Each of p virtual threads has chosen a queue. In each step a random one deletes that"
                      + " queue's present top, and chooses anew.")
              .table(table("p"));
      default ->
          outline
              .section("Do insertions keep the error between its initial and its long-run value?")
              .paragraph(
                  "An insertion follows a deletion with probability "
                      + Words.exactly(first.setup().insertionRate())
                      + "; 'sssp simulate --help' explains the patterns.")
              .table(table("pattern"));
    }
    if (!outcomes.stream().allMatch(outcome -> outcome.run().isSettled())) {
      outline.paragraph("* The run is too short to have settled. Give more --steps and --burn-in.");
    }
    Conjectures.findings(outcomes).forEach(outline::paragraph);
    return outline;
  }

  private void describeDelay(Outline outline) {
    Measurement run = first.run();
    Histogram delays = run.delays().orElseThrow();
    List<List<String>> rows = Outline.rows("", "mean", "median", "p99", "max");
    rows.add(
        Outcome.labelled(
            first.marked("delay"), first.cells(run.meanDelay().orElseThrow(), delays)));
    rows.add(
        Outcome.labelled(
            first.marked("rank error"), first.cells(run.meanRankError(), run.rankErrors())));
    outline
        .section("How many larger elements overtake an element?")
        .table(rows)
        .paragraph(
            "Each overtaking counts once in a delay and once in a rank error, so the means agree in"
                + " the long run. The distributions need not.");
  }

  private List<List<String>> table(String setting) {
    List<List<String>> rows =
        Outline.rows(setting, "mean rank error", "median", "p99", "max", "mean / predicted");
    for (Outcome outcome : outcomes) {
      Measurement run = outcome.run();
      List<String> row =
          Outcome.labelled(
              outcome.marked(label(outcome)), outcome.cells(run.meanRankError(), run.rankErrors()));
      row.add(ratioText(outcome));
      rows.add(row);
    }
    return rows;
  }

  private String label(Outcome outcome) {
    return switch (experiment) {
      case STICKINESS -> Words.number(outcome.setup().stickiness());
      case STALE -> Words.number(outcome.setup().threads());
      default -> Words.name(outcome.setup().insertions());
    };
  }

  private double ratio(Outcome outcome) {
    return outcome.run().meanRankError().mean() / model.meanError();
  }

  private String ratioText(Outcome outcome) {
    double halfWidth = outcome.run().meanRankError().halfWidth() / model.meanError();
    return outcome.isConclusive() && Double.isFinite(halfWidth)
        ? Words.estimate(new Estimate(ratio(outcome), halfWidth))
        : Words.measured(ratio(outcome));
  }

  private Fields run(Outcome outcome) {
    return outcome
        .fields()
        .put("ratio_to_predicted", ratio(outcome))
        .put("clearly_worse", Conjectures.Bound.UPPER.isClearlyCrossedBy(outcome))
        .putAll(Conjectures.fields(outcome));
  }

  @Override
  Fields fields() {
    return header(experiment, model)
        .put("runs", outcomes.stream().map(this::run).map(Report::collapse).toList());
  }

  @Override
  public List<Fields> csv() {
    return outcomes.stream()
        .map(outcome -> header(experiment, model).putAll(run(outcome)))
        .toList();
  }

  @Override
  void draw(Page page) {
    switch (experiment) {
      case DELAY -> DistributionCharts.delayBesideError(page, first);
      case STICKINESS ->
          RunCharts.sweep(
              page, outcomes, "stickiness s", Setup::stickiness, Axis.log(RunCharts.MEAN));
      case STALE ->
          RunCharts.sweep(
              page, outcomes, "virtual threads p", Setup::threads, Axis.linear(RunCharts.MEAN));
      default -> RunCharts.patterns(page, outcomes);
    }
    page.section("The run within Walzer and Williams's model").bullets(first.caveats());
    DistributionCharts.measured(page, first);
  }
}
