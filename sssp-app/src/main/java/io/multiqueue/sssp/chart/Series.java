package io.multiqueue.sssp.chart;

import java.util.List;
import java.util.function.Predicate;

/** A part of an {@link XyChart}. Those of an earlier kind are drawn first. */
record Series(Kind kind, String name, List<Datum> data) {
  enum Kind {
    BARS,
    BAND,
    HORIZONTAL,
    VERTICAL,
    ERROR_BARS,
    LINE,
    DASHED,
    MARKED,
    SCATTER,
    FRONT;

    boolean isInterval() {
      return this == BAND || this == ERROR_BARS;
    }

    boolean isRule() {
      return this == HORIZONTAL || this == VERTICAL;
    }
  }

  /** A line of one point would not show without its marker. */
  boolean marksEveryPoint() {
    return kind == Kind.MARKED
        || kind == Kind.SCATTER
        || ((kind == Kind.LINE || kind == Kind.DASHED) && data.size() == 1);
  }

  /**
   * Keeps what the axes can show. An interval whose lower end they cannot is drawn down to the
   * axis.
   */
  Series shownBy(Axis x, Axis y) {
    Predicate<Datum> shown =
        datum ->
            switch (kind) {
              case HORIZONTAL -> y.holds(datum.y());
              case VERTICAL -> x.holds(datum.x());
              case BAND, ERROR_BARS ->
                  x.shows(datum.x()) && Double.isFinite(datum.low()) && y.shows(datum.high());
              default -> x.shows(datum.x()) && y.shows(datum.y());
            };
    return new Series(kind, name, data.stream().filter(shown).toList());
  }
}
