package io.multiqueue.sssp.forecast;

/**
 * Says when an entry is deleted and scanned while the run is in one stratum. It turns the times of
 * a {@link DrawLog} into places of the exact run.
 */
final class Timetable {
  /** A delay is handed down the tree for the span of the displacements, and so many holds more. */
  private static final int HOLDS_REMEMBERED = 4;

  /** Keeps an entry from leaving at the very draw whose scan made it, despite rounding. */
  private static final double INSTANT = 1e-3;

  private static final int STEPS_PER_LOOK_UP = 2;
  private static final int DRAWS_PER_STEP = 32;

  private final DrawLog log;
  private final double waste;

  /** The places that one deletion of the log stands for. */
  private final double scale;

  private final double hold;
  private final int stepsPerLookUp;

  /**
   * Takes the record of a stretch.
   *
   * @param fullHold the deletions that pass while a thread holds an entry, if all threads have one
   * @param waste wasted scans take their turns too, and so slow the places down
   */
  Timetable(SteadyQueue.Stretch stretch, double fullHold, double waste) {
    this.waste = waste;
    log = stretch.log();
    scale = stretch.factor() / (1 + waste);
    hold = fullHold * stretch.busy() / (1 + waste);
    stepsPerLookUp = STEPS_PER_LOOK_UP + (int) (log.drawsPerLookUp() / DRAWS_PER_STEP);
  }

  /** Returns the waste that this timetable assumes. */
  double waste() {
    return waste;
  }

  /** Returns the time from an entry's deletion to its scan. */
  double hold() {
    return hold;
  }

  /** Returns how far back a delay can still matter. */
  double memory() {
    return scale * log.span() + HOLDS_REMEMBERED * hold;
  }

  /** Returns what a call of {@link #deletion} costs the {@link Budget}. */
  int stepsPerLookUp() {
    return stepsPerLookUp;
  }

  /**
   * Returns when an entry is deleted, or any time from {@code until} on if it stays that long.
   *
   * @param phase a random number, not negative, that says where in the log the run began
   * @param lot likewise, for the internal queue that the entry went to
   */
  double deletion(double place, double inserted, double until, int phase, int lot) {
    int shift = phase % log.length();
    long from = (long) Math.ceil(inserted / scale + shift + INSTANT);
    double deleted =
        log.deletion(lot % log.queues(), place / scale + shift, from, until / scale + shift + 1);
    return (deleted - shift) * scale;
  }
}
