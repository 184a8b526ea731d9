package io.multiqueue.sssp.design.tuned;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Padded;

/**
 * What a thread has done since it last reported to the {@link Watch}, and its part of the {@link
 * ArcBudget}.
 */
final class Ledger extends Padded {
  /** A report moves shared cache lines, so they become rare unless the thread is in debt. */
  private static final int MOST_SCANS_PER_REPORT = 2048;

  private final Watch watch;
  private final Network network;

  // These are copied from the watch, whose cache line every report writes.
  private final Watch.Signal signal;
  private final double firstScansDue;

  private int scansToReport = 32;
  private double debtToReport = Watch.LEAST_DEBT_PER_REPORT;

  int scans;
  int batches;
  long deleted;

  /** The vertices that got their first label. */
  long reached;

  /** The entries that it made, less those that it deleted. */
  long growth;

  /** The length of its queue, summed over the batches. */
  long lengths;

  /** The arcs that it may still relax. */
  long budget;

  Ledger(Watch watch, Network network) {
    this.watch = watch;
    this.network = network;
    signal = watch.signal;
    firstScansDue = 1 - watch.limits.repeats();
  }

  boolean isPhaseStopped() {
    return signal.verdict != Watch.Verdict.NONE;
  }

  /** Returns by how much its repeated scans have passed the share that is tolerated. */
  double debt() {
    return firstScansDue * scans - (double) reached;
  }

  /** Counts new entries, of which some were the first for these vertices. */
  void countInserted(int entries, int[] newVertices, int newCount) {
    long earned = 0;
    for (int i = 0; i < newCount; i++) {
      earned += ArcBudget.earnedBy(network, newVertices[i]);
    }
    budget += earned;
    reached += newCount;
    growth += entries;
  }

  /** Counts a batch as it leaves a queue of this length. */
  void countDeleted(int entries, int queueLength) {
    lengths += queueLength;
    growth -= entries;
    deleted += entries;
    batches++;
  }

  /** Pays for so many relaxations, or else ends the phase and returns false. */
  boolean spend(long arcs) {
    if (arcs > budget) {
      budget += watch.lend(arcs - budget);
      if (arcs > budget) {
        return false;
      }
    }
    budget -= arcs;
    return true;
  }

  /** Counts scans, and reports if that is due. */
  void countScans(int count) {
    scans += count;

    if (scans >= scansToReport || debt() > debtToReport) {
      debtToReport = watch.report(this);
      scansToReport = Math.min(2 * scansToReport, MOST_SCANS_PER_REPORT);
      scans = 0;
      batches = 0;
      deleted = 0;
      reached = 0;
      growth = 0;
      lengths = 0;
    }
  }
}
