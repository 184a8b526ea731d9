package io.multiqueue.sssp.chart;

import java.util.List;

/** How a line is drawn. The dash lists lengths of ink and gap in turn, and is empty if solid. */
record Pen(String colour, double width, List<Double> dash) {
  static final Pen AXIS = solid(Colours.INK, 0.5);

  private static final List<List<Double>> DASHES =
      List.of(
          List.of(4.0, 2.0),
          List.of(1.0, 1.5),
          List.of(5.0, 1.5, 1.0, 1.5),
          List.of(8.0, 2.0),
          List.of(2.2, 2.2),
          List.of(4.0, 1.2, 1.0, 1.2, 1.0, 1.2));

  static Pen solid(String colour, double width) {
    return new Pen(colour, width, List.of());
  }

  /** Returns this pen with one of the dashes, counted from 0. */
  Pen dashed(int index) {
    return new Pen(colour, width, DASHES.get(index % DASHES.size()));
  }

  /** Returns this pen solid for the first series, and with the dashes in turn for the next. */
  Pen varied(int index) {
    int place = index % (DASHES.size() + 1);
    return place == 0 ? this : dashed(place - 1);
  }
}
