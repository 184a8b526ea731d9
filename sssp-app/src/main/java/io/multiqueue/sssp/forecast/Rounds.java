package io.multiqueue.sssp.forecast;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Makes one forecast. Wasted scans slow the run down and make the queue longer, and both lower the
 * waste. So each round plays a sample under the {@link Load} that the rounds before it found. The
 * first rounds are small, and each moves the load half of the way. The others move it by a half, a
 * third, a quarter and so on, which averages them. The last load is the forecast.
 */
final class Rounds {
  private static final int SETTLING_ROUNDS = 4;
  private static final int AVERAGED_ROUNDS = 5;

  /** If the budget ends after so many averaged rounds, there is a forecast all the same. */
  private static final int LEAST_AVERAGED_ROUNDS = 2;

  /** A settling round may use one part in so many of the steps that are left. */
  private static final int SETTLING_PART = 32;

  /** A round has sampled enough when it expects so many wasted scans, and has so many places. */
  private static final int ENOUGH_WASTED_SCANS = 2000;

  private static final int ENOUGH_PLACES = 30_000;

  /** An averaged round plays a small graph no more often than this. */
  private static final int MOST_REPEATS = 16;

  /** What an entry costs the budget beside its arcs, until a round has shown the true cost. */
  private static final int STEPS_PER_ENTRY = 3;

  private final ExactRun exact;
  private final Periods periods;
  private final Relaxation setting;
  private final List<Load> loads = new ArrayList<>();
  private final double placesPerVertex;
  private final Budget budget = new Budget();
  private final Rng random = new Rng(0, 0);
  private double stepsPerPlace;

  Rounds(ExactRun exact, Periods periods, Relaxation setting) {
    this.exact = exact;
    this.periods = periods;
    this.setting = setting;
    Network network = exact.distances().network();
    placesPerVertex = (double) exact.deletions() / exact.distances().summary().reached();
    stepsPerPlace = STEPS_PER_ENTRY + (double) network.arcCount() / network.vertexCount();
    for (Stratum stratum : periods.strata()) {
      loads.add(new Load(stratum, setting, (double) stratum.places() / exact.deletions()));
    }
  }

  /** Call it once. */
  Forecast forecast(int threads) {
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      List<Timetable> timetables = timetables();
      adjustLoads(play(timetables, budget.left() / SETTLING_PART, 2), 0.5);
    }
    int done = 0;
    try {
      for (; done < AVERAGED_ROUNDS; done++) {
        List<Timetable> timetables = timetables();
        long steps = budget.left() / (AVERAGED_ROUNDS - done + 1);
        adjustLoads(play(timetables, steps, MOST_REPEATS), 1.0 / (done + 2));
      }
    } catch (Budget.Spent spent) {
      if (done < LEAST_AVERAGED_ROUNDS) {
        throw spent;
      }
    }
    double rankErrors = mean(load -> (1 + load.waste()) * load.rankError());
    double waste = mean(Load::waste);
    double far = mean(load -> load.waste() * load.stratum().farShare());
    double idle = mean(load -> load.stratum().length() < threads ? load.waste() : 0);
    return new Forecast(waste, rankErrors / (1 + waste), far / waste, idle / waste, null);
  }

  /** Returns a mean over the places of the exact run. */
  private double mean(ToDoubleFunction<Load> figure) {
    return loads.stream().mapToDouble(load -> load.shareOfRun() * figure.applyAsDouble(load)).sum();
  }

  private List<Timetable> timetables() {
    return loads.stream()
        .map(load -> new Timetable(load.stretch(random, budget), setting.hold(), load.waste()))
        .toList();
  }

  private List<RaceCounts> play(List<Timetable> timetables, long steps, int mostRepeats) {
    double enough = ENOUGH_WASTED_SCANS * placesPerVertex / mean(Load::waste);
    double size = Math.min((double) steps / stepsPerPlace, Math.max(ENOUGH_PLACES, enough));
    int repeats = (int) Math.max(1, Math.min(mostRepeats, size / exact.deletions()));
    List<RaceCounts> counts = Stream.generate(RaceCounts::new).limit(loads.size()).toList();
    long before = budget.left();
    for (int repeat = 0; repeat < repeats; repeat++) {
      new Sample(exact, periods, timetables, size, random).play(counts, budget);
    }
    stepsPerPlace =
        (double) (before - budget.left()) / Math.min(size, (double) repeats * exact.deletions());
    return counts;
  }

  private void adjustLoads(List<RaceCounts> found, double step) {
    for (int i = 0; i < loads.size(); i++) {
      loads.get(i).moveTowards(found.get(i), placesPerVertex, step);
    }
  }
}
