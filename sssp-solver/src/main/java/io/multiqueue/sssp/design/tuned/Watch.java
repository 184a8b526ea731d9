package io.multiqueue.sssp.design.tuned;

import io.multiqueue.internal.Padded;

/**
 * Decides, from the threads' reports, when a relaxed phase no longer pays. It also keeps what they
 * can spare of the {@link ArcBudget}.
 *
 * <p><b>Waste.</b> Each vertex that is reached pays for one scan, and a share of the scans may be
 * repeats. What goes beyond that is a debt, and the phase ends when the debt passes an allowance
 * for bursts. Credit is kept only for entries that still wait, or an easy first half of a graph
 * would pay for a hard second.
 *
 * <p><b>Too little at once.</b> A batch has a fixed cost, which a few scans do not earn. That
 * happens where the frontier is tiny, or the buckets are too narrow.
 */
final class Watch extends Padded {
  /** Why a phase should end. A later one overrules an earlier one, which it may have caused. */
  enum Verdict {
    NONE,
    TIME_FOR_MORE_THREADS,
    TOO_LITTLE_AT_ONCE,
    WASTEFUL,
    STALLED
  }

  /**
   * What a phase may do.
   *
   * @param repeats the share of its scans that may be repeats
   * @param burst by how many repeats it may exceed that at first
   * @param scans after which it ends so that more threads can be tried
   */
  record Limits(double repeats, long burst, long scans) {}

  static final int LEAST_DEBT_PER_REPORT = 16;

  /** The allowance grows by one for so many scans of this phase. */
  private static final int SCANS_PER_ALLOWANCE = 32;

  private static final int ENTRIES_PER_REVIEW = 2048;
  private static final int LEAST_AT_ONCE = 8;

  /** So many deletions count as one more scan, since a full batch of stale entries pays too. */
  private static final int DELETIONS_PER_SCAN = 16;

  private final int threads;
  final Limits limits;
  final Signal signal = new PaddedSignal();
  private long scans;
  private long reached;

  /** A burst counts only as far as vertices have earned it: the source may reach very few. */
  private final long earlierCredit;

  private long entries;
  private double debt;
  private long spareBudget;
  private long deletedSinceReview;
  private int scansSinceReview;
  private int batchesSinceReview;
  private long lengthsSinceReview;

  /**
   * Starts to watch a phase.
   *
   * @param entries those in the queue at its start
   * @param earlierCredit the first scans of the phases before, less their repeats
   */
  Watch(int threads, Limits limits, int entries, long budget, long earlierCredit) {
    this.threads = threads;
    this.limits = limits;
    this.entries = entries;
    this.earlierCredit = Math.max(0, earlierCredit);
    debt = -entries;
    spareBudget = budget;
  }

  Verdict verdict() {
    return signal.verdict;
  }

  synchronized void stop(Verdict verdict) {
    if (verdict.compareTo(signal.verdict) > 0) {
      signal.verdict = verdict;
    }
  }

  /** Returns the reported scans beyond one for each vertex that was reached. */
  synchronized long repeats() {
    return Math.max(0, scans - reached);
  }

  synchronized long spareBudget() {
    return spareBudget;
  }

  /** Returns at least so much of the spare budget; or else nothing, and then the phase ends. */
  synchronized long lend(long arcs) {
    if (arcs > spareBudget) {
      stop(Verdict.WASTEFUL);
      return 0;
    }
    long lent = arcs + (spareBudget - arcs) / threads;
    spareBudget -= lent;
    return lent;
  }

  /** Takes a report, and returns at what debt of its own the thread should make its next. */
  synchronized double report(Ledger ledger) {
    long spare = ledger.budget / 2;
    ledger.budget -= spare;
    spareBudget += spare;
    scans += ledger.scans;
    reached += ledger.reached;
    entries += ledger.growth;
    debt = Math.max(debt + ledger.debt(), (double) -Math.max(0, entries));
    deletedSinceReview += ledger.deleted;
    scansSinceReview += ledger.scans;
    batchesSinceReview += ledger.batches;
    lengthsSinceReview += ledger.lengths;
    long allowance =
        Math.min(limits.burst(), earlierCredit + reached) + scans / SCANS_PER_ALLOWANCE;
    if (debt > (double) allowance) {
      stop(Verdict.WASTEFUL);
    } else if (scans > limits.scans()) {
      stop(Verdict.TIME_FOR_MORE_THREADS);
    } else if (deletedSinceReview >= ENTRIES_PER_REVIEW) {
      review();
    }
    return Math.max(LEAST_DEBT_PER_REPORT, ((double) allowance - Math.max(0, debt)) / threads);
  }

  private void review() {
    double work = scansSinceReview + (double) deletedSinceReview / DELETIONS_PER_SCAN;
    double batch = work / batchesSinceReview;
    double ownLength = 1 + (double) lengthsSinceReview / batchesSinceReview;
    double working = Math.max(1, Math.min(threads, (double) entries / ownLength));
    if (batch * working < LEAST_AT_ONCE) {
      stop(Verdict.TOO_LITTLE_AT_ONCE);
    }
    deletedSinceReview = 0;
    scansSinceReview = 0;
    batchesSinceReview = 0;
    lengthsSinceReview = 0;
  }

  /** Every batch reads the verdict, so it has a cache line that no report writes. */
  static class Signal extends Padded {
    volatile Verdict verdict = Verdict.NONE;
  }

  @SuppressWarnings("unused")
  private static final class PaddedSignal extends Signal {
    private long q0, q1, q2, q3, q4, q5, q6, q7;
  }
}
