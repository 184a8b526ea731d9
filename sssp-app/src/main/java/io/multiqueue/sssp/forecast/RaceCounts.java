package io.multiqueue.sssp.forecast;

/** What the races found in one stratum. */
final class RaceCounts {
  /** The places of the exact run that were played. */
  double places;

  long wastedScans;

  /** How long the entries that wasted scans made were queued or held. */
  double extraStay;

  void add(RaceCounts other) {
    places += other.places;
    wastedScans += other.wastedScans;
    extraStay += other.extraStay;
  }
}
