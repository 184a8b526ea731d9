package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.Rng;
import java.util.ArrayList;
import java.util.List;

/**
 * The parts of the exact run in which the queue had about the same length. Waste gathers where it
 * is short, so each length has its own sample of offers and its own clock.
 */
final class Stratum {
  private static final int SAMPLE = 1 << 15;
  private static final int MAX_RACES = 1 << 14;
  private static final int ENOUGH_WINS = 400;
  private static final int ENOUGH_SCANS = 6000;
  private static final int CLOCK_STEPS = 7;
  private static final int MIN_WINS = 150;
  private static final int MAX_SCANS = 1 << 18;
  private static final int MAX_ROUNDS = 16;

  /** An arc that offers a label above the distance; the right one is {@code lead} places ahead. */
  private record Offer(int tail, int arc, double lead) {}

  private final Rng random = new Rng(0, 0);
  private final List<Offer> sample = new ArrayList<>();
  private final long[] drawn = new long[SAMPLE];
  private long offers;
  private int vertices;
  private double lengths;

  void addVertex(int queueLength) {
    vertices++;
    lengths += queueLength;
  }

  /** Keeps a uniform sample of the offers, in random order. */
  void addOffer(int tail, int arc) {
    long slot = (long) (random.nextDouble() * (double) ++offers);
    if (slot < SAMPLE) {
      if (offers <= SAMPLE) {
        drawn[(int) offers - 1] = drawn[(int) slot];
      }
      drawn[(int) slot] = (long) tail << 32 | arc;
    }
  }

  /** Ends the sampling. */
  void finish(ExactRun exact) {
    for (int i = 0; i < Math.min(offers, SAMPLE); i++) {
      int tail = (int) (drawn[i] >>> 32);
      sample.add(new Offer(tail, (int) drawn[i], exact.lead(tail, (int) drawn[i])));
    }
  }

  /** Returns the expected wasted scans. {@link Clock} says what wait and hold are. */
  double wastedScans(ExactRun exact, Rivals rivals, Lateness lateness, double wait, double hold) {
    if (offers == 0) {
      return 0;
    }
    // Waste slows the run, which in turn lowers the waste. We bisect for the fixed point, which
    // always lies between low and high.
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double guess = 0;
    for (int step = 0; step < CLOCK_STEPS && high > 1.1 * low; step++) {
      Clock clock = new Clock(lateness, lengths / vertices, wait, hold, guess);
      double waste = waste(new Races(exact, rivals, clock), clock.horizon());
      if (step == 0 && waste < 0.01) {
        return waste * vertices;
      }
      low = Math.max(low, Math.min(guess, waste));
      high = Math.min(high, Math.max(guess, waste));
      guess = step == 0 ? Math.min(1, high) : (low + high) / 2;
    }
    return (low + high) / 2 * vertices;
  }

  /** Draws races until the mean is steady, and returns the wasted scans per vertex. */
  private double waste(Races races, double horizon) {
    long wasted = 0;
    int seen = 0;
    int run = 0;
    int wins = 0;
    while (run < MAX_RACES
        && wasted < MAX_SCANS
        && seen < MAX_ROUNDS * sample.size()
        && wins < (wasted < ENOUGH_SCANS ? ENOUGH_WINS : MIN_WINS)) {
      Offer offer = sample.get(seen++ % sample.size());
      if (offer.lead() <= horizon) {
        int scans = races.wastedScans(offer.tail(), offer.arc(), seen);
        wasted += scans;
        wins += Math.min(1, scans);
        run++;
      }
    }
    return (double) wasted / seen * (double) offers / vertices;
  }
}
