package io.multiqueue.sssp.report.theory;

import io.multiqueue.simulation.Simulation;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.theory.ChoiceDistribution;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import io.multiqueue.theory.TopRanks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The MultiQueue that a report is about: a best-of-c rule, or the user's own σ. */
public final class Model {
  private final ChoiceDistribution sigma;
  private final @Nullable ChoiceRule rule;
  private final @Nullable String file;
  private final @Nullable RankErrorDistribution error;

  private Model(ChoiceDistribution sigma, @Nullable ChoiceRule rule, @Nullable String file) {
    this.sigma = sigma;
    this.rule = rule;
    this.file = file;
    error = sigma.converges() ? RankErrorDistribution.of(sigma) : null;
  }

  public static Model of(ChoiceRule rule) {
    return new Model(ChoiceDistribution.of(rule), rule, null);
  }

  public static Model read(Path sigmaFile) throws IOException {
    return new Model(SigmaFile.read(sigmaFile), null, String.valueOf(sigmaFile.getFileName()));
  }

  public int queues() {
    return sigma.queues();
  }

  ChoiceDistribution sigma() {
    return sigma;
  }

  Optional<ChoiceRule> rule() {
    return Optional.ofNullable(rule);
  }

  /** Returns c if Theorem 3 applies: for more than one choice, drawn with replacement. */
  Optional<Double> papersChoices() {
    return rule().filter(it -> !it.distinct() && it.choices() > 1).map(ChoiceRule::choices);
  }

  /** Returns the long-run rank error, or nothing if it diverges. */
  Optional<RankErrorDistribution> error() {
    return Optional.ofNullable(error);
  }

  /** Returns the long-run mean, or NaN if it diverges. */
  double meanError() {
    return error == null ? Double.NaN : error.mean();
  }

  /** Returns the expected rank error of the very first deletion, from freshly dealt queues. */
  double initialError() {
    double[] ranks = TopRanks.initial(queues()).expectedRanks(spread(queues()));
    double error = 0;
    for (int i = 0; i < ranks.length; i++) {
      error += sigma.probability(i + 1) * (ranks[i] - 1);
    }
    return error;
  }

  boolean canBeSimulated() {
    return queues() <= Simulation.MAX_QUEUES;
  }

  /** Returns at most {@code count} evenly spread indices from 1 to n, both ends included. */
  int[] spread(int count) {
    int steps = Math.min(count, queues()) - 1;
    return IntStream.rangeClosed(0, steps)
        .map(j -> 1 + (int) (j * (queues() - 1L) / Math.max(1, steps)))
        .toArray();
  }

  String describe() {
    String n = "n = " + Words.number(queues());
    if (rule == null) {
      return "sigma from " + file + ", " + n;
    }
    return "c = " + Words.exactly(rule.choices()) + (rule.distinct() ? " (distinct), " : ", ") + n;
  }

  /** Says whether the condition for convergence holds, and if not, where it first fails. */
  String convergence() {
    if (queues() == 1) {
      return "With one queue every deletion takes the smallest element, so the rank error is 0.";
    }
    OptionalInt violation = sigma.firstViolation();
    if (violation.isEmpty()) {
      return "The rank error converges: for every i below n, a deletion takes one of the i smallest"
          + " top elements with a probability above i/n.";
    }
    int i = violation.getAsInt();
    return "The rank error diverges (Lemma 12). The condition for convergence first fails at i = "
        + i
        + ": a deletion takes one of the i smallest top elements with probability "
        + Words.number(sigma.cumulative(i))
        + ", which is not above i/n = "
        + Words.number((double) i / queues())
        + ".";
  }

  Fields fields() {
    OptionalInt violation = sigma.firstViolation();
    return new Fields()
        .put("schema", 1)
        .put("choices", rule == null ? null : rule.choices())
        .put("queues", queues())
        .put("distinct", rule == null ? null : rule.distinct())
        .put("sigma_file", file)
        .put("converges", violation.isEmpty())
        .put("first_violation", violation.isEmpty() ? null : violation.getAsInt());
  }

  /** Returns the summary of the long-run rank error, whose values are all null if it diverges. */
  Fields errorFields() {
    return new Fields()
        .put("mean", meanError())
        .put("variance", error == null ? null : error.variance())
        .put("p_zero", error == null ? null : error.probability(0))
        .put("p50", quantile(0.5))
        .put("p90", quantile(0.9))
        .put("p99", quantile(0.99))
        .put("exact", error == null ? null : error.isExact());
  }

  /** Returns a quantile, or null if the error diverges or the quantile is beyond a long. */
  @Nullable Long quantile(double p) {
    long k = error == null ? Long.MAX_VALUE : error.quantile(p);
    return k == Long.MAX_VALUE ? null : k;
  }

  String quantileText(double p) {
    Long k = quantile(p);
    if (error == null || k == null) {
      return error == null ? "diverges" : "over 9e18";
    }
    return error.isExact() ? Words.number(k) : "about " + Words.rounded(k);
  }
}
