package io.multiqueue.sssp.report.rank;

import com.google.common.collect.Maps;
import io.multiqueue.sssp.machine.model.MachineModel;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * From which rank on an engine's threads pay. An engine may beat Dijkstra with no help from them,
 * so it must also beat itself on one thread.
 *
 * @param rivals Dijkstra and the engine on one thread, as far as they ran
 */
record PayOff(Line line, List<Line> rivals) {
  /** A measured lead must be so large, since engines are timed one after the other. */
  private static final double LEAST_LEAD = 1.1;

  /** Returns one for each line on several threads that has a time and a rival. */
  static List<PayOff> among(List<Line> lines) {
    return lines.stream()
        .filter(line -> line.threads() > 1 && line.has(line.clock()))
        .map(
            line ->
                new PayOff(
                    line,
                    lines.stream()
                        .filter(
                            other ->
                                other.place().equals(line.place())
                                    && other.threads() == 1
                                    && other.has(line.clock()))
                        .filter(other -> other.isDijkstra() || other.engine().equals(line.engine()))
                        .sorted(Comparator.comparing(other -> !other.isDijkstra()))
                        .toList()))
        .filter(payOff -> !payOff.rivals.isEmpty())
        .toList();
  }

  private boolean knowsOneThread() {
    return rivals.stream().anyMatch(rival -> !rival.isDijkstra());
  }

  /** Returns the classes that have enough pairs to be judged. */
  private NavigableMap<Long, List<Sample>> judged() {
    return new TreeMap<>(
        Maps.filterValues(
            line.byClass(), samples -> line.speedOver(rivals.get(0), samples).isDependable()));
  }

  /**
   * Returns the class from which on it is shown to beat some rivals in every class, if there is
   * one.
   */
  private @Nullable Long firstWinningClass(List<Line> some) {
    double leastLead = line.kind().isModelled() ? MachineModel.ERROR : LEAST_LEAD;
    Long first = null;
    for (Map.Entry<Long, List<Sample>> rankClass : judged().descendingMap().entrySet()) {
      for (Line rival : some) {
        Interval lead = line.speedOver(rival, rankClass.getValue());
        if (!(lead.low() > 1 && lead.mean() > leastLead)) {
          return first;
        }
      }
      first = rankClass.getKey();
    }
    return first;
  }

  /** Returns the rank from which on its threads pay, if that is shown. */
  @Nullable Long fromRank() {
    return line.doubt() == null && knowsOneThread() ? firstWinningClass(rivals) : null;
  }

  /** Returns the median distance in the class of that rank; NaN if there is none. */
  double fromDistance() {
    Long rank = fromRank();
    return rank == null ? Double.NaN : medianDistance(rank);
  }

  private double medianDistance(long rankClass) {
    return Sample.quartile(
        line.byClass().getOrDefault(rankClass, List.of()).stream()
            .mapToDouble(Sample::distance)
            .toArray(),
        2);
  }

  String sentence() {
    String subject = "Engine " + line.name() + " (" + line.kind().figures() + "): ";
    if (line.doubt() != null) {
      return subject + "it is open whether threads pay, because " + line.doubt() + ".";
    }
    if (judged().isEmpty()) {
      return subject + "it is open whether threads pay, because no class of ranks has 3 pairs.";
    }
    Long from = fromRank();
    String verdict;
    if (!knowsOneThread()) {
      verdict = "whether threads pay takes runs on one thread too.";
    } else if (from == null) {
      verdict = "threads are not shown to pay.";
    } else {
      verdict =
          "threads pay from rank "
              + Numbers.count(from)
              + " on, where targets are about "
              + Numbers.significant(
                  new BigDecimal(fromDistance()).round(new MathContext(2)).doubleValue(), 2)
              + " away.";
    }
    return subject + verdict + atTheTop() + againstDijkstra(from);
  }

  private String atTheTop() {
    Map.Entry<Long, List<Sample>> top = judged().lastEntry();
    return " From rank "
        + Numbers.count(top.getKey())
        + " to twice that, it is "
        + rivals.stream()
            .map(
                rival ->
                    line.speedOver(rival, top.getValue()).quote(Metric.SPEEDUP::bare).text()
                        + " times as fast as "
                        + (rival.isDijkstra() ? "dijkstra" : "itself on one thread"))
            .collect(Collectors.joining(", and "))
        + ".";
  }

  private String againstDijkstra(@Nullable Long paysFrom) {
    Long from = rivals.get(0).isDijkstra() ? firstWinningClass(rivals.subList(0, 1)) : null;
    return from == null || from.equals(paysFrom)
        ? ""
        : " It beats dijkstra from rank " + Numbers.count(from) + " on.";
  }
}
