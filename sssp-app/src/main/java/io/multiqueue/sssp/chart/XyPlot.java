package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Series.Kind;
import io.multiqueue.sssp.chart.Series.Value;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A finished {@link XyChart}: the one description from which the page and the files are made. */
record XyPlot(Axis x, Axis y, List<Series> given, Map<String, Look> looks, List<Rule> rules) {
  /** What the series of one name share. The index chooses marker and dash. */
  record Look(String colour, int index) {
    Marker marker() {
      return Marker.of(index);
    }
  }

  /** A labelled line across the chart. */
  record Rule(String label, boolean vertical, double at) {}

  /** Where a series' bars begin, from their x, and how wide they are, both as positions. */
  record BarSlot(double offset, double width) {}

  /** Returns the series that have points to show, with those points. */
  List<Series> shown() {
    return given.stream()
        .map(one -> one.shownBy(x, y))
        .filter(one -> !one.values().isEmpty())
        .toList();
  }

  List<Series> shown(Kind kind) {
    return shown().stream().filter(one -> one.kind() == kind).toList();
  }

  Look look(Series one) {
    return Objects.requireNonNull(looks.get(one.name()));
  }

  DoubleSummaryStatistics xValues() {
    DoubleSummaryStatistics all = ruleValues(true);
    shown().forEach(one -> one.values().forEach(value -> all.accept(value.x())));
    return all;
  }

  DoubleSummaryStatistics yValues() {
    DoubleSummaryStatistics all = ruleValues(false);
    for (Series one : shown()) {
      for (Value value : one.values()) {
        all.accept(value.y());
        all.accept(y.shows(value.low()) ? value.low() : value.y());
      }
    }
    return all;
  }

  private DoubleSummaryStatistics ruleValues(boolean vertical) {
    return rules.stream()
        .filter(rule -> rule.vertical == vertical)
        .mapToDouble(Rule::at)
        .summaryStatistics();
  }

  /** Shares the room around each x among the series of bars. */
  BarSlot slot(Series bars) {
    List<Series> all = shown(Kind.BARS);
    double[] places =
        all.stream()
            .flatMap(one -> one.values().stream())
            .mapToDouble(value -> x.position(value.x()))
            .distinct()
            .sorted()
            .toArray();
    double pitch = places.length > 1 ? Double.MAX_VALUE : 1;
    for (int i = 1; i < places.length; i++) {
      pitch = Math.min(pitch, places[i] - places[i - 1]);
    }
    double width = 0.9 * pitch / all.size();
    return new BarSlot((all.indexOf(bars) - all.size() / 2.0) * width, width);
  }
}
