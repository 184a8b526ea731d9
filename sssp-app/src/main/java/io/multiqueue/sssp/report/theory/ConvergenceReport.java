package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Convergence;
import io.multiqueue.simulation.Convergence.Point;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.report.Outline;
import java.util.Arrays;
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

  private double rise() {
    return model.meanError() - points.get(0).rankError().mean();
  }

  private double target(int percentage) {
    return points.get(0).rankError().mean() + rise() * percentage / 100;
  }

  private Point last() {
    return points.get(points.size() - 1);
  }

  /** Tells whether the rise stands out from the noise, as it does not for a large c. */
  private boolean rises() {
    return hasRise() && rise() > 10 * points.get(0).rankError().halfWidth();
  }

  private boolean hasRise() {
    return model.meanError() > model.initialError();
  }

  /**
   * Returns the first point that has made this share of the rise. The curve flattens as it nears
   * the long run, so noise of half the remaining rise could have carried the point across long
   * before its time, and then there is no answer.
   */
  private Optional<Point> milestone(int percentage) {
    double target = target(percentage);
    return points.stream()
        .filter(point -> point.rankError().mean() >= target)
        .findFirst()
        .filter(
            point -> rises() && point.rankError().halfWidth() < (model.meanError() - target) / 2);
  }

  /** Says why a milestone is missing, if one is. */
  private Optional<String> shortfall() {
    if (!hasRise()) {
      return Optional.of("The error starts at its long-run value, so there is no rise to time.");
    }
    if (!rises()) {
      return Optional.of("The rise is too small against the noise of these runs to be timed.");
    }
    if (last().rankError().high() < target(PERCENTAGES[PERCENTAGES.length - 1])
        && milestone(PERCENTAGES[PERCENTAGES.length - 1]).isEmpty()) {
      return Optional.of("The runs ended before the error had settled. Give more --steps.");
    }
    return Arrays.stream(PERCENTAGES).allMatch(share -> milestone(share).isPresent())
        ? Optional.empty()
        : Optional.of(
            "These runs are too noisy to time the shares with no count. Give more --steps.");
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
    rows.add(row("last step simulated", last()));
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
            .table(rows);
    if (Arrays.stream(PERCENTAGES).anyMatch(share -> milestone(share).isPresent())) {
      outline.paragraph(
          "The error is looked at four times per doubling, so counts are rounded up by as much as 19%.");
    }
    shortfall().ifPresent(outline::paragraph);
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
    // The logarithmic axis has no place for step 0.
    List<Point> shown = points.subList(1, points.size());
    if (shown.size() < 2
        || !hasRise()
        || last().rankError().low() <= shown.get(0).rankError().high()) {
      page.paragraph("These runs show no rise beyond their noise, so there is no curve to draw.");
      return;
    }
    RunCharts.convergence(
        page,
        shown.stream().mapToDouble(point -> (double) point.steps()).toArray(),
        shown.stream().map(Point::rankError).toList(),
        setup);
  }
}
