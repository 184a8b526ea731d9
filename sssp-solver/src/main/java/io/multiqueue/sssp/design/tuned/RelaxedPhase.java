package io.multiqueue.sssp.design.tuned;

import io.multiqueue.QueueObserver;
import io.multiqueue.sssp.engine.Aim;
import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.Buckets;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.ExactQueue;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Team;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Threads at work with one bucket width, until the solve is done or the {@link Watch} stops them.
 */
final class RelaxedPhase implements Team, BucketQueue.Destination {
  private static final int DEALT_AT_ONCE = 4096;
  private static final long LEAST_TOLERATED_NANOS = 1_000_000;

  /** About a quarter of the time that an arc takes. */
  private static final long TOLERATED_NANOS_PER_ARC = 4;

  final Search search;
  final Buckets buckets;

  final Watch watch;
  final Mailboxes mail;
  final Board board;

  /** Null if the threads share the labels. */
  private final @Nullable Regions regions;

  /** The entries from the phase before. Any thread may scan one, whoever owns its vertex. */
  private final @Nullable BucketQueue[] inherited;

  private final @Nullable RelaxedWorker[] workers;
  private final long[] entry = new long[2];
  private int adopted;
  private long budgetLeft;

  RelaxedPhase(Search search, int threads, @Nullable Regions regions, double width, Watch watch) {
    this.search = search;
    this.regions = regions;
    this.watch = watch;
    buckets = search.buckets(width);
    mail = new Mailboxes(threads);
    board = new Board(threads);
    inherited = new BucketQueue[threads];
    workers = new RelaxedWorker[threads];
  }

  /** Takes the entries out of the queue, works on them, and puts back what is left. */
  Counters run(ExactQueue entries) throws InterruptedException {
    entries.moveTo(this);
    for (int number = 0; number < inherited.length; number++) {
      BucketQueue queue = inherited[number];
      if (queue != null) {
        mail.wake();
        board.showAbsent(number, queue.firstBucket());
      }
    }
    Counters counters = search.run(this);
    if (!mail.isOver()) {
      handBack(entries, counters);
    }
    return counters;
  }

  @Override
  public void adopt(long key, int vertex) {
    // Owners spread out by themselves. For sharers, a long queue is dealt out.
    int number = regions == null ? adopted++ / DEALT_AT_ONCE % workers.length : 0;
    BucketQueue queue = inherited[number];
    if (queue == null) {
      queue = new BucketQueue(buckets);
      inherited[number] = queue;
    }
    buckets.set(entry, 0, key, vertex);
    queue.add(entry, 1);
  }

  /** All threads have ended, so the caller can act for each worker. */
  private void handBack(ExactQueue entries, Counters counters) {
    List<RelaxedWorker> all = new ArrayList<>();
    for (int number = 0; number < workers.length; number++) {
      RelaxedWorker worker = workers[number];
      all.add(worker == null ? worker(number, counters) : worker);
    }
    for (boolean delivered = false; !delivered; ) {
      delivered = true;
      for (RelaxedWorker worker : all) {
        delivered &= worker.outbox.flush();
      }
      for (RelaxedWorker worker : all) {
        worker.readMail();
      }
    }
    budgetLeft = watch.spareBudget();
    for (RelaxedWorker worker : all) {
      budgetLeft += worker.handBack(new LiveOnly(entries, counters));
    }
  }

  /** Passes entries on unless they are stale, as most are after a wasteful phase. */
  private final class LiveOnly implements BucketQueue.Destination {
    private final Aim aim = search.newAim();
    private final ExactQueue entries;
    private final Counters counters;

    LiveOnly(ExactQueue entries, Counters counters) {
      this.entries = entries;
      this.counters = counters;
    }

    @Override
    public void adopt(long key, int vertex) {
      QueueObserver observer = search.observer();
      if (aim.labelOf(key, vertex) != Aim.STALE) {
        entries.adopt(key, vertex);
        return;
      }
      counters.countStalePop();
      if (observer != null) {
        observer.deleted(key, vertex);
      }
    }
  }

  /** Returns what is left of the {@link ArcBudget} after a phase that was stopped. */
  long budgetLeft() {
    return budgetLeft;
  }

  @Override
  public RelaxedWorker worker(int number, Counters counters) {
    RelaxedWorker worker =
        regions == null
            ? new Sharer(this, number, inherited[number], counters)
            : new Owner(this, regions, number, inherited[number], counters);
    workers[number] = worker;
    return worker;
  }

  @Override
  public boolean hasWork() {
    return !mail.isOver() && watch.verdict() == Watch.Verdict.NONE;
  }

  /** A compiler or a collector takes a core now and then, which a long solve can sit out. */
  @Override
  public long toleratedAbsenceNanos() {
    return LEAST_TOLERATED_NANOS
        + TOLERATED_NANOS_PER_ARC * search.network().arcCount() / workers.length;
  }

  @Override
  public void threadStalls() {
    if (workers.length > 1) {
      watch.stop(Watch.Verdict.STALLED);
    }
  }

  @Override
  public int threadsWanted() {
    return workers.length;
  }
}
