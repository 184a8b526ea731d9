package io.multiqueue.sssp.chart;

/**
 * What the series of one name share.
 *
 * @param dash which of the dashes its lines have, counted from 0
 */
public record Look(String colour, Marker marker, int dash) {
  /** For what the others are compared with. */
  public static final Look REFERENCE = new Look(Colours.INK, Marker.of(9).inverted(), 0);

  /** Returns one of the looks, counted from 0. The first 22 differ even in grey. */
  public static Look numbered(int index) {
    return new Look(
        Colours.FREE.get(index % Colours.FREE.size()), Marker.of(index).inverted(), index);
  }

  /**
   * Returns a look whose colour no {@link #numbered} one has, for what must be known again in other
   * charts.
   */
  public static Look reserved(int index) {
    return new Look(Colours.RESERVED.get(index % Colours.RESERVED.size()), Marker.of(index), index);
  }

  /** Returns the look of a relative: the first has the same shape, and all have the same colour. */
  Look variant(int count) {
    return count == 0
        ? this
        : new Look(
            colour, count == 1 ? marker.inverted() : Marker.of(dash + 7 + count), dash + count);
  }

  Look inBlack() {
    return new Look(Colours.INK, marker, dash);
  }
}
