package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Convergence;
import io.multiqueue.simulation.Convergence.Point;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.report.Outline;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** How many deletions the rank error takes to get from its initial value to the long run. */
final class ConvergenceReport extends Report {
  private static final int[] PERCENTAGES = {50, 90, 95};
  private static final long MOST_STEPS = 40_000_000;

  /** A step costs O(n), so the default shrinks to keep steps × n below this. */
  private static final long WORK = 40_000_000_000L;

  private final Setup setup;
  private final Model model;
  private final long budget;
  private final List<Point> points;

  ConvergenceReport(Setup setup, DoubleConsumer progress) {
    super(setup.model(), setup.seed());
    if (setup.burnIn() != null) {
      throw new IllegalArgumentException(
          "--experiment convergence measures the burn-in, and takes no --burn-in");
    }
    this.setup = setup;
    model = setup.model();
    Long steps = setup.steps();
    budget = steps != null ? steps : Math.min(MOST_STEPS, WORK / model.queues());
    points = Convergence.rankErrors(model.sigma(), budget, setup.seed(), progress);
  }

  private Optional<Point> reaching(int percentage) {
    double start = points.get(0).rankError().mean();
    double target = start + (model.meanError() - start) * percentage / 100;
    return points.stream().filter(point -> point.rankError().mean() >= target).findFirst();
  }

  /** Tells whether the rise stands out from the noise, as it does not for a large c. */
  private boolean rises() {
    Point start = points.get(0);
    return model.meanError() - start.rankError().mean() > 10 * start.rankError().halfWidth();
  }

  private Optional<Point> milestone(int percentage) {
    return reaching(percentage).filter(unused -> rises());
  }

  @Override
  Outline outline() {
    List<List<String>> rows =
        Outline.rows("share of the rise", "deletions", "per queue", "mean rank error");
    rows.add(row("start", points.get(0)));
    for (int percentage : PERCENTAGES) {
      String label = percentage + "%";
      rows.add(
          milestone(percentage)
              .map(point -> row(label, point))
              .orElse(List.of(label, Words.NONE, Words.NONE, Words.NONE)));
    }
    rows.add(row("last step simulated", points.get(points.size() - 1)));
    rows.add(
        List.of("long run, predicted", Words.NONE, Words.NONE, Words.measured(model.meanError())));
    Outline outline =
        ExperimentReport.start(Experiment.CONVERGENCE, model)
            .paragraph(
                "Simulated with "
                    + setup.describeProcess()
                    + ": independent runs from the initial state, up to "
                    + Words.number(budget)
                    + " deletions in all, seed "
                    + setup.seed()
                    + ". Intervals are 95%.")
            .section("How many deletions until the rank error settles?")
            .table(rows)
            .paragraph(
                "The error is looked at four times per doubling, so counts are rounded up by as much as 19%.");
    if (!rises()) {
      outline.paragraph("The rise is too small against the noise of these runs to be timed.");
    } else if (milestone(PERCENTAGES[PERCENTAGES.length - 1]).isEmpty()) {
      outline.paragraph("The runs ended before the error had settled. Give more --steps.");
    }
    return outline;
  }

  private List<String> row(String label, Point point) {
    return List.of(
        label,
        Words.number(point.steps()),
        Words.measured((double) point.steps() / model.queues()),
        Words.estimate(point.rankError()));
  }

  private Fields header() {
    Fields milestones = new Fields();
    for (int percentage : PERCENTAGES) {
      milestones.put(percentage + "_percent", milestone(percentage).map(Point::steps).orElse(null));
    }
    return ExperimentReport.header(Experiment.CONVERGENCE, model)
        .putAll(setup.fields())
        .put("steps", budget)
        .put("steps_to", milestones);
  }

  private static Fields fields(Point point) {
    return new Fields()
        .put("deletions", point.steps())
        .put("rank_error", Outcome.fields(point.rankError()));
  }

  @Override
  Fields fields() {
    return header().put("points", points.stream().map(ConvergenceReport::fields).toList());
  }

  @Override
  public List<Fields> csv() {
    return points.stream().map(point -> header().putAll(fields(point))).toList();
  }

  @Override
  void draw(Page page) {
    RunCharts.means(
        page,
        Chart.xy(
            "Rank error from the initial state",
            Axis.log("deletions so far"),
            Axis.linear(RunCharts.MEAN)),
        points.stream().mapToDouble(point -> (double) point.steps()).toArray(),
        points.stream().map(Point::rankError).toList(),
        model);
  }
}
