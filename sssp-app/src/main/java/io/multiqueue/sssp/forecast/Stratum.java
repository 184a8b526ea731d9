package io.multiqueue.sssp.forecast;

import java.util.Arrays;

/**
 * The parts of the exact run in which the queue had about the same length. Waste gathers where it
 * is short, so each length has its own sample of offers and its own {@link SteadyQueue}.
 */
final class Stratum {
  private static final int OFFERS_SAMPLED = 1 << 15;
  private static final int PLACES_SAMPLED = 1 << 11;

  /** Leads are told apart up to this many times the queue's length. */
  private static final int LONGEST_LEAD = 4;

  // The steady queues of all strata together make so many deletions, or so many relaxations.
  private static final int DELETIONS = 40_000;
  private static final int RELAXATIONS = 32;
  private static final int LEAST_DELETIONS = 1024;

  private static final int MOST_GUESSES = 4;
  private static final int ENOUGH_WINS = 600;
  private static final int MOST_DRAWS_PER_OFFER = 32;

  /** Collects a stratum in one pass over the exact run. */
  static final class Builder {
    private final Reservoir places = new Reservoir(PLACES_SAMPLED);
    private final Reservoir offers = new Reservoir(OFFERS_SAMPLED);
    private int vertices;
    private double lengths;

    void addDeletion(int place, int queueLength) {
      places.add(place);
      lengths += queueLength;
    }

    void addVertex() {
      vertices++;
    }

    /** Adds an arc that offers its head a label above the distance. */
    void addOffer(int tail, int arc) {
      offers.add((long) tail << 32 | arc);
    }
  }

  /**
   * What the relaxed run does in this stratum.
   *
   * @param deletions those of the exact run, and as many more as the waste causes
   */
  record Estimate(double wastedScans, double deletions, double rankError) {}

  /**
   * The model's answer if it assumes some waste. Both wastes are given as ln(1 + w).
   *
   * @param crowding the queue grows by this share for each unit of waste
   */
  private record Trial(double assumed, double found, double crowding, double rankError) {
    double excess() {
      return found - assumed;
    }
  }

  private final ExactRun exact;
  private final Rivals rivals;
  private final int vertices;
  private final long deletions;
  private final double length;
  private final Leads leads;
  private final int[] ties;
  private final long offerCount;

  /** The sampled offers, each a tail and an arc. */
  private final long[] offers;

  /** For each of them, the places by which the right label is ahead. */
  private final double[] headStarts;

  Stratum(ExactRun exact, Rivals rivals, Builder parts) {
    this.exact = exact;
    this.rivals = rivals;
    vertices = parts.vertices;
    deletions = parts.places.seen();
    length = parts.lengths / (double) deletions;
    int[] places = Arrays.stream(parts.places.sample()).mapToInt(place -> (int) place).toArray();
    leads = Leads.at(exact, places, LONGEST_LEAD * length);
    ties = Arrays.stream(places).map(exact::tiesBefore).toArray();
    offerCount = parts.offers.seen();
    offers = parts.offers.sample();
    headStarts =
        Arrays.stream(offers)
            .mapToDouble(offer -> exact.headStart(tail(offer), (int) offer))
            .toArray();
  }

  private static int tail(long offer) {
    return (int) (offer >>> 32);
  }

  /**
   * Wasted scans slow the run down and make the queue longer, and both lower the waste. So we solve
   * for the fixed point, by false position.
   *
   * @param allowance the steps that the races of one guess get; the last race may add half as many
   */
  Estimate estimate(Relaxation setting, Budget budget, long allowance) {
    Trial low = trial(setting, 0, 0, budget, allowance);
    Trial high = null;
    Trial last = low;
    double guess = low.found();
    double rankError = low.rankError();
    for (int guesses = 1; guesses < MOST_GUESSES && !agrees(last); guesses++) {
      last = trial(setting, Math.min(guess, low.assumed() + 1), last.crowding(), budget, allowance);
      if (last.excess() >= 0) {
        low = last;
      } else {
        high = last;
      }
      if (high == null) {
        guess = last.found();
        rankError = last.rankError();
      } else {
        double share = low.excess() / (low.excess() - high.excess());
        guess = low.assumed() + share * (high.assumed() - low.assumed());
        rankError = low.rankError() + share * (high.rankError() - low.rankError());
      }
    }
    double waste = StrictMath.expm1(guess);
    return new Estimate(waste * vertices, (1 + waste) * (double) deletions, rankError);
  }

  private static boolean agrees(Trial trial) {
    return Math.abs(trial.excess()) < 0.03 + 0.05 * trial.assumed();
  }

  private Trial trial(
      Relaxation setting, double assumed, double crowding, Budget budget, long allowance) {
    double waste = StrictMath.expm1(assumed);
    Scaled size = Scaled.of(setting, leads, 1 + crowding * waste);
    double share = (double) deletions / exact.deletions();
    double wanted = share * Math.max(DELETIONS, RELAXATIONS * size.relaxation());
    SteadyQueue.Stretch stretch =
        new SteadyQueue(size, budget).run((long) Math.max(LEAST_DELETIONS, wanted), ties);
    Timetable timetable = new Timetable(stretch, size.factor(), setting.hold(), waste);

    Races races = new Races(exact, rivals, timetable, budget);
    long stopAt = budget.left() - allowance;
    long wasted = 0;
    int wins = 0;
    int seen = 0;
    while (wins < ENOUGH_WINS
        && seen < MOST_DRAWS_PER_OFFER * offers.length
        && budget.left() > stopAt) {
      int index = seen++ % offers.length;
      if (headStarts[index] <= timetable.horizon()) {
        int scans =
            races.wastedScans(
                tail(offers[index]), (int) offers[index], seen, stopAt - allowance / 2);
        wasted += scans;
        wins += Math.min(1, scans);
      }
    }
    if (wasted == 0) {
      return new Trial(assumed, 0, crowding, stretch.rankError());
    }
    double found = (double) wasted / seen * (double) offerCount / vertices;
    // By Little's law, entries lengthen the queue by their rate times their stay.
    double stay = races.timeQueued() / (double) wasted;
    return new Trial(assumed, StrictMath.log1p(found), stay / length, stretch.rankError());
  }
}
