package io.multiqueue.sssp.advice;

import io.multiqueue.datasets.Progress;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most relaxed setting within a waste budget. Fewer choices make each deletion cheaper,
 * and more queues make collisions rarer. So it takes the first c that affords two queues per
 * thread, and then the most queues that both the forecast and a simulation keep within the budget.
 */
public final class Advisor {
  /** Below 2 a deletion saves little, and the rank error grows like 1 / (c − 1). */
  public static final List<Double> CHOICES = List.of(2.0, 3.0, 4.0, 6.0, 8.0);

  public static final int SIMULATIONS = 5;

  /**
   * A setting within the budget.
   *
   * @param forecastQueues the most queues by the forecast alone
   * @param simulated the waste of the simulated runs, one per seed
   */
  public record Setting(
      ChoiceRule rule,
      int forecastQueues,
      Prediction prediction,
      DoubleSummaryStatistics simulated) {}

  /**
   * The answer.
   *
   * @param setting null if the threads alone waste more than the budget
   * @param floor the simulated waste of the threads on one exact queue
   */
  public record Advice(
      int threads, double budget, double frontier, double floor, @Nullable Setting setting) {}

  private final Reference reference;
  private final int threads;
  private final double budget;
  private final long seed;
  private final Progress progress;

  public Advisor(Reference reference, int threads, double budget, long seed, Progress progress) {
    this.reference = reference;
    this.threads = threads;
    this.budget = budget;
    this.seed = seed;
    this.progress = progress;
  }

  public Advice advise(List<Double> choices) throws InterruptedException {
    double frontier = reference.exact().frontier();
    try (Solver solver = new Solver(reference.network())) {
      double floor = simulate(solver, ChoiceRule.bestOf(2, 1), 1).getAverage();
      Setting best = null;
      for (int i = 0; floor <= budget && i < choices.size(); i++) {
        int enough = Settings.defaultQueues(threads);
        if (i == choices.size() - 1
            || reference.waste(ChoiceRule.bestOf(choices.get(i), enough), threads) <= budget) {
          best = confirm(solver, choices.get(i), mostQueuesByForecast(choices.get(i)));
          if (best.rule().queues() >= enough) {
            break;
          }
        }
      }
      return new Advice(threads, budget, frontier, floor, best);
    }
  }

  /** Bisects to within 3%. Past a rank error of the frontier, more queues only stand empty. */
  private int mostQueuesByForecast(double choices) throws InterruptedException {
    double perQueue = RankErrorDistribution.of(ChoiceRule.bestOf(choices, 1024)).mean() / 1024;
    double useful = Math.max(reference.exact().frontier() / perQueue, 2.0 * threads);
    int enough = Settings.defaultQueues(threads);
    int fits = reference.waste(ChoiceRule.bestOf(choices, enough), threads) <= budget ? enough : 1;
    int tooMany = fits == 1 ? enough : (int) Math.min(Parameter.MAX_QUEUES, useful) + 1;
    while (tooMany - fits > Math.max(1, fits / 32)) {
      int middle = Math.max(fits + 1, (int) Math.sqrt((double) fits * tooMany));
      progress.update(0, -1);
      if (reference.waste(ChoiceRule.bestOf(choices, middle), threads) <= budget) {
        fits = middle;
      } else {
        tooMany = middle;
      }
    }
    return fits;
  }

  private Setting confirm(Solver solver, double choices, int forecastQueues)
      throws InterruptedException {
    ChoiceRule rule = ChoiceRule.bestOf(choices, forecastQueues);
    DoubleSummaryStatistics simulated = simulate(solver, rule, SIMULATIONS);
    while (rule.queues() > 1
        && Math.max(simulated.getAverage(), reference.waste(rule, threads)) > budget) {
      // Waste grows about with the square of n.
      double factor = Math.min(0.95, Math.sqrt(budget / simulated.getAverage()));
      rule = ChoiceRule.bestOf(choices, Math.max(1, (int) (rule.queues() * factor)));
      simulated = simulate(solver, rule, SIMULATIONS);
    }
    return new Setting(rule, forecastQueues, reference.predict(rule, threads), simulated);
  }

  private DoubleSummaryStatistics simulate(Solver solver, ChoiceRule rule, int runs)
      throws InterruptedException {
    var wastes = new DoubleSummaryStatistics();
    for (int run = 0; run < runs; run++) {
      progress.update(0, -1);
      Settings settings = Settings.forThreads(threads).with(rule).withSeed(seed + run);
      Solver.Solution solution = solver.solve(Designs.SIMULATED, settings, reference.source());
      if (!solution.distances().sameAs(reference.exact().distances())) {
        throw new IllegalStateException("a simulated run gave other distances than exact Dijkstra");
      }
      int reached = solution.distances().summary().reached();
      wastes.accept((double) (solution.counters().scans() - reached) / reached);
    }
    return wastes;
  }
}
