package io.multiqueue.sssp.chart;

import java.util.List;

/** A part of an {@link XyChart}. */
record Series(Kind kind, String name, List<Value> values) {
  enum Kind {
    BARS,
    BAND,
    ERROR_BARS,
    LINE,
    DASHED,
    MARKED,
    SCATTER,
    FRONT;

    boolean isArea() {
      return this == BARS || this == BAND;
    }

    boolean isInterval() {
      return this == BAND || this == ERROR_BARS;
    }
  }

  /** An interval of y at some x. For a single y, its two ends are equal. */
  record Value(double x, double low, double y) {}

  /** A line of one point would not show without its marker. */
  boolean marksEveryPoint() {
    return switch (kind) {
      case MARKED, SCATTER -> true;
      case LINE, DASHED, FRONT -> values.size() == 1;
      case BARS, BAND, ERROR_BARS -> false;
    };
  }

  /** Keeps what the axes show. An interval whose lower end is off the axis is drawn down to it. */
  Series shownBy(Axis x, Axis y) {
    return new Series(
        kind,
        name,
        values.stream()
            .filter(value -> x.shows(value.x) && Double.isFinite(value.low) && y.shows(value.y))
            .toList());
  }
}
