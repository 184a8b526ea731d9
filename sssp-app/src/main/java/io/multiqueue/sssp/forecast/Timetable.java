package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.Rng;
import java.util.Arrays;

/**
 * Says when a {@link SteadyQueue} would have deleted one more entry: at the first draw that
 * includes the entry's internal queue, and finds nothing better. The recorded stretch repeats
 * without end. Times are places of the exact run.
 */
final class Timetable {
  private static final double TAIL = 0.001;

  /** A delay is traced up the tree over the span of the displacements, and so many holds more. */
  private static final int HOLDS_REMEMBERED = 4;

  /** For each internal queue, the deletions whose draws included it. */
  static final class Draws {
    /** Twice the deletion's number, plus 1 if the draw found an entry. */
    private final int[][] codes;

    private final int[] counts;

    Draws(int queues) {
      codes = new int[queues][16];
      counts = new int[queues];
    }

    void add(int queue, int deletion, boolean foundNothing) {
      if (counts[queue] == codes[queue].length) {
        codes[queue] = Arrays.copyOf(codes[queue], 2 * counts[queue]);
      }
      codes[queue][counts[queue]++] = 2 * deletion + (foundNothing ? 0 : 1);
    }
  }

  private final Draws draws;
  private final int[] places;
  private final double perDeletion;

  /** The time that one deletion of the record stands for. */
  private final double scale;

  private final double hold;

  // The displacements between which nearly all entries are deleted; the first is negative.
  private final double earliest;
  private final double latest;
  private final int stepsPerLookUp;

  /**
   * Takes the record of a stretch.
   *
   * @param factor how many real deletions one of the record stands for
   * @param fullHold the deletions that pass while a thread holds an entry, if all threads have one
   * @param waste wasted scans take their turns too, and so slow the places down
   */
  Timetable(SteadyQueue.Stretch stretch, double factor, double fullHold, double waste) {
    draws = stretch.draws();
    places = stretch.places().toArray();
    perDeletion = 1 / (1 + waste);
    scale = factor * perDeletion;
    hold = fullHold * stretch.busy() * perDeletion;
    int[] late = new int[places.length];
    Arrays.setAll(late, deletion -> deletion - places[deletion]);
    Arrays.sort(late);
    earliest = scale * late[(int) (TAIL * late.length)];
    latest = scale * late[(int) ((1 - TAIL) * late.length)];
    double drawsToPass = (latest - earliest) / scale * draws.counts[0] / places.length;
    stepsPerLookUp = 3 + (int) (drawsToPass / 64);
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
    return latest - earliest + HOLDS_REMEMBERED * hold;
  }

  /** Returns the right label's head start beyond which a race is too rarely won to be drawn. */
  double horizon() {
    return memory() - earliest + hold;
  }

  /** Returns what a call of {@link #deletion} costs the {@link Budget}. */
  int stepsPerLookUp() {
    return stepsPerLookUp;
  }

  /**
   * Returns when an entry is deleted. A {@code world} fixes where in the stretch the run lies, and
   * which internal queue each entry goes to.
   */
  double deletion(double place, double inserted, long world, long entry) {
    int period = places.length;
    long shift = (world >>> 1) % period;
    double key = place / scale + shift;
    long from = (long) Math.ceil(Math.max(inserted, place + 2 * earliest) / scale + shift);
    int queue = (int) ((Rng.hash(world + entry) >>> 1) % draws.counts.length);
    int[] codes = draws.codes[queue];
    int count = draws.counts[queue];
    if (count == 0) {
      return Math.max(place, inserted);
    }
    long lap = Math.floorDiv(from, period) * period;
    int found = Arrays.binarySearch(codes, 0, count, 2 * (int) (from - lap));
    for (int i = found < 0 ? -found - 1 : found; ; i++) {
      if (i == count) {
        i = 0;
        lap += period;
      }
      int deletion = codes[i] / 2;
      if (codes[i] % 2 == 0 || lap + places[deletion] >= key) {
        return Math.max(inserted, (lap + deletion - shift) * scale);
      }
    }
  }
}
