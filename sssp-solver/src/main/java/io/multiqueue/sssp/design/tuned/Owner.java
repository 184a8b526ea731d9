package io.multiqueue.sssp.design.tuned;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.Padded;
import io.multiqueue.internal.TopLock;
import io.multiqueue.sssp.engine.BatchScan;
import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.Buckets;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.LabelArray;
import io.multiqueue.sssp.engine.Regions;
import io.multiqueue.sssp.engine.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The worker that owns some of the vertices. It alone reads and writes their labels, so it needs no
 * compare-and-set, and its queue is private. An offer to another owner goes by mail, unchecked.
 */
final class Owner extends Padded implements Worker, BatchScan.Receiver {
  /**
   * The most entries in a batch. A batch is also at most half of the queue, which bounds its
   * disorder.
   */
  private static final int BATCH = 256;

  /** Mail moves cache lines, so two owners let it wait for so many scans. More owners wait less. */
  private static final int SCANS_PER_MAIL = 512;

  /**
   * An owner waits until it may go so many buckets on, since a short step makes a small, dear
   * batch.
   */
  private static final int LEAST_STEP = Horizon.LEAD / 4;

  private final int number;
  private final OwnedPhase phase;
  private final Regions regions;
  private final Mailboxes mail;
  private final Buckets buckets;
  private final LabelArray labels;
  private final @Nullable QueueObserver observer;
  private final BucketQueue queue;
  private final Outbox outbox;
  private final BatchScan scan;
  private final Counters counters;
  private final ScanReport report;
  private final int scansPerMail;

  /** The slowest owner's first bucket, when this one last looked. */
  private long slowestBucket;

  private int held;
  private int scansUntilMail;

  Owner(OwnedPhase phase, int number, Counters counters) {
    this.phase = phase;
    this.number = number;
    this.counters = counters;
    regions = phase.regions;
    mail = phase.mail;
    buckets = phase.buckets;
    labels = phase.search.labels();
    observer = phase.search.observer();
    queue = phase.queues[number];
    report = new ScanReport(phase.watch);
    int owners = regions.owners();
    scansPerMail = 4 * SCANS_PER_MAIL / owners / owners;
    outbox = new Outbox(mail, buckets, owners);
    scan = BatchScan.of(phase.search, BATCH, counters, this);
    if (owners > 1) {
      scan.readOnlyLabelsOf(number, regions);
    }
  }

  @Override
  public int take() {
    do {
      long first = queue.firstBucket();
      if (scansUntilMail <= 0
          || first == TopLock.EMPTY
          || room(first) < LEAST_STEP
          || phase.isStopped()) {
        first = exchangeMail();
        if (phase.isStopped()) {
          return IDLE;
        }
        if (first == TopLock.EMPTY) {
          mail.sleep(number);
          return mail.isOver() ? IDLE : WAITING;
        }
        if (room(first) < 2 * LEAST_STEP) {
          slowestBucket = phase.horizon.update(first, report);
        }
        if (room(first) < LEAST_STEP) {
          return WAITING;
        }
      }
      int taken =
          queue.take(
              scan.batch(),
              Math.min(BATCH, (queue.size() + 1) / 2),
              Math.min(Horizon.LEAD, room(first)));
      buckets.reportDeleted(observer, scan.batch(), taken);

      held = scan.dropStale(taken);
    } while (held == 0);
    return held;
  }

  /** Returns how many buckets lie between this one and the horizon. */
  private long room(long bucket) {
    return regions.owners() == 1
        ? Horizon.LEAD
        : Horizon.LEAD - Math.max(0, bucket - slowestBucket);
  }

  @Override
  public void scan() {
    scan.scan(held);
    scansUntilMail -= held;
    report.countBatch(scan, held);
  }

  /** Sends and receives, and then shows and returns the first bucket. */
  private long exchangeMail() {
    scansUntilMail = scansPerMail;
    outbox.send();
    readMail();
    long first = queue.firstBucket();
    mail.showFirstBucket(number, first);
    return first;
  }

  void readMail() {
    Mailboxes.Message message = mail.receive(number);
    while (message != null) {
      int offers = message.length / buckets.words();
      counters.countHandoffs(offers);
      receive(message.words, offers);
      Mailboxes.Message earlier = message.next;
      outbox.recycle(message);
      message = earlier;
    }
  }

  /**
   * Turns the offers that lower an own label into entries, in place, and posts those for others.
   */
  @Override
  public void receive(long[] offers, int count) {
    int entries = labels.isNarrow() ? applyNarrow(offers, count) : applyWide(offers, count);
    queue.add(offers, entries);

    buckets.reportInserted(observer, offers, 0, entries);
  }

  private int applyNarrow(long[] offers, int count) {
    int[] narrow = labels.narrow;
    int entries = 0;
    for (int i = 0; i < count; i++) {
      long offer = offers[i];
      int vertex = (int) offer;
      int owner = regions.ownerOf(vertex);
      if (owner != number) {
        outbox.add(owner, offer);
        continue;
      }
      int known = narrow[vertex];
      int gain = (int) (offer >>> 32) - known;
      narrow[vertex] = known + (gain & (gain >> 31));
      offers[entries] = offer;
      entries += gain >>> 31;
    }
    return entries;
  }

  private int applyWide(long[] offers, int count) {
    long[] wide = labels.wide;
    int entries = 0;
    for (int i = 0; i < count; i++) {
      long offer = offers[2 * i];
      int vertex = (int) offers[2 * i + 1];
      int owner = regions.ownerOf(vertex);
      if (owner != number) {
        outbox.add(owner, offer);
        outbox.add(owner, vertex);
        continue;
      }
      long known = wide[vertex];
      long gain = offer - known;
      wide[vertex] = known + (gain & (gain >> 63));
      offers[2 * entries] = offer;
      offers[2 * entries + 1] = vertex;
      entries += (int) (gain >>> 63);
    }
    return entries;
  }
}
