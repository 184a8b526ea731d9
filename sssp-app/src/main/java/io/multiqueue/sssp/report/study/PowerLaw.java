package io.multiqueue.sssp.report.study;

import com.google.common.math.LinearTransformation;
import com.google.common.math.PairedStatsAccumulator;
import java.util.List;
import java.util.Optional;

/** Waste as a power of the rank error: a least-squares line through the logarithms. */
record PowerLaw(double exponent, double factor, double from, double to, int settings) {
  static final String SCOPE = "settings with a rank error from 1 to an eighth of the frontier";

  static Optional<PowerLaw> fit(List<Cell> cells) {
    var points = new PairedStatsAccumulator();
    for (Cell cell : cells) {
      double error = cell.rankError();
      if (cell.waste() > 0 && error >= 1 && error < cell.mean("frontier") / 8) {
        points.add(Math.log(error), Math.log(cell.waste()));
      }
    }
    if (points.count() < 3 || points.xStats().max() - points.xStats().min() < Math.log(1.5)) {
      return Optional.empty();
    }
    LinearTransformation line = points.leastSquaresFit();
    return Optional.of(
        new PowerLaw(
            line.slope(),
            Math.exp(line.transform(0)),
            Math.exp(points.xStats().min()),
            Math.exp(points.xStats().max()),
            (int) points.count()));
  }

  double at(double rankError) {
    return factor * Math.pow(rankError, exponent);
  }
}
