package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Estimate;
import io.multiqueue.simulation.Insertions;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.output.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * What runs say about the paper's two conjectures on insertions: that the expected rank error is
 * never above its long-run value for deletions only, and never below its value before the first
 * deletion.
 *
 * <p>A mean may be clearly on the wrong side of a bound, clearly on the right side, or too close to
 * tell. In the last case the sentence says how large a violation the runs could have missed.
 */
final class Conjectures {
  /** Widens 95% intervals to 99.5%, since several patterns each get a chance to cross a bound. */
  private static final double SAFETY = 1.5;

  /** One conjecture: a limit, and the side of it on which the mean should never lie. */
  enum Bound {
    UPPER(1, "worse than", "below", "predicted for deletions only", "first"),
    LOWER(-1, "better than", "above", "predicted before the first deletion", "second");

    private final int side;
    private final String comparison;
    private final String opposite;
    private final String meaning;
    private final String ordinal;

    Bound(int side, String comparison, String opposite, String meaning, String ordinal) {
      this.side = side;
      this.comparison = comparison;
      this.opposite = opposite;
      this.meaning = meaning;
      this.ordinal = ordinal;
    }

    double limit(Model model) {
      return this == UPPER ? model.meanError() : model.initialError();
    }

    String meaning() {
      return meaning;
    }

    boolean isClearlyCrossedBy(Outcome outcome) {
      return outcome.isConclusive() && excess(outcome).low() > 0;
    }

    /** Returns how far the mean lies on the wrong side, with the widened interval. */
    private Estimate excess(Outcome outcome) {
      Estimate mean = outcome.run().meanRankError();
      return new Estimate(side * (mean.mean() - limit(outcome.model())), SAFETY * mean.halfWidth());
    }
  }

  private Conjectures() {}

  /**
   * Returns the findings from those runs that depart from the paper's model by insertions alone.
   */
  static List<String> findings(List<Outcome> outcomes) {
    List<Outcome> runs = outcomes.stream().filter(Conjectures::isTest).toList();
    List<Outcome> judged = runs.stream().filter(Outcome::isConclusive).toList();
    List<String> findings = new ArrayList<>();
    if (!judged.isEmpty()) {
      findings.add(verdict(Bound.UPPER, judged));
      findings.add(verdict(Bound.LOWER, judged));
      findings.add(
          "'Clearly' means by more than the 99.5% interval, which allows for trying several patterns.");
    }
    addUnjudged(findings, runs, outcome -> !outcome.run().isSettled(), "not settled");
    addUnjudged(
        findings,
        runs,
        outcome -> outcome.run().isSettled() && !outcome.isConclusive(),
        "too few deletions with an error");
    return findings;
  }

  private static boolean isTest(Outcome outcome) {
    return outcome.setup().insertions() != Insertions.NONE
        && outcome.setup().stickiness() == 1
        && outcome.model().error().isPresent();
  }

  private static String verdict(Bound bound, List<Outcome> runs) {
    double limit = bound.limit(runs.get(0).model());
    String claim = " the " + Words.measured(limit) + " " + bound.meaning + ": ";
    List<Outcome> crossing = runs.stream().filter(bound::isClearlyCrossedBy).toList();
    if (!crossing.isEmpty()) {
      return "Clearly "
          + bound.comparison
          + claim
          + patterns(crossing)
          + ". That contradicts Walzer and Williams's "
          + bound.ordinal
          + " conjecture.";
    }
    double missed =
        runs.stream().mapToDouble(outcome -> bound.excess(outcome).high()).max().orElseThrow();
    if (missed < 0) {
      return "Clearly "
          + bound.opposite
          + claim
          + patterns(runs)
          + ". These long-run means agree with Walzer and Williams's "
          + bound.ordinal
          + " conjecture.";
    }
    return "Not clearly "
        + bound.comparison
        + claim
        + patterns(runs)
        + ". That leaves Walzer and Williams's "
        + bound.ordinal
        + " conjecture open: a violation by up to "
        + Numbers.significant(missed, 2)
        + " could hide in the noise.";
  }

  private static void addUnjudged(
      List<String> findings, List<Outcome> runs, Predicate<Outcome> test, String reason) {
    List<Outcome> unjudged = runs.stream().filter(test).toList();
    if (!unjudged.isEmpty()) {
      findings.add("No conclusion about " + patterns(unjudged) + ": " + reason + ".");
    }
  }

  private static String patterns(List<Outcome> runs) {
    return String.join(
        ", ", runs.stream().map(outcome -> Words.name(outcome.setup().insertions())).toList());
  }

  /** Returns the values that go last in a run's record. */
  static Fields fields(Outcome outcome) {
    return new Fields()
        .put("insertion_rate", outcome.setup().rateUsed())
        .put("initial_rank_error", outcome.model().initialError())
        .put("clearly_below_initial", Bound.LOWER.isClearlyCrossedBy(outcome))
        .put("conclusive", outcome.isConclusive());
  }
}
