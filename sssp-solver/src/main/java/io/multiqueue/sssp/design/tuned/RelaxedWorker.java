package io.multiqueue.sssp.design.tuned;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.Padded;
import io.multiqueue.internal.TopLock;
import io.multiqueue.sssp.engine.Aim;
import io.multiqueue.sssp.engine.BatchScan;
import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.Buckets;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.LabelArray;
import io.multiqueue.sssp.engine.Worker;
import org.jspecify.annotations.Nullable;

/**
 * One thread of a {@link RelaxedPhase}. It scans batches from a queue that no other thread touches,
 * and deals with the others by mail. What the mail holds is up to an {@link Owner} or a {@link
 * Sharer}.
 */
abstract class RelaxedWorker extends Padded implements Worker, BatchScan.Receiver {
  /**
   * The most entries in a batch. A batch is also at most a third of the queue, which bounds its
   * disorder.
   */
  static final int BATCH = 256;

  /** A batch spans at most so many buckets. */
  static final int SPAN = 8;

  /** Falling asleep writes a line that all share, so a worker first waits for mail so often. */
  private static final int TRIES_BEFORE_SLEEP = 16;

  final Buckets buckets;
  final LabelArray labels;
  final BucketQueue queue;
  final BatchScan scan;
  final Outbox outbox;
  final Peers peers;

  /** Has room for the vertices to which one call's offers give their first label. */
  final int[] reached;

  private final Aim aim;
  private final Mailboxes mail;
  private final @Nullable QueueObserver observer;
  private final Inbox inbox;
  private final Ledger ledger;
  private final long[] incoming = new long[2 * BATCH];
  private int held;
  private boolean isAwake;
  private int vainTries;

  /** The offers that it has sent since it woke, less those that it has received. */
  private long mailBalance;

  /** A worker that inherits a queue has been counted as awake. */
  RelaxedWorker(
      RelaxedPhase phase, int number, @Nullable BucketQueue inherited, Counters counters) {
    mail = phase.mail;
    aim = phase.search.newAim();
    buckets = phase.buckets;
    labels = phase.search.labels();
    observer = phase.search.observer();
    queue = inherited == null ? new BucketQueue(buckets) : inherited;
    isAwake = inherited != null;
    scan = BatchScan.of(phase.search, BATCH, counters, this);
    reached = new int[scan.mostOffers()];
    ledger = new Ledger(phase.watch, phase.search.network());
    inbox = new Inbox(mail.threads(), buckets.words());
    mail.open(number, inbox);
    outbox = new Outbox(mail, number);
    peers = new Peers(phase, number, outbox);
    peers.show(queue.firstBucket(), queue.size());
  }

  /** Takes what others have sent. */
  abstract void receiveMail(long[] words, int count);

  /** Returns whether it is too far ahead of the others to take a batch now. */
  abstract boolean mustWait();

  @Override
  public final int take() {
    do {
      if (ledger.isPhaseStopped()) {
        return IDLE;
      }
      readMail();
      long first = queue.firstBucket();
      peers.show(first, queue.size());
      if (!outbox.flush()) {
        return WAITING;
      }
      if (first == TopLock.EMPTY) {
        return awaitMail();
      }
      vainTries = 0;
      if (mustWait()) {
        return WAITING;
      }
      int taken = queue.take(scan.batch(), Math.min(BATCH, (queue.size() + 2) / 3), SPAN);
      buckets.reportDeleted(observer, scan.batch(), taken);
      peers.countBatch(taken, queue.firstBucket());
      ledger.countDeleted(taken, queue.size());
      held = scan.dropStale(taken);
    } while (held == 0);
    if (!ledger.spend(scan.liveArcs())) {
      insert(scan.batch(), held, 0);
      return IDLE;
    }
    return held;
  }

  @Override
  public final void scan() {
    scan.scan(held);
    ledger.countScans(held);
  }

  /**
   * Inserts an entry for each new label, and counts the first so many of {@link #reached} as new.
   */
  final void insert(long[] entries, int count, int newVertices) {
    aim.toEntries(entries, count);
    ledger.countInserted(count, reached, newVertices);
    queue.add(entries, count);
    buckets.reportInserted(observer, entries, 0, count);
  }

  /** Sends the offer or entry with this first and last word. */
  final void send(int thread, long first, long last) {
    outbox.send(thread, first, last);
    mailBalance++;
  }

  final void readMail() {
    if (!inbox.hasMail()) {
      return;
    }
    if (!isAwake) {
      mail.wake();
      isAwake = true;
    }
    for (int count = inbox.receive(incoming); count > 0; count = inbox.receive(incoming)) {
      mailBalance -= count;
      receiveMail(incoming, count);
    }
  }

  private int awaitMail() {
    if (++vainTries < TRIES_BEFORE_SLEEP) {
      return WAITING;
    }
    vainTries = 0;
    if (isAwake) {
      mail.sleep(mailBalance);
      mailBalance = 0;
      isAwake = false;
    }
    return mail.isOver() ? IDLE : WAITING;
  }

  /** Once all mail has been read: gives up its entries, and returns its part of the budget. */
  final long handBack(BucketQueue.Destination entries) {
    queue.moveTo(entries);
    return ledger.budget;
  }

  /** Returns 1 for the label of a vertex that is not reached, the only one that overflows. */
  static int oneIfUnreached(int label) {
    return (label + 1) >>> 31;
  }

  static int oneIfUnreached(long label) {
    return (int) ((label + 1) >>> 63);
  }
}
