package io.multiqueue.sssp.report.theory;

import io.multiqueue.quality.Histogram;
import io.multiqueue.simulation.Estimate;
import io.multiqueue.simulation.Measurement;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.HeatMap;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.report.Outline;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Runs that differ in one setting. The first is within the paper's model. */
final class ExperimentReport extends Report {
  /** Widens 95% intervals to 99.5%, since several patterns each get a chance to look worse. */
  private static final double SAFETY = 1.5;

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
        .paragraph("Measured, not proved: the paper leaves this question open.");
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
                    + " deletions per run after a burn-in, seed "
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
              .section("Do insertions ever do worse than deletions only?")
              .paragraph(
                  "Half of the deletions are followed by an insertion; 'sssp simulate --help' explains the patterns.")
              .table(table("pattern"))
              .paragraph(insertionsVerdict());
    }
    if (!outcomes.stream().allMatch(outcome -> outcome.run().isSettled())) {
      outline.paragraph("* The run is too short to have settled. Give more --steps and --burn-in.");
    }
    return outline;
  }

  private void describeDelay(Outline outline) {
    Measurement run = first.run();
    Histogram delays = run.delays().orElseThrow();
    List<List<String>> rows = Outline.rows("", "mean", "median", "p99", "max");
    rows.add(
        Outcome.labelled(
            marked("delay", first), first.cells(run.meanDelay().orElseThrow(), delays)));
    rows.add(
        Outcome.labelled(
            marked("rank error", first), first.cells(run.meanRankError(), run.rankErrors())));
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
              marked(label(outcome), outcome),
              outcome.cells(run.meanRankError(), run.rankErrors()));
      row.add(Words.measured(ratio(outcome)));
      rows.add(row);
    }
    return rows;
  }

  private static String marked(String label, Outcome outcome) {
    return outcome.run().isSettled() ? label : label + " *";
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

  private boolean isWorse(Outcome outcome) {
    Estimate mean = outcome.run().meanRankError();
    return outcome.run().isSettled() && mean.mean() - SAFETY * mean.halfWidth() > model.meanError();
  }

  private String insertionsVerdict() {
    List<String> worse = outcomes.stream().skip(1).filter(this::isWorse).map(this::label).toList();
    String baseline =
        " worse than the " + Words.measured(model.meanError()) + " predicted for deletions only";
    return worse.isEmpty()
        ? "No settled run is clearly"
            + baseline
            + ". That agrees with the paper's conjecture, for these patterns and this c and n."
        : "Clearly"
            + baseline
            + ": "
            + String.join(", ", worse)
            + ". The paper conjectures that this cannot happen.";
  }

  private Fields run(Outcome outcome) {
    return outcome
        .fields()
        .put("ratio_to_predicted", ratio(outcome))
        .put("clearly_worse", isWorse(outcome));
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
      case DELAY ->
          DistributionCharts.delayBesideError(
              page, first.run().delays().orElseThrow(), first.run().rankErrors());
      case STICKINESS ->
          drawSweep(page, "stickiness s", Setup::stickiness, Axis.log(RunCharts.MEAN));
      case STALE ->
          drawSweep(page, "virtual threads p", Setup::threads, Axis.linear(RunCharts.MEAN));
      default -> drawPatterns(page);
    }
    page.section("The run within the paper's model");
    DistributionCharts.measured(page, first);
  }

  private void drawSweep(Page page, String setting, ToDoubleFunction<Setup> value, Axis up) {
    RunCharts.means(
        page,
        Chart.xy("Rank error against " + setting, Axis.log2(setting), up),
        outcomes.stream().map(Outcome::setup).mapToDouble(value).toArray(),
        outcomes.stream().map(outcome -> outcome.run().meanRankError()).toList(),
        model);
  }

  private void drawPatterns(Page page) {
    HeatMap map =
        Chart.heatMap(
            "Rank error by pattern of insertions",
            "pattern",
            outcomes.stream().map(this::label).toList(),
            "n",
            List.of(Words.number(model.queues())),
            Axis.linear("simulated mean / predicted for deletions only"));
    for (int i = 0; i < outcomes.size(); i++) {
      map.cell(i, 0, ratio(outcomes.get(i)), Words.measured(ratio(outcomes.get(i))));
    }
    page.chart(map, "Measured, not proved. The table gives the intervals.");
  }
}
