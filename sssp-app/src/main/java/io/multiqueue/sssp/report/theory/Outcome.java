package io.multiqueue.sssp.report.theory;

import io.multiqueue.quality.Histogram;
import io.multiqueue.simulation.Estimate;
import io.multiqueue.simulation.Insertions;
import io.multiqueue.simulation.Measurement;
import io.multiqueue.sssp.output.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** One simulated run with its settings. */
record Outcome(Setup setup, Measurement run) {
  /** Ten to a batch. With fewer, the batches' means are too far from normal for their interval. */
  private static final int FEWEST_ERRORS = 320;

  static Outcome of(Setup setup, DoubleConsumer progress) {
    return new Outcome(setup, setup.simulation().run(progress));
  }

  Model model() {
    return setup.model();
  }

  /** Tells whether the mean's interval can carry a conclusion about the long run. */
  boolean isConclusive() {
    return run.isSettled() && run.steps() - run.rankErrors().count(0) >= FEWEST_ERRORS;
  }

  /** Returns a label, with a star if the run has not settled. */
  String marked(String label) {
    return run.isSettled() ? label : label + " *";
  }

  String method() {
    return "Simulated with "
        + setup.describeProcess()
        + ": "
        + Words.number(run.steps())
        + " deletions after a burn-in of "
        + Words.number(run.burnIn())
        + ", seed "
        + setup.seed()
        + ".";
  }

  /** Returns what a chart of this run rests on, with its caveats. */
  String basis() {
    return (setup.basis()
            + ": "
            + Words.number(run.steps())
            + " deletions. "
            + String.join(" ", caveats()))
        .strip();
  }

  /** Returns the reasons why the run need not agree with the prediction. */
  List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (!setup.isCovered()) {
      caveats.add(
          "Measured, not proved: the theorems do not cover "
              + departures()
              + (model().error().isPresent()
                  ? ". The prediction is for Walzer and Williams's model."
                  : "."));
    }
    if (model().error().isEmpty()) {
      caveats.add(
          (setup.isCovered() ? "" : "What follows is proved only for Walzer and Williams's model. ")
              + model().convergence());
    } else if (!run.isSettled()) {
      caveats.add(
          "The run is too short to have settled, so its mean may be far off and its interval too"
              + " narrow. Give 'sssp simulate' more --steps and --burn-in.");
    }
    return caveats;
  }

  String departures() {
    List<String> all = new ArrayList<>();
    if (setup.stickiness() > 1) {
      all.add("stickiness " + setup.stickiness());
    }
    if (setup.threads() > 1) {
      all.add("stale comparisons by " + setup.threads() + " threads");
    }
    if (setup.insertions() != Insertions.NONE) {
      all.add(
          "insertions ("
              + Words.name(setup.insertions())
              + ", at rate "
              + Words.exactly(setup.insertionRate())
              + ")");
    }
    return String.join(" or ", all);
  }

  /** Returns the mean, median, p99 and maximum as table cells. */
  List<String> cells(Estimate mean, Histogram values) {
    return List.of(
        model().error().isPresent() ? Words.estimate(mean) : Words.measured(mean.mean()),
        Words.number(values.quantile(0.5)),
        Words.number(values.quantile(0.99)),
        Words.number(values.max()));
  }

  Fields fields() {
    return setup
        .fields()
        .put("steps", run.steps())
        .put("burn_in", run.burnIn())
        .put("settled", run.isSettled())
        .put("theorems_apply", setup.isCovered())
        .put("rank_error", summary(Optional.of(run.meanRankError()), Optional.of(run.rankErrors())))
        .put("delay", summary(run.meanDelay(), run.delays()));
  }

  /** A diverging error has no long-run mean, and so no interval around one. */
  private Fields summary(Optional<Estimate> mean, Optional<Histogram> values) {
    Optional<Estimate> interval = mean.filter(unused -> model().error().isPresent());
    return new Fields()
        .put("mean", mean.map(Estimate::mean).orElse(null))
        .put("low", interval.map(Estimate::low).orElse(null))
        .put("high", interval.map(Estimate::high).orElse(null))
        .put("p50", values.map(all -> all.quantile(0.5)).orElse(null))
        .put("p99", values.map(all -> all.quantile(0.99)).orElse(null))
        .put("max", values.map(Histogram::max).orElse(null));
  }

  static Fields fields(Estimate estimate) {
    return new Fields()
        .put("mean", estimate.mean())
        .put("low", estimate.low())
        .put("high", estimate.high());
  }

  static List<String> labelled(String label, List<String> cells) {
    List<String> row = new ArrayList<>(List.of(label));
    row.addAll(cells);
    return row;
  }
}
