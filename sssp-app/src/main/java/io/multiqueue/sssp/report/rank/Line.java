package io.multiqueue.sssp.report.rank;

import io.multiqueue.sssp.chart.Look;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Caveat;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.Interval;
import io.multiqueue.sssp.report.SettingWords;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One engine at one setting, over all pairs.
 *
 * @param setting its parameters in words; may be empty
 * @param place the processor or the modelled machine; only times from one place are compared
 * @param doubt why its times say nothing about threads; null if they do
 */
public record Line(
    String engine,
    ThreadKind kind,
    int threads,
    String setting,
    String place,
    @Nullable String doubt,
    List<Sample> samples) {
  /** Returns the doubt that runs with these caveats leave, if any. */
  public static @Nullable String doubt(Predicate<Caveat> occurs) {
    if (occurs.test(Caveat.THREADS_EXCEED_CORES)) {
      return "there were more threads than cores";
    }
    if (occurs.test(Caveat.BELOW_CLOCK)) {
      return "some times are below their program's clock";
    }
    return occurs.test(Caveat.COLD) ? "the times had no warm-up" : null;
  }

  String name() {
    return Designs.shownName(engine)
        + (kind.isParallel() ? ", " + SettingWords.threads(threads, kind) : "");
  }

  /** Returns the name for the head of a column, whose table must explain it. */
  String shortName() {
    return Designs.shownName(engine) + (kind.isParallel() ? "/" + threads : "");
  }

  Look look() {
    Look look = ChartStyle.look(engine);
    Look ofKind = kind.isTimed() ? look : look.inverted();
    return kind.isParallel() && threads == 1 ? ofKind.variant(1) : ofKind;
  }

  boolean isDijkstra() {
    return engine.equals(Designs.BASELINE.name());
  }

  /** Returns its kind of time. A simulation has no value for that. */
  Metric clock() {
    return kind.isModelled() ? Metric.MODELLED_TIME : Metric.TIME;
  }

  boolean has(Metric metric) {
    return samples.stream().anyMatch(one -> !Double.isNaN(one.of(metric)));
  }

  /** Returns the samples that have a path, by the class of their rank. */
  NavigableMap<Long, List<Sample>> byClass() {
    return samples.stream()
        .filter(Sample::isReached)
        .collect(Collectors.groupingBy(Sample::rankClass, TreeMap::new, Collectors.toList()));
  }

  /** Returns how many times as fast as another line it was for some of its pairs, pair by pair. */
  Interval speedOver(Line other, Collection<Sample> some) {
    Map<String, Double> theirs = new HashMap<>();
    other.samples.forEach(one -> theirs.put(one.pair(), one.of(clock())));
    return Interval.ofRatios(
        some.stream()
            .collect(
                Collectors.toMap(
                    Sample::pair,
                    one -> theirs.getOrDefault(one.pair(), Double.NaN) / one.of(clock()),
                    (first, again) -> first,
                    LinkedHashMap::new))
            .values()
            .stream()
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .toList());
  }
}
