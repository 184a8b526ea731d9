package io.multiqueue.sssp.design;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Padded;
import io.multiqueue.internal.TopLock;
import io.multiqueue.sssp.engine.Aim;
import io.multiqueue.sssp.engine.BatchWorker;
import io.multiqueue.sssp.engine.BucketQueue;
import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Buckets;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Hoard;
import io.multiqueue.sssp.engine.Labels;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Search;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Team;
import io.multiqueue.sssp.engine.Worker;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Δ-stepping (Meyer and Sanders, 2003): all threads empty one bucket of width Δ before any goes on
 * to the next.
 *
 * <p>Each thread keeps the entries that it makes in buckets of its own. A step has two barriers. At
 * the first, the threads agree on the least bucket that anyone holds. Each puts its part of that
 * bucket on offer. After the second barrier each takes batches from its own offer, whose vertices
 * are likely in its cache, and then from the others', until all are empty.
 *
 * <p>Ours departs from the paper as GAP's program does, so that the two can be compared. Light and
 * heavy arcs are relaxed together. And a thread scans what it has itself added to the current
 * bucket without waiting for the next step, as long as that is little; GAP calls this bucket
 * fusion.
 */
final class DeltaStepping extends Design {
  /** From so many entries on, a thread shares its part of the current bucket. GAP uses the same. */
  private static final int FUSION_LIMIT = 1000;

  DeltaStepping() {
    super("delta", /* onlyKind= */ null);
  }

  @Override
  public List<Parameter.Default> defaults(int threads) {
    return List.of(Parameter.DELTA.byDefault(Parameter.BY_GRAPH), Parameter.BATCH.byDefault(64));
  }

  /** Each bucket costs two barriers, so wider buckets than the sampled ones pay. */
  @Override
  public Settings fit(Settings settings, Network network) {
    return BucketWidth.fit(settings, network, 4);
  }

  @Override
  public boolean takesNarrowLabels() {
    return true;
  }

  @Override
  public Counters solve(Search search) throws InterruptedException {
    return search.run(new Shared(search));
  }

  /**
   * The barrier, whose even phases end in the agreement on a bucket. It ends when none is needed.
   */
  private static final class Shared extends Phaser implements Team {
    final Search search;
    final Buckets buckets;
    final Hoard hoard;
    private final Aim aim;
    final Queue<Offer> offers = new ConcurrentLinkedQueue<>();
    private final AtomicLong leastProposed = new AtomicLong(TopLock.EMPTY);

    /** Written as a phase ends, which happens-before a thread sees the next phase. */
    long agreedBucket;

    Shared(Search search) {
      super(search.settings().threads());
      this.search = search;
      hoard = new Hoard(search.network());
      aim = search.newAim();
      buckets = search.buckets(search.settings().value(Parameter.DELTA));
    }

    void propose(long bucket) {
      if (bucket < leastProposed.get()) {
        leastProposed.accumulateAndGet(bucket, Math::min);
      }
    }

    @Override
    protected boolean onAdvance(int phase, int parties) {
      if (phase % 2 == 0) {
        agreedBucket = leastProposed.getAndSet(TopLock.EMPTY);
      }
      long limit = aim.limit();
      return agreedBucket == TopLock.EMPTY
          || (limit != Labels.UNREACHED && agreedBucket > buckets.ofKey(limit));
    }

    @Override
    public Worker worker(int number, Counters counters) {
      return new Access(this, number, counters);
    }

    @Override
    public boolean hasWork() {
      return !isTerminated();
    }

    @Override
    public int barriersOpened() {
      return getPhase();
    }
  }

  /**
   * One thread's part of the current bucket. It is filled between the barriers, and emptied after
   * them.
   */
  private static final class Offer extends Padded {
    private final AtomicInteger claimedWords = new AtomicInteger();
    private long[] entries = {};
    private int words;

    void clear() {
      words = 0;
      claimedWords.set(0);
    }

    void add(long[] batch, int batchWords) {
      if (words + batchWords > entries.length) {
        entries = Arrays.copyOf(entries, Math.multiplyExact(2, words + batchWords));
      }
      System.arraycopy(batch, 0, entries, words, batchWords);
      words += batchWords;
    }

    /** Fills the batch as far as it can, and returns with how many words. */
    int take(long[] batch) {
      int from = claimedWords.get() < words ? claimedWords.getAndAdd(batch.length) : words;
      int length = Math.min(batch.length, words - from);
      if (length <= 0) {
        return 0;
      }
      System.arraycopy(entries, from, batch, 0, length);
      return length;
    }
  }

  private enum Stage {
    SCANNING,
    AGREEING,
    OFFERING
  }

  private static final class Access extends BatchWorker {
    private final Shared shared;
    private final Buckets buckets;
    private final @Nullable QueueObserver observer;
    private final BucketQueue own;
    private final Offer ownOffer = new Offer();
    private final int batchSize;
    private Stage stage = Stage.SCANNING;
    private long currentBucket;
    private int arrivedInPhase;

    Access(Shared shared, int number, Counters counters) {
      super(
          shared.search,
          shared.hoard,
          number == 0,
          shared.search.settings().whole(Parameter.BATCH),
          counters);
      this.shared = shared;
      buckets = shared.buckets;
      observer = shared.search.observer();
      own = new BucketQueue(buckets);
      batchSize = shared.search.settings().whole(Parameter.BATCH);
    }

    @Override
    protected int exchange(long[] newEntries, int count, long[] batch) {
      leave(newEntries, count);
      while (true) {
        if (stage == Stage.SCANNING) {
          int taken = nextBatch(batch);
          if (taken > 0) {
            buckets.reportDeleted(observer, batch, taken);
            return taken;
          }
          shared.propose(own.firstBucket());
          arrive(Stage.AGREEING);
        }
        int phase = shared.getPhase();
        if (phase < 0 || phase == arrivedInPhase) {
          return phase < 0 ? IDLE : WAITING;
        }
        if (stage == Stage.AGREEING) {
          currentBucket = shared.agreedBucket;
          offerCurrentBucket(batch);
          arrive(Stage.OFFERING);
        } else {
          stage = Stage.SCANNING;
        }
      }
    }

    @Override
    protected int takeAny(long[] batch) {
      int taken = own.take(batch, batchSize, Long.MAX_VALUE);
      buckets.reportDeleted(observer, batch, taken);
      return taken;
    }

    private void arrive(Stage next) {
      stage = next;
      arrivedInPhase = shared.arrive();
    }

    private int nextBatch(long[] batch) {
      int words = ownOffer.take(batch);
      while (words == 0) {
        Offer other = shared.offers.peek();
        if (other == null) {
          break;
        }
        words = other.take(batch);
        if (words == 0) {
          shared.offers.remove(other);
        }
      }
      if (words > 0) {
        return words / buckets.words();
      }
      boolean fuse = own.firstBucket() == currentBucket && !own.firstBucketHolds(FUSION_LIMIT);
      return fuse ? own.take(batch, batchSize, /* span= */ 0) : 0;
    }

    private void offerCurrentBucket(long[] scratch) {
      if (own.firstBucket() == currentBucket) {
        ownOffer.clear();
        while (own.firstBucket() == currentBucket) {
          ownOffer.add(scratch, own.take(scratch, batchSize, /* span= */ 0) * buckets.words());
        }
        shared.offers.add(ownOffer);
      }
    }

    @Override
    protected void leave(long[] newEntries, int count) {
      own.add(newEntries, count);
      buckets.reportInserted(observer, newEntries, 0, count);
    }
  }
}
