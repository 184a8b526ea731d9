package io.multiqueue.sssp.chart;

/**
 * What the series of one name share.
 *
 * @param dash which of the dashes its lines have, counted from 0
 */
public record Look(String colour, Marker marker, int dash) {
  /** For what the others are compared with. */
  public static final Look REFERENCE = new Look(Colours.INK, Marker.of(9).inverted(), 0);

  /** For crosses on those points of other series that are not to be trusted. */
  public static final Look DOUBTFUL = new Look(Colours.INK, Marker.of(6), 0);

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

  /** Returns the look of a relative: the same colour and fill, with another shape unless 0. */
  public Look variant(int count) {
    return count == 0 ? this : new Look(colour, marker.reshaped(count), dash + count);
  }

  /** Returns this look with a hollow marker in place of a solid one, or the reverse. */
  public Look inverted() {
    return new Look(colour, marker.inverted(), dash);
  }
}
