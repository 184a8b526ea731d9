package io.multiqueue.sssp.report.theory;

import static io.multiqueue.sssp.report.theory.Words.number;

import io.multiqueue.simulation.Insertions;
import io.multiqueue.simulation.Simulation;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Fields;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.theory.BestOfC;
import io.multiqueue.theory.RankErrorDistribution;
import io.multiqueue.theory.TopRanks;
import java.util.List;
import java.util.Optional;

/** Every result of the paper for one MultiQueue. */
public final class TheoryReport extends Report {
  /** The page's own simulation stays within seconds up to here. */
  private static final int MAX_SIMULATED_QUEUES = 4096;

  private static final long SIMULATED_STEPS = 2_000_000;
  private static final int MAX_ROWS = 100_000;

  /**
   * What is asked beyond the summary.
   *
   * @param quantiles further probabilities whose quantiles are wanted
   * @param tails errors k for which P(E > k) is wanted
   * @param deletions the number of deletions whose largest error is bounded
   * @param risk the probability with which that bound may fail
   * @param rows how many top elements to list
   */
  public record Questions(
      List<Double> quantiles, List<Long> tails, long deletions, double risk, int rows) {
    public Questions {
      check(
          quantiles.stream().allMatch(p -> p >= 0 && p < 1),
          "--quantile must be at least 0 and below 1");
      check(tails.stream().allMatch(k -> k >= 0), "--tail must be at least 0");
      check(deletions >= 1, "--deletions must be at least 1");
      check(risk > 0 && risk < 1, "--risk must be above 0 and below 1");
      check(rows >= 1 && rows <= MAX_ROWS, "--rows must be from 1 to " + MAX_ROWS);
    }

    private static void check(boolean condition, String fault) {
      if (!condition) {
        throw new IllegalArgumentException(fault);
      }
    }
  }

  private final Model model;
  private final Questions asked;
  private final long seed;
  private final double largestError;
  private final TopElements tops;

  /** The seed serves only the simulations on the page. */
  public TheoryReport(Model model, Questions asked, long seed) {
    super(model, seed);
    this.model = model;
    this.asked = asked;
    this.seed = seed;
    largestError =
        model.error().isEmpty()
            ? Double.NaN
            : Math.ceil(TopRanks.of(model.sigma()).largestErrorBound(asked.deletions, asked.risk));
    tops = new TopElements(model, asked.rows);
  }

  @Override
  Outline outline() {
    Outline outline =
        new Outline("MultiQueue theory: " + model.describe()).paragraph(model.convergence());
    if (model.error().isEmpty()) {
      return outline.paragraph(
          "There is no long run to predict"
              + (model.canBeSimulated() ? "; 'sssp simulate' shows the growth." : "."));
    }
    describeError(outline, model.error().get());
    model.papersChoices().ifPresent(c -> describeFormulas(outline, c));
    if (model.queues() > 1) {
      tops.describe(outline);
    }
    return outline;
  }

  private void describeError(Outline outline, RankErrorDistribution error) {
    List<List<String>> rows = Outline.rows("Rank error", "predicted");
    rows.add(List.of("mean", number(error.mean())));
    rows.add(List.of("variance", number(error.variance())));
    rows.add(List.of("median", model.quantileText(0.5)));
    rows.add(List.of("p90", model.quantileText(0.9)));
    rows.add(List.of("p99", model.quantileText(0.99)));
    for (double p : asked.quantiles) {
      rows.add(List.of("quantile " + Words.exactly(p), model.quantileText(p)));
    }
    rows.add(List.of("P(error = 0)", number(error.probability(0))));
    for (long k : asked.tails) {
      rows.add(List.of("P(error > " + number(k) + ")", tailText(error, k)));
    }
    outline
        .section("Smaller elements left behind by a deletion, in the long run (Corollary 2)")
        .table(rows);
    if (!error.isExact()) {
      outline.paragraph(
          "The mean error or a mean gap is past 50,000, the limit of the exact table. Quantiles and tails are a numerical approximation"
              + (model.rule().isPresent()
                  ? ", good to about 1e-5 in probability."
                  : " that smooths out peaks narrower than about 5% of their place."));
    }
    outline.paragraph(
        "Over "
            + number(asked.deletions)
            + " deletions, the largest error reaches "
            + number(largestError)
            + " with probability at most "
            + Words.exactly(asked.risk)
            + " (Janson's bound, Theorem 9)."
            + sharperBound()
                .map(k -> " The exact tail lowers that to " + number(k) + ".")
                .orElse(""));
  }

  /** Returns the union bound on the exact tail, where a double can hold the quantile's level. */
  private Optional<Long> sharperBound() {
    double each = asked.risk / (double) asked.deletions;
    return model
        .error()
        .filter(error -> error.isExact() && each >= 1e-12)
        .map(error -> error.quantile(1 - each) + 1)
        .filter(k -> k < largestError);
  }

  private static String tailText(RankErrorDistribution error, long k) {
    double tail = error.tail(k);
    if (tail == 0 && error.mean() > 0) {
      return error.isExact() ? "below 1e-18" : "below 1e-9";
    }
    return error.isExact() ? number(tail) : "about " + Words.measured(tail);
  }

  private void describeFormulas(Outline outline, double c) {
    List<List<String>> rows = Outline.rows("Formula", "predicted");
    closedForm()
        .ifPresent(
            mean ->
                rows.add(
                    List.of(
                        c == 2
                            ? "5n/6 - 1 + 1/(6n)"
                            : "(1/eps - eps/6) n - 1/eps + eps/(6n), eps = c - 1",
                        number(mean))));
    rows.add(
        List.of(
            "bounds from the integral of f_c", range(BestOfC.integralBounds(c, model.queues()))));
    simpleBounds().ifPresent(bounds -> rows.add(List.of("simple bounds", range(bounds))));
    rows.add(
        List.of("per queue for large n: the integral of f_c", number(BestOfC.errorPerQueue(c))));
    rows.add(List.of("its asymptote 1/(c - 1)", number(BestOfC.asymptote(c))));
    outline.section("Closed forms and bounds for the mean (Theorem 3)").table(rows);
  }

  private static String range(BestOfC.Bounds bounds) {
    return number(bounds.lower()) + " to " + number(bounds.upper());
  }

  private Optional<Double> closedForm() {
    return model
        .papersChoices()
        .filter(c -> c <= 2)
        .map(c -> BestOfC.closedFormMean(c, model.queues()));
  }

  private Optional<BestOfC.Bounds> simpleBounds() {
    return model
        .papersChoices()
        .filter(c -> c >= 2)
        .map(c -> BestOfC.simpleBounds(c, model.queues()));
  }

  @Override
  Fields fields() {
    Fields quantiles = new Fields();
    asked.quantiles.forEach(p -> quantiles.put(Words.exactly(p), model.quantile(p)));
    Fields tails = new Fields();
    asked.tails.forEach(
        k -> tails.put(k.toString(), model.error().map(error -> error.tail(k)).orElse(null)));
    Optional<Double> choices = model.papersChoices();
    return model
        .fields()
        .put("rank_error", model.errorFields())
        .put("quantiles", quantiles)
        .put("tails", tails)
        .put(
            "largest_error",
            new Fields()
                .put("deletions", asked.deletions)
                .put("risk", asked.risk)
                .put("janson_bound", largestError)
                .put("exact_tail_bound", sharperBound().orElse(null)))
        .put("closed_form_mean", closedForm().orElse(null))
        .put("integral", choices.map(BestOfC::errorPerQueue).orElse(null))
        .put("asymptote", choices.map(BestOfC::asymptote).orElse(null))
        .put("integral_bounds", bounds(choices.map(c -> BestOfC.integralBounds(c, model.queues()))))
        .put("simple_bounds", bounds(simpleBounds()))
        .put("top_elements", tops.fields());
  }

  private static Fields bounds(Optional<BestOfC.Bounds> bounds) {
    return new Fields()
        .put("lower", bounds.map(BestOfC.Bounds::lower).orElse(null))
        .put("upper", bounds.map(BestOfC.Bounds::upper).orElse(null));
  }

  @Override
  void draw(Page page) {
    if (model.queues() > MAX_SIMULATED_QUEUES) {
      page.paragraph(
          "This page simulates up to "
              + number(MAX_SIMULATED_QUEUES)
              + (model.canBeSimulated() ? " queues; 'sssp simulate' takes more." : " queues."));
      model.error().ifPresent(error -> DistributionCharts.predicted(page, model, error));
      return;
    }
    Long steps = model.error().isPresent() ? SIMULATED_STEPS : null;
    Setup setup =
        new Setup(
            model,
            Setup.defaultProcess(model, 1),
            steps,
            null,
            seed,
            1,
            1,
            Insertions.NONE,
            Simulation.DEFAULT_INSERTION_RATE);
    Outcome outcome = Outcome.of(setup, share -> {});
    page.paragraph(outcome.method()).bullets(outcome.caveats());
    DistributionCharts.measured(page, outcome);
    if (model.error().isEmpty()) {
      RunCharts.drift(page, outcome);
    }
  }
}
