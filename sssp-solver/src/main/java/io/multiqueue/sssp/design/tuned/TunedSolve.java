package io.multiqueue.sssp.design.tuned;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.ExactQueue;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Search;
import org.jspecify.annotations.Nullable;

/**
 * One solve: exact and relaxed phases in turn. The first exact phase is short, and finishes a tiny
 * graph before any thread starts.
 *
 * <p>When a relaxed phase wastes too much, half of the threads go on, and an exact phase measures
 * the width that would suit. If the width was not too large, there were only too many threads for
 * the frontier. Otherwise, and if a phase finds too little to do at once, the width changes, and
 * the exact phase grows fourfold with each failure in a row. So a graph that no width suits is
 * solved almost wholly in exact order.
 *
 * <p>When a thread stalls, half of the threads take over all work. Two threads also give way to one
 * if they find too little to do, or waste too much a second time. Later twice as many try again,
 * after a wait that doubles with each stall.
 */
final class TunedSolve {
  private static final long FIRST_EXACT_SCANS = 256;

  /** Once the buckets have been too wide, a wasteful phase divides the threads by this. */
  private static final int THREAD_CUT = 4;

  /** After a failure, the exact scans are at least so many times the last ones, and the entries. */
  private static final int EXACT_GROWTH = 4;

  /** A wasteful phase divides the width by at least this. */
  private static final int WIDTH_CUT = 4;

  /** A relaxed phase has paid if it made so many times the scans of the exact one before it. */
  private static final int PAID = 16;

  /** The share of repeated scans that two threads may have: 1.33 scans per vertex. */
  private static final double REPEATS_OF_FEW = 0.25;

  /**
   * More threads lose more by exact order, and may have 1.5 scans per vertex, until they have once
   * wasted more.
   */
  private static final double REPEATS_OF_MANY = 1 / 3.0;

  /**
   * A wrong label shows as a repeat only later. So once the buckets have been too wide, few repeats
   * are trusted.
   */
  private static final double REPEATS_ON_A_HARD_GRAPH = 0.15;

  private static final int BURST_PER_THREAD = 128;

  /** Threads that run ahead of others may have to repeat so many scans more. */
  private static final int BURST_OF_A_LEAD = 2048;

  /** Until more threads are tried, each that is left makes at least so many relaxations. */
  private static final long FIRST_PATIENCE = 1 << 19;

  /** So many if they stalled in the solves before, too. */
  private static final long CAUTIOUS_PATIENCE = 32 * FIRST_PATIENCE;

  /** The others may have gone ahead of a stalled thread, and must then repeat some scans. */
  private static final long MOST_REPEATS_OF_A_STALL = 1 << 14;

  private final Search search;

  /** Of the regions that threads own; 0 if they share the labels. */
  private final int regionSize;

  private final ExactQueue entries;
  private final Counters total = new Counters();

  /** The most threads that the graph has use for. After a stall, fewer work. */
  private int usefulThreads;

  private int threads;
  private long patience = FIRST_PATIENCE;
  private double width;
  private boolean wasTooWide;
  private long repeatsSoFar;
  private long budget;
  private long exactScans = FIRST_EXACT_SCANS;

  /** Repeats that the next phase may make to mend the labels of the one before it. */
  private long inheritedRepeats;

  TunedSolve(Search search) {
    this.search = search;
    threads = search.settings().whole(Parameter.QUEUES);
    usefulThreads = threads;
    if (search.threads().keepStalling()) {
      threads = Math.max(1, threads / 2);
      patience = CAUTIOUS_PATIENCE;
    }
    regionSize = (int) search.settings().valueOr(Parameter.REGION, 0);
    width = search.settings().value(Parameter.DELTA);
    budget = ArcBudget.earnedBy(search.network(), search.source());
    entries = new ExactQueue(search, width / 2);
  }

  /** Computes the labels. */
  Counters run() throws InterruptedException {
    entries.insert(0, search.source());
    runExactly(FIRST_EXACT_SCANS);
    while (entries.size() > 0) {
      if (budget > 0) {
        runRelaxed();
      } else {
        runExactly(exactScans);
      }
    }
    return total;
  }

  private void runRelaxed() throws InterruptedException {
    Watch watch =
        new Watch(threads, limits(), entries.size(), budget, total.scans() - 2 * repeatsSoFar);
    RelaxedPhase phase = new RelaxedPhase(search, threads, newRegions(), width, watch);
    Counters done = phase.run(entries);
    total.add(done);
    budget = phase.budgetLeft();
    repeatsSoFar += watch.repeats();
    inheritedRepeats = 0;
    if (entries.size() == 0) {
      return;
    }
    switch (watch.verdict()) {
      case STALLED -> {
        threads /= 2;
        patience *= 2;
        inheritedRepeats = Math.min(done.scans(), MOST_REPEATS_OF_A_STALL);
      }
      case TIME_FOR_MORE_THREADS -> threads = Math.min(usefulThreads, 2 * threads);
      default -> recover(watch.verdict() == Watch.Verdict.WASTEFUL, done.scans());
    }
  }

  /** A single thread has nobody to share with, and owns the whole graph as one region. */
  private @Nullable Regions newRegions() {
    if (regionSize == 0 && threads > 1) {
      return null;
    }
    int size = regionSize == 0 ? Network.MAX_VERTICES : regionSize;
    return new Regions(size, search.network().vertexCount());
  }

  private Watch.Limits limits() {
    boolean wereTooMany = usefulThreads < search.settings().whole(Parameter.QUEUES);
    double ofAnEasyGraph = threads <= 2 || wereTooMany ? REPEATS_OF_FEW : REPEATS_OF_MANY;
    double repeats = wasTooWide ? REPEATS_ON_A_HARD_GRAPH : ofAnEasyGraph;
    long burst =
        Math.min(
            wasTooWide
                ? 2 * BURST_PER_THREAD
                : BURST_PER_THREAD * threads + (threads > 1 && !wereTooMany ? BURST_OF_A_LEAD : 0),
            search.network().vertexCount() / 32);
    // Changing phases moves every entry.
    double degree =
        Math.max(1, (double) search.network().arcCount() / search.network().vertexCount());
    long scans =
        (long)
            ((double) Math.max(patience * threads, (long) EXACT_GROWTH * entries.size()) / degree);
    return new Watch.Limits(
        repeats, burst + inheritedRepeats, threads < usefulThreads ? scans : Long.MAX_VALUE);
  }

  private void recover(boolean wasteful, long relaxedScans) throws InterruptedException {
    if (wasteful && threads > 2) {
      threads = Math.max(2, threads / (wasTooWide ? THREAD_CUT : 2));
      usefulThreads = threads;
      if (!wasTooWide && runExactly(FIRST_EXACT_SCANS) >= width / 2) {
        inheritedRepeats = relaxedScans / 32;
        return;
      }
    }
    if (threads == 2 && (!wasteful || wasTooWide)) {
      threads = 1;
    }
    exactScans = relaxedScans > PAID * exactScans ? FIRST_EXACT_SCANS : EXACT_GROWTH * exactScans;
    // Moving an entry between the phases costs several scans, which must be small beside those made
    // in between. The graph gets one cheap second chance.
    exactScans = Math.max(exactScans, (long) (wasTooWide ? PAID : EXACT_GROWTH) * entries.size());
    wasTooWide |= wasteful;
    double suggested = runExactly(exactScans);
    double next = suggested > 0 ? Math.min(suggested, Double.MAX_VALUE) : width;
    next = wasteful ? Math.min(next, width / WIDTH_CUT) : next;
    width = BucketWidth.usable(Math.scalb(1.0, Math.getExponent(next)), search.network());
  }

  /** Returns the width that these scans suggest. */
  private double runExactly(long scans) throws InterruptedException {
    ExactPhase phase = new ExactPhase(search, entries, scans);
    Counters done = search.run(phase);
    total.add(done);
    budget += phase.earned() - done.relaxations();
    if (entries.size() > 0
        && entries.size() >= search.network().vertexCount() - total.exactScans()) {
      // Moving the entries alone would cost more than the scans that are left.
      total.add(search.run(new ExactPhase(search, entries, Long.MAX_VALUE)));
    }
    return phase.suggestedWidth();
  }
}
