package io.multiqueue.sssp.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** An axis with both its ends settled. Ends and ticks are {@link Axis#position}s. */
record Ruler(Axis axis, double low, double high) {
  /** Keeps markers at the ends of the data off the frame. */
  private static final double PADDING = 0.04;

  record Tick(double share, String label) {}

  /** Returns the ruler of an axis that has two fixed ends. */
  static Ruler fixed(Axis axis) {
    double low = axis.position(axis.min());
    double high = axis.position(axis.max());
    return new Ruler(axis, low, high > low ? high : low + Math.max(1, Math.abs(low)));
  }

  /**
   * Returns a ruler whose open ends lie a little outside the positions. A logarithmic one shows at
   * least two round values.
   */
  static Ruler around(Axis axis, DoubleSummaryStatistics positions) {
    double low = positions.getCount() == 0 ? 0 : positions.getMin();
    double high = positions.getCount() == 0 ? 0 : positions.getMax();
    boolean lowFixed = axis.shows(axis.min());
    boolean highFixed = axis.shows(axis.max());
    if (!axis.isLinear() && Math.floor(high + 1e-9) - Math.ceil(low - 1e-9) < 1) {
      NavigableSet<Double> round = roundPositions(axis, low, high);
      // A bar at 0 reaches below every round value.
      low = Objects.requireNonNullElse(round.floor(low + 1e-9), low);
      high = round.tailSet(Math.max(low + 0.1, high - 1e-9), true).first();
    }
    low = lowFixed ? axis.position(axis.min()) : low;
    high = highFixed ? axis.position(axis.max()) : high;
    if (high - low <= 1e-9 * Math.abs(low)) {
      double room = low == 0 ? 1 : Math.abs(low) / 2;
      high = low + room;
      low -= lowFixed || low == 0 ? 0 : room;
    }
    double padding = PADDING * (high - low);
    // The zero of a logarithmic axis is where exact runs stand, so it needs room too.
    boolean exactLow = lowFixed && (axis.isLinear() || axis.min() > 0);
    return new Ruler(axis, exactLow ? low : low - padding, highFixed ? high : high + padding);
  }

  /** Returns the powers in and around a range, and for base 10 also their doubles and halves. */
  private static NavigableSet<Double> roundPositions(Axis axis, double low, double high) {
    NavigableSet<Double> round = new TreeSet<>();
    for (double power = Math.floor(low); power <= high + 2; power++) {
      round.addAll(axis.roundPositions(power));
    }
    return round;
  }

  /** Returns how far along a value lies. One that the axis cannot show lies at the lower end. */
  double share(double value) {
    return axis.shows(value) ? shareAt(axis.position(value)) : 0;
  }

  boolean reaches(double value) {
    return axis.shows(value) && share(value) > -1e-9 && share(value) < 1 + 1e-9;
  }

  double shareAt(double position) {
    return (position - low) / (high - low);
  }

  /** Returns round ticks for a vertical axis of this length. */
  List<Tick> ticksUp(double length) {
    return ticks(Math.max(2, length / (axis.isLinear() ? 18 : 13)));
  }

  /**
   * Returns round ticks whose labels do not touch on a horizontal axis of this length, or the
   * borders between categories.
   */
  List<Tick> ticksAcross(double length, Drawing drawing) {
    if (!axis.names().isEmpty()) {
      return IntStream.range(1, axis.names().size())
          .mapToObj(border -> new Tick(shareAt(border - 0.5), ""))
          .toList();
    }
    for (double steps = axis.isLinear() ? 8 : 12; ; steps--) {
      List<Tick> ticks = ticks(steps);
      double needed = drawing.widest(ticks.stream().map(Tick::label).toList()) + 6;
      if (IntStream.range(1, ticks.size())
          .allMatch(i -> length * (ticks.get(i).share - ticks.get(i - 1).share) >= needed)) {
        return ticks;
      }
      if (steps == 1) {
        return ticks.subList(0, 1);
      }
    }
  }

  private List<Tick> ticks(double mostSteps) {
    if (!axis.isLinear() && high - low < Math.min(2, mostSteps / 3)) {
      Set<Double> round = roundPositions(axis, low, high).subSet(low - 1e-9, high + 1e-9);
      if (round.size() > 1) {
        return round.stream().map(at -> new Tick(shareAt(at), axis.tickLabel(at))).toList();
      }
    }
    double step = step((high - low) / mostSteps);
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step - 1e-9); i <= high / step + 1e-9; i++) {
      ticks.add(new Tick(shareAt(i * step), axis.tickLabel(i * step)));
    }
    boolean bothFixed = !axis.isLinear() && axis.min() > 0 && axis.max() > 0;
    return ticks.size() < (bothFixed ? 2 : 1)
        ? List.of(new Tick(0, axis.tickLabel(low)), new Tick(1, axis.tickLabel(high)))
        : ticks;
  }

  /** Rounds up to whole powers, or on a linear axis to 1, 2 or 5 times a power of ten. */
  private double step(double least) {
    if (!axis.isLinear()) {
      return Math.ceil(least);
    }
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double factor = least / power;
    return power * (factor <= 1 ? 1 : factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
  }
}
