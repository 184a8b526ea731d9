package io.multiqueue.sssp.design.tuned;

import io.multiqueue.internal.Padded;
import io.multiqueue.internal.Rng;
import io.multiqueue.internal.TopLock;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;

/**
 * One thread's dealings with the {@link Board}. It never looks at all the others, since each look
 * moves a cache line. A random one sets its pace, and c random ones compete for its spare work.
 */
final class Peers extends Padded {
  static final int NOBODY = -1;

  /** Keeping a region saves mail. So another owner must have so many fewer entries to get it. */
  private static final int HOME_ADVANTAGE = 16;

  /** Few threads have little to gain from a thin frontier, and add this advantage between them. */
  private static final int ADVANTAGE_OF_FEW = 64;

  /** The entries that a new region is expected to bring soon. */
  private static final int PROMISE_OF_A_REGION = 8;

  private final Board board;
  private final Outbox outbox;
  private final int number;
  private final int threads;
  private final double choices;
  private final Rng random;
  private final int[] candidates;
  private long firstBucket = TopLock.EMPTY;
  private int length = -1;
  private long lastSpan;

  /** What recent regions will add to its load, or to that of those who got them. It fades. */
  private int promised;

  private int entriesSinceLook;
  private long bucketAtLook;
  private int pacemaker = NOBODY;

  @SuppressWarnings("unused")
  private long loaded;

  Peers(RelaxedPhase phase, int number, Outbox outbox) {
    this.outbox = outbox;
    this.number = number;
    board = phase.board;
    threads = phase.threadsWanted();
    Settings settings = phase.search.settings();
    choices = Math.min(settings.value(Parameter.CHOICES), threads - 1);
    random = new Rng(settings.seed(), number);
    candidates = new int[(int) choices + 1];
  }

  /** Shows the state of the thread's queue. */
  void show(long bucket, int queueLength) {
    if (bucket != firstBucket || queueLength != length) {
      firstBucket = bucket;
      length = queueLength;
      promised = queueLength == 0 ? 0 : promised;
      board.show(number, bucket, Math.max(0, length + promised));
    }
  }

  /** Hears of a batch of so many entries, after which the queue begins at this bucket. */
  void countBatch(int entries, long nextBucket) {
    entriesSinceLook += entries;
    lastSpan = Math.min(RelaxedWorker.SPAN, nextBucket - firstBucket);
    promised = promised * 3 / 4;
  }

  /** Returns by how many buckets the last batch moved the queue on. */
  long lastSpan() {
    return lastSpan;
  }

  /**
   * Draws a pacemaker and returns true, if so many entries or buckets have passed since the last.
   */
  boolean lookIfDue(int entries, int buckets) {
    if (threads == 1 || (entriesSinceLook < entries && firstBucket - bucketAtLook < buckets)) {
      return false;
    }
    entriesSinceLook = 0;
    bucketAtLook = firstBucket;
    pacemaker = drawOther();
    return true;
  }

  /** Returns whether the pacemaker is more than so many buckets behind, and else lets it go. */
  boolean isTooFarAhead(long lead) {
    if (pacemaker == NOBODY) {
      return false;
    }
    long theirs = board.firstBucket(pacemaker);
    // A thread that has lost its core with an empty queue shows no lag, but reads no mail.
    if (theirs == TopLock.EMPTY ? outbox.isUnreadBy(pacemaker) : firstBucket - theirs > lead) {
      return true;
    }
    pacemaker = NOBODY;
    return false;
  }

  /**
   * Returns the furthest ahead of c others, if that is by more than so many buckets and it has read
   * what this thread sent before; else {@link #NOBODY}.
   */
  int findLeader(long lead) {
    int leader = NOBODY;
    long furthest = firstBucket + lead;
    for (int i = 0, count = drawCandidates(); i < count; i++) {
      long theirs = board.firstBucket(candidates[i]);
      if (theirs > furthest
          && board.isPresent(candidates[i])
          && !outbox.isUnreadBy(candidates[i])) {
        furthest = theirs;
        leader = candidates[i];
      }
    }
    return leader;
  }

  long firstBucketOf(int thread) {
    return board.firstBucket(thread);
  }

  /** Returns who should own a new region: this thread, or the least loaded of c others. */
  int chooseOwner() {
    int best = number;
    long least = (long) length + promised - HOME_ADVANTAGE - ADVANTAGE_OF_FEW / threads;
    for (int i = 0, count = least > 0 ? drawCandidates() : 0; i < count; i++) {
      long load = board.load(candidates[i]);
      if (load < least) {
        least = load;
        best = candidates[i];
      }
    }
    // The other's load rises only later, and until then it must not get every region.
    promised -= best == number ? 0 : PROMISE_OF_A_REGION;
    return best;
  }

  void countOwnRegion() {
    promised += PROMISE_OF_A_REGION;
  }

  /** Draws c others, and loads their figures in one go, so that the transfers overlap. */
  private int drawCandidates() {
    int count = (int) (choices + random.nextDouble());
    for (int i = 0; i < count; i++) {
      candidates[i] = i == 0 && pacemaker != NOBODY ? pacemaker : drawOther();
    }
    for (int i = 0; i < count; i++) {
      loaded += board.load(candidates[i]);
    }
    return count;
  }

  private int drawOther() {
    int other = number + 1 + random.nextInt(threads - 1);
    return other < threads ? other : other - threads;
  }
}
