package io.multiqueue.sssp.design.tuned;

/**
 * Decides, from the threads' reports, when a relaxed phase no longer pays.
 *
 * <p><b>Waste.</b> A share of the scans may be repeats. What goes beyond that is a debt, and the
 * phase ends when the debt passes an allowance for bursts. No credit is kept, or an easy first half
 * of a graph would pay for a hard second.
 *
 * <p><b>Blindness.</b> Repeats are counted on a sample, which a graph's scans may avoid. So the
 * phase ends if the sample sees less than half of its share.
 *
 * <p><b>Too little at once.</b> A batch and a move of the horizon each have a fixed cost, which a
 * few scans do not earn. That happens where the frontier is tiny, or the buckets are too narrow.
 */
final class Watch {
  /** Why a phase should end. */
  enum Verdict {
    NONE,
    WASTEFUL,
    BLIND,
    TOO_LITTLE_AT_ONCE
  }

  static final int LEAST_SCANS_PER_REPORT = 16;

  /** The allowance grows by one for so many scans of this phase. */
  private static final int SCANS_PER_ALLOWANCE = 32;

  private static final int MOST_UNSEEN_SCANS = 1024;
  private static final int SCANS_PER_REVIEW = 2048;
  private static final int LEAST_AT_ONCE = 8;

  private final int threads;
  private final Rescans sample;
  private final double toleratedRepeats;
  private final long burst;
  private long scans;

  /**
   * The burst counts only as far as scans have earned it, since the source may reach little of the
   * graph.
   */
  private long earnedBurst;

  private long repeats;
  private double debt;
  private long unseenScans;
  private int scansSinceReview;
  private int batchesSinceReview;
  private double leadsSinceReview;
  private volatile Verdict verdict = Verdict.NONE;

  /**
   * Starts to watch a phase.
   *
   * @param toleratedRepeats the share of its scans that may be repeats
   * @param burst by how many repeats it may exceed that at first
   * @param earlierCredit the first scans of the phases before, less their repeats
   */
  Watch(int threads, Rescans sample, double toleratedRepeats, long burst, long earlierCredit) {
    earnedBurst = Math.max(0, earlierCredit);
    this.toleratedRepeats = toleratedRepeats;
    this.burst = burst;
    this.threads = threads;
    this.sample = sample;
  }

  Rescans sample() {
    return sample;
  }

  /** Returns the repeated scans of this phase, as the sample estimates them. */
  synchronized long repeats() {
    return repeats;
  }

  Verdict verdict() {
    return verdict;
  }

  /** Takes a report, and returns after how many scans the thread should make its next. */
  synchronized int report(ScanReport report) {
    scans += report.scans;
    repeats += report.rescans;
    debt = Math.max(0, debt + report.rescans - toleratedRepeats * report.scans);
    unseenScans = Math.max(0, unseenScans + report.scans - 2L * report.representedScans);
    scansSinceReview += report.scans;
    batchesSinceReview += report.batches;
    leadsSinceReview += report.leadsPassed;
    earnedBurst += report.scans - report.rescans;
    long allowance = Math.min(burst, earnedBurst) + scans / SCANS_PER_ALLOWANCE;
    if (debt > (double) allowance) {
      verdict = Verdict.WASTEFUL;
    } else if (unseenScans > MOST_UNSEEN_SCANS) {
      verdict = Verdict.BLIND;
    } else if (scansSinceReview >= SCANS_PER_REVIEW && verdict == Verdict.NONE) {
      review();
    }
    return (int)
        Math.max(LEAST_SCANS_PER_REPORT, Math.min(allowance, 2 * SCANS_PER_REVIEW) / threads);
  }

  private void review() {
    double perStep = (double) threads * scansSinceReview / batchesSinceReview;
    if (Math.min(perStep, scansSinceReview / leadsSinceReview) < LEAST_AT_ONCE) {
      verdict = Verdict.TOO_LITTLE_AT_ONCE;
    }
    scansSinceReview = 0;
    batchesSinceReview = 0;
    leadsSinceReview = 0;
  }
}
