package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.Rng;

/**
 * Says when entries are deleted in a queue of finite length, which the stationary law knows nothing
 * of. All times are places of the exact run.
 */
final class Clock {
  private static final double TAIL = 0.001;

  /** A delay is traced up the tree over the displacement's span, and so many holds more. */
  private static final int HOLDS_REMEMBERED = 4;

  private final Lateness lateness;
  private final double length;
  private final double perDeletion;
  private final double perLateDeletion;
  private final double hold;

  /**
   * Sets the clock for one part of the run.
   *
   * @param length the exact queue's length there
   * @param wait n / c, the deletions that the best top of a full queue waits to be chosen
   * @param fullHold the deletions that pass while a thread holds an entry, if all threads have one
   * @param waste the waste there; wasted scans take their turns too, and so slow the places down
   */
  Clock(Lateness lateness, double length, double wait, double fullHold, double waste) {
    this.lateness = lateness;
    this.length = length;
    perDeletion = 1 / (1 + waste);
    double entries = length * (1 + waste);
    double held = Math.min(fullHold, entries - 1);
    hold = held * perDeletion;
    // A draw of only empty queues is repeated, and takes no time.
    perLateDeletion = -StrictMath.expm1(-(entries - held) / wait) * perDeletion;
  }

  /** Returns the time from an entry's deletion to its scan. */
  double hold() {
    return hold;
  }

  /** Returns the time that so many further deletions take. */
  double timeOf(int deletions) {
    return deletions * perDeletion;
  }

  /** Returns how far back a delay can still matter. */
  double memory() {
    double span = lateness.quantile(1 - TAIL) - lateness.quantile(TAIL);
    return perLateDeletion * span + HOLDS_REMEMBERED * hold;
  }

  /** Returns the right label's lead beyond which a race is too rarely won to be worth drawing. */
  double horizon() {
    return memory() - inPlaces(lateness.quantile(TAIL) * perDeletion - hold);
  }

  /** Draws when the entry with this number is deleted; it is the same within one {@code world}. */
  double deletion(double place, double inserted, long world, long entry) {
    long bits = Rng.hash(world + entry);
    // Deletions run ahead of the scans by the entries that the threads hold.
    double arrival = inEntries(inserted - place) + hold;
    double displacement = lateness.displacement(place, world, bits);
    double turn = displacement * scale(displacement);
    if (turn < arrival) {
      return inserted + perLateDeletion * lateness.waitAtTop(arrival / scale(arrival), bits);
    }
    return Math.max(inserted, place + inPlaces(turn - hold));
  }

  private double scale(double lateBy) {
    return lateBy < 0 ? perDeletion : perLateDeletion;
  }

  /** Of the entries x places ahead, only about e^(-x / length) are in the queue yet. */
  private double inEntries(double places) {
    return places < 0 ? length * StrictMath.expm1(places / length) : places;
  }

  private double inPlaces(double entries) {
    return entries < 0 ? length * StrictMath.log1p(Math.max(-1, entries / length)) : entries;
  }
}
