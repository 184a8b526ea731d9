package io.multiqueue.sssp.advice;

import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most relaxed setting within a waste budget. Fewer choices make each deletion cheaper,
 * and more queues make collisions rarer. So it takes the first c that affords two queues per
 * thread, and then the most queues. Only simulation decides; the forecast says where to begin.
 */
public final class Advisor {
  /** Below 2 a deletion saves little, and the rank error grows like 1 / (c − 1). */
  public static final List<Double> CHOICES = List.of(2.0, 3.0, 4.0, 6.0, 8.0);

  /** The search ends when an n that fits and one that does not are within this factor. */
  private static final double PRECISION = 1.06;

  private static final double LONGEST_STEP = 8;

  /** More choices than this do not raise the largest n that is tried. */
  private static final double MOST_CHOICES_FOR_LIMIT = 8;

  /**
   * Where one search ended.
   *
   * @param fits null if nothing that it tried does
   */
  private record Found(
      @Nullable Waste fits, @Nullable Waste moreQueues, @Nullable Waste otherChoices) {}

  private final Simulations simulations;
  private final double budget;
  private final int threads;

  public Advisor(Simulations simulations, double budget) {
    this.simulations = simulations;
    this.budget = budget;
    threads = simulations.threads();
  }

  /** Takes the values of c to try, in ascending order. */
  public Advice advise(List<Double> choices) throws InterruptedException {
    Waste floor = simulations.of(ChoiceRule.bestOf(choices.get(choices.size() - 1), 1));
    Reference reference = simulations.widestSource();
    Found found = search(choices, floor, reference);
    // A search ends on the luckiest of its candidates. If further runs refute that one, the next
    // search retraces the same steps at no cost, and turns off there.
    while (found.fits() != null && !simulations.confirmed(found.fits().rule()).fits(budget)) {
      found = search(choices, floor, reference);
    }
    return new Advice(
        simulations.asked(),
        threads,
        budget,
        reference.standard().frontier(),
        floor.mean(),
        found.otherChoices(),
        setting(found, reference));
  }

  private Advice.@Nullable Setting setting(Found found, Reference reference)
      throws InterruptedException {
    if (found.fits() == null) {
      return null;
    }
    Waste waste = simulations.confirmed(found.fits().rule());
    return new Advice.Setting(
        waste,
        simulations.wasteFromWidestSource(waste),
        reference.predict(waste.rule(), threads),
        found.moreQueues());
  }

  private Found search(List<Double> choices, Waste floor, Reference reference)
      throws InterruptedException {
    int enough = Settings.defaultQueues(threads);
    Waste fewerChoices = null;
    Waste tried = simulations.of(ChoiceRule.bestOf(choices.get(0), enough));
    // One exact queue is no lower bound, since a single lost race can send it down a long path.
    // But more choices only bring the order closer to it.
    if (!tried.fits(budget) && !floor.fits(budget)) {
      return new Found(null, null, tried);
    }
    for (int i = 1; i < choices.size() && !tried.fits(budget); i++) {
      fewerChoices = tried;
      tried = simulations.of(ChoiceRule.bestOf(choices.get(i), enough));
    }
    double c = tried.rule().choices();
    Waste otherChoices = tried.fits(budget) ? fewerChoices : tried;
    Waste fits = tried.fits(budget) ? tried : floor;
    Waste tooMany = tried.fits(budget) ? null : tried;
    int limit = Math.max(enough, usefulQueues(c, reference.standard().frontier()));
    for (boolean first = true; !isSettled(fits, tooMany, limit); first = false) {
      double guess =
          first && tooMany == null ? forecastQueues(fits, limit, reference) : guess(fits, tooMany);
      int least = justAbove(fits);
      int most = tooMany == null ? limit : (int) (tooMany.rule().queues() / PRECISION);
      int queues = (int) Math.min(limit, Math.max(least, Math.min(most, guess)));
      tried = simulations.of(ChoiceRule.bestOf(c, queues));
      if (tried.fits(budget)) {
        fits = tried;
      } else {
        tooMany = tried;
      }
    }
    return new Found(fits, tooMany, otherChoices);
  }

  /** Returns the n at which the paper's rank error reaches the frontier: little order is left. */
  private static int usefulQueues(double choices, double frontier) {
    ChoiceRule rule = ChoiceRule.bestOf(Math.min(choices, MOST_CHOICES_FOR_LIMIT), 1024);
    double perQueue = RankErrorDistribution.of(rule).mean() / rule.queues();
    return (int) Math.min(Parameter.MAX_QUEUES, frontier / perQueue);
  }

  private static boolean isSettled(Waste fits, @Nullable Waste tooMany, int limit) {
    return tooMany == null
        ? fits.rule().queues() >= limit
        : tooMany.rule().queues() <= justAbove(fits);
  }

  private static int justAbove(Waste fits) {
    return (int) Math.ceil(fits.rule().queues() * PRECISION);
  }

  /** Moves the first guess to where the forecast, if there is one, meets the budget. */
  private double forecastQueues(Waste fits, int limit, Reference reference)
      throws InterruptedException {
    int queues = (int) Math.min(limit, guess(fits, null));
    double waste = reference.waste(ChoiceRule.bestOf(fits.rule().choices(), queues), threads);
    return Double.isNaN(waste) ? queues : queues * step(waste);
  }

  private double guess(Waste fits, @Nullable Waste tooMany) {
    int from = fits.rule().queues();
    if (tooMany == null) {
      return from * step(fits.high());
    }
    // Interpolate between the roots of the wastes, but always cut off a fifth of what is left.
    double low = Math.sqrt(fits.high());
    double share = (Math.sqrt(budget) - low) / (Math.sqrt(tooMany.high()) - low);
    return from + Math.max(0.2, Math.min(0.8, share)) * (tooMany.rule().queues() - from);
  }

  /** Waste grows at most about with the square of n. */
  private double step(double waste) {
    return Math.min(LONGEST_STEP, Math.sqrt(budget / waste));
  }
}
