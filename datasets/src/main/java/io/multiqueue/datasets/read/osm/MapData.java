package io.multiqueue.datasets.read.osm;

import java.util.Map;

/** Receives the elements of an OpenStreetMap file. */
interface MapData {
  /** The units of a degree in which OpenStreetMap stores a position. */
  double UNITS_PER_DEGREE = 1e7;

  /** Why a file with several versions of an element is refused. */
  String HISTORY =
      "a history file, with several versions of its elements; keep the newest with 'osmium time-filter'";

  /** Returns whether this pass takes positions; if not, it takes ways. */
  boolean wantsPositions();

  void position(long node, int latitude, int longitude);

  void way(long[] nodes, Map<String, String> tags);

  /** Returns whether a position, in those units, lies on the globe. */
  static boolean isOnGlobe(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 * UNITS_PER_DEGREE
        && Math.abs(longitude) <= 180 * UNITS_PER_DEGREE;
  }
}
