package io.multiqueue.sssp.design;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.Rng;
import io.multiqueue.plugin.RelaxedQueue;
import io.multiqueue.sssp.engine.EntryQueue;
import io.multiqueue.sssp.engine.Pulse;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's queue, watched for entries that it loses, doubles or alters.
 *
 * <p>The watch adds no shared write, so that the queue's time stays its own. Each thread counts its
 * insertions before it makes them and its deletions afterwards, and keeps a sum of the entries'
 * hashes. An audit reads all deletions and then all insertions. More deletions mean a doubled
 * entry, and equal counts an empty queue. An entry is lost if every thread has polled in vain for
 * long while the counts stood still. At the end, the hashes must cancel.
 */
final class AuditedQueue implements EntryQueue {
  private static final int DELETIONS_PER_AUDIT = 4096;
  private static final int FAILED_POLLS_PER_AUDIT = 64;

  /** So many failed polls, over all threads, show that an entry is lost. */
  private static final int PATIENCE = 1 << 20;

  private static final String NOT_IN_THE_QUEUE =
      "returned an entry twice, or one that was never inserted";

  private final String engine;
  private final RelaxedQueue queue;
  private final long valueLimit;
  private final Access[] handles;

  /** Watches a queue whose values are from 0 to just under {@code valueLimit}. */
  AuditedQueue(
      String engine,
      RelaxedQueue queue,
      int threads,
      long valueLimit,
      @Nullable QueueObserver observer) {
    this.engine = engine;
    this.queue = queue;
    this.valueLimit = valueLimit;
    handles = new Access[threads];
    Arrays.setAll(handles, thread -> new Access(thread, observer));
  }

  @Override
  public EntryQueue.Handle handle(int thread) {
    return handles[thread];
  }

  @Override
  public boolean isEmpty() {
    return audit().missing() == 0;
  }

  @Override
  public void finish() {
    if (checkedAudit().missing() != 0
        || Stream.of(handles).mapToLong(one -> one.hashSum).sum() != 0) {
      throw new QueueFault(engine, NOT_IN_THE_QUEUE, null);
    }
  }

  private record Audit(long insertions, long deletions) {
    long missing() {
      return insertions - deletions;
    }
  }

  private Audit audit() {
    long deletions = 0;
    for (Access handle : handles) {
      deletions += handle.deletions.get();
    }
    long insertions = 0;
    for (Access handle : handles) {
      insertions += handle.insertions.get();
    }
    return new Audit(insertions, deletions);
  }

  private Audit checkedAudit() {
    Audit audit = audit();
    if (audit.missing() < 0) {
      throw new QueueFault(engine, NOT_IN_THE_QUEUE, null);
    }
    return audit;
  }

  private final class Access extends EntryQueue.ObservedHandle {
    private final int thread;
    private final AtomicLong insertions = new AtomicLong();
    private final AtomicLong deletions = new AtomicLong();
    private final Pulse.Beats beats = Pulse.newBeats();
    private long hashSum;
    private int failedPolls;
    private @Nullable Audit lastAudit;

    /** The counts at which this thread ran out of patience. */
    private volatile @Nullable Audit gaveUpAt;

    Access(int thread, @Nullable QueueObserver observer) {
      super(observer);
      this.thread = thread;
    }

    @Override
    public void insert(long key, long value) {
      reportInserted(key, value);
      insertions.setRelease(insertions.getPlain() + 1);
      hashSum += hash(key, value);
      try {
        queue.insert(thread, key, value);
      } catch (Throwable thrown) {
        throw QueueFault.threw(engine, "insert", thrown);
      }
      beats.beat();
    }

    @Override
    public boolean poll() {
      RelaxedQueue.Entry entry;
      try {
        entry = queue.poll(thread);
      } catch (Throwable thrown) {
        throw QueueFault.threw(engine, "poll", thrown);
      }
      if (entry == null) {
        return false;
      }
      if (entry.key() < 0 || entry.value() < 0 || entry.value() >= valueLimit) {
        throw notInTheQueue(entry, null);
      }
      beats.beat();
      hashSum -= hash(entry.key(), entry.value());
      deletions.setRelease(deletions.getPlain() + 1);
      if (deletions.getPlain() % DELETIONS_PER_AUDIT == 0) {
        checkedAudit();
      }
      try {
        return deliver(entry.key(), entry.value());
      } catch (IllegalStateException unknownToTheRankMeter) {
        throw notInTheQueue(entry, unknownToTheRankMeter);
      }
    }

    private QueueFault notInTheQueue(RelaxedQueue.Entry entry, @Nullable Throwable cause) {
      return new QueueFault(
          engine, NOT_IN_THE_QUEUE + ": key " + entry.key() + ", value " + entry.value(), cause);
    }

    @Override
    public boolean mayIdle() {
      if (++failedPolls % FAILED_POLLS_PER_AUDIT != 0) {
        return false;
      }
      Audit audit = checkedAudit();
      if (audit.missing() == 0) {
        return true;
      }
      if (!audit.equals(lastAudit)) {
        lastAudit = audit;
        failedPolls = 0;
      } else if (failedPolls >= PATIENCE / handles.length) {
        giveUp(audit);
      }
      return false;
    }

    private void giveUp(Audit audit) {
      gaveUpAt = audit;
      if (Stream.of(handles).allMatch(handle -> audit.equals(handle.gaveUpAt))) {
        throw new QueueFault(
            engine,
            "lost "
                + audit.missing()
                + " of "
                + audit.insertions()
                + " entries: over a million further polls, by all threads, returned nothing",
            null);
      }
    }

    private static long hash(long key, long value) {
      return Rng.hash(Rng.hash(key + 1) + value);
    }
  }
}
