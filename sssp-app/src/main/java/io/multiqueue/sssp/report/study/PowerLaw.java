package io.multiqueue.sssp.report.study;

import com.google.common.math.StatsAccumulator;
import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Finding;
import io.multiqueue.sssp.report.Interval;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Waste as a floor plus a power of the rank error, fitted by least squares on the logarithms.
 *
 * <p>Threads waste scans even on an exact queue, because each holds an entry while the others go
 * on. A fit without that floor takes it for slow growth. Nearly exact settings show where it lies.
 * With one thread there is none, and the fit leaves out rank errors below 1, whose waste is a few
 * scans.
 *
 * @param exponent with the 95% interval of its profile likelihood
 */
record PowerLaw(Interval exponent, double floor, double factor, double from, double to) {

  private static final double STEP = 0.01;
  private static final int STEPS = 400;
  private static final int FLOORS = 200;
  private static final double LEAST_FLOOR = 0.01;

  /** An exponent that is known no better than this is not worth stating. */
  private static final double WIDEST_INTERVAL = 1;

  private record Fit(double exponent, double floor, double factor, double squares) {}

  /** Fits the cells of one slice. */
  static Optional<PowerLaw> fit(List<Cell> slice) {
    boolean hasFloor = slice.get(0).slice().threads() > 1;
    List<Cell> cells =
        slice.stream()
            .filter(cell -> cell.hadItsCores() && !cell.has(Caveat.THREADS_STALLED))
            .filter(
                cell ->
                    cell.mean(Metric.WASTE) > 0
                        && (hasFloor || cell.mean(Metric.RANK_ERROR) >= 1)
                        && cell.mean(Metric.RANK_ERROR) < cell.mean(Metric.FRONTIER) / 8)
            .toList();
    return fit(Cell.means(cells, Metric.RANK_ERROR), Cell.means(cells, Metric.WASTE), hasFloor);
  }

  /** Returns nothing unless the points show growth, and fix its exponent. */
  static Optional<PowerLaw> fit(double[] errors, double[] wastes, boolean hasFloor) {
    int freedom = errors.length - (hasFloor ? 3 : 2);
    double[] relaxed = Arrays.stream(errors).filter(error -> error >= 1).distinct().toArray();
    if (freedom < 2 || relaxed.length < 3 || Doubles.max(relaxed) < 2 * Doubles.min(relaxed)) {
      return Optional.empty();
    }
    List<Fit> fits =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(step -> bestFloor(errors, wastes, step * STEP, hasFloor))
            .toList();
    Fit best = Collections.min(fits, Comparator.comparingDouble(Fit::squares));
    double tolerated =
        best.squares() * (1 + Math.pow(Interval.studentsT(freedom), 2) / freedom) + 1e-12;
    DoubleSummaryStatistics plausible =
        fits.stream()
            .filter(fit -> fit.squares() <= tolerated)
            .mapToDouble(Fit::exponent)
            .summaryStatistics();
    if (plausible.getMin() == 0
        || plausible.getMax() == STEPS * STEP
        || plausible.getMax() - plausible.getMin() > WIDEST_INTERVAL) {
      return Optional.empty();
    }
    var exponent =
        new Interval(best.exponent(), plausible.getMin(), plausible.getMax(), errors.length);
    return Optional.of(
        new PowerLaw(
            exponent, best.floor(), best.factor(), Doubles.min(relaxed), Doubles.max(relaxed)));
  }

  /** Tries floors from far below the power of a rank error of 1 to above the largest power. */
  private static Fit bestFloor(
      double[] errors, double[] wastes, double exponent, boolean hasFloor) {
    double[] powers = Arrays.stream(errors).map(error -> Math.pow(error, exponent)).toArray();
    Fit best = scaled(powers, wastes, exponent, hasFloor ? LEAST_FLOOR : 0);
    for (int i = 1; hasFloor && i <= FLOORS; i++) {
      double floor =
          LEAST_FLOOR * Math.pow(10 * Doubles.max(powers) / LEAST_FLOOR, (double) i / FLOORS);
      Fit fit = scaled(powers, wastes, exponent, floor);
      best = fit.squares() < best.squares() ? fit : best;
    }
    return best;
  }

  /** The best common factor of floor and power makes the mean residual zero. */
  private static Fit scaled(double[] powers, double[] wastes, double exponent, double floor) {
    var residuals = new StatsAccumulator();
    for (int i = 0; i < powers.length; i++) {
      residuals.add(Math.log(wastes[i] / (floor + powers[i])));
    }
    double factor = Math.exp(residuals.mean());
    return new Fit(
        exponent, factor * floor, factor, residuals.populationVariance() * powers.length);
  }

  double at(double rankError) {
    return floor + factor * Math.pow(rankError, exponent.mean());
  }

  Finding quote() {
    return exponent.quote(value -> Numbers.significant(value, 3));
  }

  /** Names the settings that the fit used. */
  String scope() {
    return "the "
        + exponent.observations()
        + " settings that have some waste and a rank error "
        + (floor > 0 ? "under" : "from 1 to")
        + " an eighth of the frontier";
  }
}
