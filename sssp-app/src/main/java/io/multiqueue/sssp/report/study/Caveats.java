package io.multiqueue.sssp.report.study;

import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.report.CoreShortage;
import io.multiqueue.sssp.report.ModelWords;
import io.multiqueue.sssp.report.PredictionWords;
import io.multiqueue.sssp.report.ProgramWords;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a caption must say so that the figures of some cells are not misread.
 *
 * @param rivals the settings among which the fastest were chosen as {@code cells}; none if all are
 *     shown
 */
record Caveats(List<Cell> cells, Collection<Metric> shown, List<Cell> rivals) {
  private static final Set<Metric> RANK_ERRORS =
      Set.of(
          Metric.RANK_ERROR, Metric.RANK_ERROR_P50, Metric.RANK_ERROR_P99, Metric.RANK_ERROR_MAX);
  private static final Set<Metric> DELAYS =
      Set.of(Metric.DELAY, Metric.DELAY_P50, Metric.DELAY_P99, Metric.DELAY_MAX);
  private static final Set<Metric> OF_THEOREM =
      Set.of(Metric.PREDICTED_RANK_ERROR, Metric.PREDICTED_P50, Metric.PREDICTED_P99);

  String text() {
    return cells.stream().limit(1).map(Cell::onSearch).collect(Collectors.joining())
        + onSpeedUp()
        + onTracing()
        + shortOfCores().map(CoreShortage::caveat).orElse("")
        + onTimes()
        + onPrograms(Caveat.PROGRAM, ProgramWords::onTimes)
        + onPrograms(Caveat.UNVERIFIED, ProgramWords::unverified)
        + (shown.contains(Metric.IDEAL_SPEEDUP) ? ModelWords.IDEAL_SPEEDUP : "")
        + (cells.stream().anyMatch(Cell::isModelled) ? ModelWords.ERROR : "")
        + onPredictions();
  }

  /** Returns a warning if some real threads had no core of their own. */
  Optional<CoreShortage> shortOfCores() {
    List<Cell> real = onRealThreads();
    return cells.stream()
        .filter(cell -> !cell.hadItsCores())
        .map(Cell::slice)
        .min(Comparator.comparing(Cell.Slice::threads))
        .map(
            slice ->
                new CoreShortage(slice.threads(), Dimension.THREADS.variesIn(real), slice.cpu()));
  }

  private List<Cell> onRealThreads() {
    return cells.stream().filter(cell -> cell.slice().threadKind() == ThreadKind.REAL).toList();
  }

  private String onSpeedUp() {
    List<Cell> baselines = cells.stream().map(Cell::baseline).filter(Objects::nonNull).toList();
    if (!shown.contains(Metric.SPEEDUP) || baselines.isEmpty()) {
      return "";
    }
    return " The speed-up over "
        + (baselines.stream().allMatch(Cell::isDijkstra)
            ? "Dijkstra"
            : "the design's fastest setting on one thread")
        + " is the geometric mean of the ratios for each "
        + baselines.stream().map(Cell::unit).distinct().collect(Collectors.joining(" or "))
        + ", not the ratio of the mean times.";
  }

  private String onTracing() {
    List<Cell> real = onRealThreads();
    boolean stalled =
        shown.contains(Metric.RANK_ERROR)
            && cells.stream()
                .anyMatch(cell -> cell.hadItsCores() && cell.has(Caveat.THREADS_STALLED));
    return (showsAny(real, RANK_ERRORS) ? PredictionWords.TRACED : "")
        + (showsAny(real, DELAYS) ? " Measured delays are from a separate, traced run." : "")
        + (stalled ? PredictionWords.STALLED : "");
  }

  private boolean showsAny(List<Cell> some, Set<Metric> metrics) {
    return shown.stream()
        .filter(metrics::contains)
        .anyMatch(metric -> some.stream().anyMatch(cell -> cell.has(metric)));
  }

  private String onPrograms(Caveat caveat, Function<List<String>, String> sentence) {
    List<String> programs =
        Dimension.DESIGN.values(cells.stream().filter(cell -> cell.has(caveat)).toList());
    return programs.isEmpty() ? "" : " " + sentence.apply(programs);
  }

  private String onTimes() {
    List<Cell> unfair =
        Stream.concat(
                rivals.stream(), shown.contains(Metric.TIME) ? cells.stream() : Stream.empty())
            .filter(cell -> !cell.mayBeRanked())
            .toList();
    if (unfair.isEmpty()) {
      return "";
    }
    return (unfair.stream().anyMatch(cell -> cell.has(Caveat.COLD))
            ? " The times had no warm-up"
            : unfair.stream().anyMatch(cell -> cell.has(Caveat.BELOW_CLOCK))
                ? " Some times are below their program's clock"
                : " The times may be from different processors or nodes")
        + ", and cannot be compared"
        + (rivals.stream().allMatch(Cell::mayBeRanked)
            ? "."
            : ", so another setting may be faster.");
  }

  private String onPredictions() {
    List<Cell> predicted = cells.stream().filter(Cell::isPredicted).toList();
    StringBuilder caveats = new StringBuilder();
    if (shown.contains(Metric.PREDICTED_WASTE)) {
      caveats.append(PredictionWords.onForecasts(predicted, Cell::has));
    }
    if (!Collections.disjoint(shown, OF_THEOREM)) {
      caveats.append(
          PredictionWords.onSome(
              predicted,
              cell -> cell.has(Caveat.SHORT_FRONTIER),
              "the predicted rank error is over a tenth of the frontier, where the theorem does not apply"));
      caveats.append(
          PredictionWords.onSome(
              predicted,
              cell -> cell.has(Caveat.MANY_TIES),
              "so many keys tie that the theorem does not apply"));
    }
    if (shown.contains(Metric.ADJUSTED_RANK_ERROR)) {
      caveats.append(
          PredictionWords.onSome(
              predicted,
              cell -> cell.has(Caveat.ADJUSTED_OUT_OF_RANGE),
              "the adjusted rank error is outside its range"));
    }
    return caveats.toString();
  }
}
