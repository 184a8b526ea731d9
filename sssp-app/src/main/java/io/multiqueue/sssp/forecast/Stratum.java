package io.multiqueue.sssp.forecast;

import com.google.common.primitives.ImmutableIntArray;
import io.multiqueue.internal.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The periods of the exact run in which the queue had about the same length. Waste gathers where it
 * is short, so each length has its own {@link SteadyQueue} and its own share of the sample.
 */
final class Stratum {
  /** Leads are told apart up to this many times the queue's length. */
  private static final int LONGEST_LEAD = 4;

  private static final int PLACES_SAMPLED = 1 << 11;

  /** Consecutive places of one stratum. */
  record Piece(int stratum, int from, int until) {}

  /** Collects the periods in their order. */
  static final class Builder {
    private final int index;
    private final ImmutableIntArray.Builder starts = ImmutableIntArray.builder();
    private final ImmutableIntArray.Builder placesBefore = ImmutableIntArray.builder().add(0);
    private int places;
    private double lengths;

    Builder(int index) {
      this.index = index;
    }

    int index() {
      return index;
    }

    /** Adds a period, with the sum of the queue's lengths over its places. */
    void addPeriod(int from, int until, double sumOfLengths) {
      places += until - from;
      lengths += sumOfLengths;
      starts.add(from);
      placesBefore.add(places);
    }
  }

  private final int index;
  private final int[] starts;

  /** For each period, and then for the end, the places of this stratum that come before it. */
  private final int[] placesBefore;

  private final double length;
  private final Leads leads;
  private final int[] ties;

  Stratum(ExactRun exact, Builder periods) {
    index = periods.index;
    starts = periods.starts.build().toArray();
    placesBefore = periods.placesBefore.build().toArray();
    length = periods.lengths / periods.places;
    Rng random = new Rng(0, index);
    int[] sample = new int[(int) Math.min(PLACES_SAMPLED, 4L * places())];
    for (int i = 0; i < sample.length; i++) {
      int offset = random.nextInt(places());
      int period = periodAt(offset);
      sample[i] = starts[period] + offset - placesBefore[period];
    }
    leads = Leads.at(exact, sample, longestLead());
    ties = Arrays.stream(sample).map(exact::tiesBefore).toArray();
  }

  int places() {
    return placesBefore[starts.length];
  }

  /** Returns the mean length of the exact run's queue. */
  double length() {
    return length;
  }

  /** Returns the lead beyond which an entry is too far ahead to count as one of the queue. */
  double longestLead() {
    return LONGEST_LEAD * length;
  }

  /**
   * Returns the share of the queue's entries that lie beyond the longest lead. By Little's law the
   * others are as many as the mean of the leads, which are cut off there.
   */
  double farShare() {
    return 1 - leads.mean() / length;
  }

  Leads leads() {
    return leads;
  }

  /** Returns a sample of how many deletions before one had the same key. */
  int[] ties() {
    return ties;
  }

  /**
   * Returns {@code count} of this stratum's places in a row, after skipping {@code offset} of them.
   * Behind its last place comes its first again.
   */
  List<Piece> pieces(int offset, int count) {
    List<Piece> pieces = new ArrayList<>();
    int next = offset;
    for (int missing = count; missing > 0; ) {
      int period = periodAt(next);
      int taken = Math.min(missing, placesBefore[period + 1] - next);
      int from = starts[period] + next - placesBefore[period];
      pieces.add(new Piece(index, from, from + taken));
      missing -= taken;
      next = (next + taken) % places();
    }
    return pieces;
  }

  private int periodAt(int offset) {
    int found = Arrays.binarySearch(placesBefore, offset);
    return found < 0 ? -found - 2 : found;
  }
}
