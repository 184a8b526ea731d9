package io.multiqueue.sssp.design.tuned;

import io.multiqueue.internal.Padded;
import io.multiqueue.sssp.engine.BatchScan;

/** What a thread has done since it last reported to the {@link Watch}. */
final class ScanReport extends Padded {
  private final Watch watch;
  private final Rescans sample;
  private int scansUntilReport = Watch.LEAST_SCANS_PER_REPORT;

  int scans;
  int rescans;
  int batches;

  /** The scans as the sample estimates them. */
  int representedScans;

  /** By how many times its lead this thread has moved the horizon. */
  double leadsPassed;

  ScanReport(Watch watch) {
    this.watch = watch;
    sample = watch.sample();
  }

  /** Counts the first {@code count} entries of a batch as scanned, and reports if that is due. */
  void countBatch(BatchScan batch, int count) {
    sample.count(batch, count, this);
    scans += count;
    batches++;
    if (scans >= scansUntilReport) {
      scansUntilReport = watch.report(this);
      scans = 0;
      rescans = 0;
      representedScans = 0;
      batches = 0;
      leadsPassed = 0;
    }
  }
}
