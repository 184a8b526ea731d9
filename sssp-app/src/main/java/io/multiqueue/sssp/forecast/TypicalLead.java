package io.multiqueue.sssp.forecast;

/**
 * The geometric mean of the leads of the entries that the exact run deletes next. It says how much
 * of the queue is near its front, which the queue's length does not: a thousand entries behind very
 * long arcs lengthen the queue, but keep no order among the few that compete.
 *
 * <p>Leads are given in octaves, that is as logarithms to base 2. The window slides, so asking for
 * the places in their order takes constant time for each.
 */
final class TypicalLead {
  /** The mean is over so many places. */
  static final int WINDOW = 128;

  private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);
  private static final double BITS_PER_OCTAVE = 0x1p52;

  private final ExactRun exact;
  private int from;
  private int until;
  private double sum;

  TypicalLead(ExactRun exact) {
    this.exact = exact;
  }

  /**
   * Returns the logarithm to base 2, interpolated between the powers of 2. It is quick and exact.
   */
  static double octaves(double number) {
    return (Double.doubleToRawLongBits(number) - BITS_OF_ONE) / BITS_PER_OCTAVE;
  }

  /** Returns the typical lead in octaves at a place, which is not before the last one asked for. */
  double at(int place) {
    int end = place + Math.min(WINDOW, exact.deletions() - place);
    while (until < end) {
      sum += octaves(exact.lead(until++));
    }

    while (from < place) {
      sum -= octaves(exact.lead(from++));
    }
    return sum / (until - from);
  }
}
