package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Estimate;
import io.multiqueue.simulation.Measurement;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Outline;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** One simulated run beside the prediction. */
public final class SimulationReport extends Report {
  private final Outcome outcome;
  private final Model model;
  private final Measurement run;
  private final GapComparison gaps;

  private SimulationReport(Outcome outcome) {
    super(outcome.model(), outcome.setup().seed());
    this.outcome = outcome;
    model = outcome.model();
    run = outcome.run();
    gaps = new GapComparison(outcome);
  }

  /** Runs the simulation, and tells {@code progress} the share done. */
  public static Report run(Setup setup, DoubleConsumer progress) {
    return new SimulationReport(Outcome.of(setup, progress));
  }

  @Override
  Outline outline() {
    Outline outline =
        new Outline("MultiQueue simulation: " + model.describe()).paragraph(outcome.method());
    outcome.caveats().forEach(outline::paragraph);
    List<List<String>> rows = Outline.rows("", "mean", "median", "p99", "max");
    rows.add(
        Outcome.labelled(
            "rank error, simulated", outcome.cells(run.meanRankError(), run.rankErrors())));
    if (model.error().isPresent()) {
      rows.add(
          List.of(
              "rank error, predicted",
              Words.measured(model.meanError()),
              model.quantileText(0.5),
              model.quantileText(0.99),
              Words.NONE));
    }
    run.delays()
        .ifPresent(
            delays ->
                rows.add(
                    Outcome.labelled(
                        "delay, simulated", outcome.cells(run.meanDelay().orElseThrow(), delays))));
    outline.section("Rank error").table(rows);
    if (model.error().isPresent()) {
      outline.paragraph(verdict());
      Conjectures.findings(List.of(outcome)).forEach(outline::paragraph);
    } else {
      describeGrowth(outline);
    }
    gaps.describe(outline);
    return outline;
  }

  private String verdict() {
    String intervals = "Intervals are 95%, from the means of 32 consecutive batches.";
    double predicted = model.meanError();
    Estimate mean = run.meanRankError();
    if (predicted == 0 || !outcome.isConclusive()) {
      return intervals;
    }
    return String.format(
        Locale.ROOT,
        "The simulated mean is %s %s the prediction, which lies %s its interval. %s",
        Numbers.percent(Math.abs(mean.mean() / predicted - 1)),
        mean.mean() < predicted ? "below" : "above",
        mean.contains(predicted) ? "inside" : "outside",
        intervals);
  }

  private void describeGrowth(Outline outline) {
    List<List<String>> rows = Outline.rows("deletions", "mean rank error, simulated");
    List<Double> means = run.batchMeans();
    for (int from = 0, to = 1; to <= means.size(); from = to, to *= 2) {
      double mean = means.subList(from, to).stream().reduce(0.0, Double::sum) / (to - from);
      rows.add(
          List.of(
              Words.number(stepsBefore(from) + 1) + " to " + Words.number(stepsBefore(to)),
              Words.measured(mean)));
    }
    outline.section("Growth").table(rows);
  }

  private long stepsBefore(int batch) {
    return run.burnIn() + run.steps() * batch / run.batchMeans().size();
  }

  @Override
  Fields fields() {
    return model
        .fields()
        .putAll(outcome.fields())
        .put("predicted_rank_error", model.errorFields())
        .put("batch_means", run.batchMeans())
        .put("gaps", gaps.fields())
        .putAll(Conjectures.fields(outcome));
  }

  @Override
  void draw(Page page) {
    DistributionCharts.measured(page, outcome);
    RunCharts.drift(page, outcome);
    gaps.draw(page);
  }
}
