package io.multiqueue.sssp.design.tuned;

import io.multiqueue.internal.Padded;
import java.util.concurrent.atomic.AtomicLong;

/** The last bucket that any owner may scan: a fixed lead ahead of the slowest owner's first. */
final class Horizon extends Padded {
  /** The lead, in buckets. */
  static final int LEAD = 16;

  private final Mailboxes mail;
  private final int owners;
  private final AtomicLong slowestBucket = new AtomicLong(-LEAD);
  private volatile int slowestOwner;

  Horizon(Mailboxes mail, int owners) {
    this.mail = mail;
    this.owners = owners;
  }

  /**
   * Moves the horizon if it can, and returns the slowest owner's first bucket. Looking at all
   * owners is dear, so that waits until the one that was slowest last time has moved on.
   *
   * @param ownFirst the caller's first bucket, which is not empty
   */
  long update(long ownFirst, ScanReport report) {
    long known = slowestBucket.get();
    if (mail.firstBucket(slowestOwner) <= known) {
      return known;
    }
    long least = ownFirst;
    int slowest = slowestOwner;
    for (int owner = 0; owner < owners; owner++) {
      long first = mail.firstBucket(owner);
      if (first <= least) {
        least = first;
        slowest = owner;
      }
    }
    slowestOwner = slowest;
    if (least > known && slowestBucket.compareAndSet(known, least)) {
      report.leadsPassed += Math.min(1, ((double) least - (double) known) / LEAD);
    }
    return Math.max(known, least);
  }
}
