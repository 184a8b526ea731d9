package io.multiqueue.sssp.design.tuned;

import io.multiqueue.sssp.engine.BucketWidth;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.ExactQueue;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Regions;
import io.multiqueue.sssp.engine.Search;

/**
 * One solve: exact and relaxed phases in turn. The first exact phase is short, and finishes a tiny
 * graph before any thread starts.
 *
 * <p>When a relaxed phase wastes too much, half of the threads go on, and an exact phase measures
 * the width that would suit. If the width was not too large, there were only too many threads for
 * the frontier. Otherwise, and if a phase finds too little to do at once, the width changes, and
 * the exact phase grows fourfold with each failure in a row. So a graph that no width suits is
 * solved almost wholly in exact order.
 */
final class TunedSolve {
  private static final long FIRST_EXACT_SCANS = 256;
  private static final int BACK_OFF = 4;

  /** A relaxed phase has paid if it made so many times the scans of the exact one before it. */
  private static final int PAID = 16;

  /** The share of repeated scans that two threads may have: 1.33 scans per vertex. */
  private static final double REPEATS_OF_FEW = 0.25;

  /** More threads lose more by exact order, and may have 1.67 scans per vertex. */
  private static final double REPEATS_OF_MANY = 0.4;

  /**
   * A wrong label shows as a repeat only later. So once the buckets have been too wide, few repeats
   * are trusted.
   */
  private static final double REPEATS_ON_A_HARD_GRAPH = 0.15;

  private static final int BURST_PER_THREAD = 128;

  private final Search search;
  private final int regionSize;

  private final ExactQueue entries;
  private final Counters total = new Counters();
  private Rescans sample;
  private int threads;
  private double width;
  private boolean wasTooWide;
  private long repeatsSoFar;
  private long exactScans = FIRST_EXACT_SCANS;

  /** Repeats that the next phase may make to mend the labels of the one before it. */
  private long inheritedRepeats;

  /**
   * Prepares a solve.
   *
   * @param threads how many may work
   * @param regionSize of the regions that threads own; 0 to share the labels
   */
  TunedSolve(Search search, int threads, int regionSize) {
    this.search = search;
    this.threads = threads;
    this.regionSize = regionSize;
    width = search.settings().value(Parameter.DELTA);
    sample = Rescans.ofSome(search.network().vertexCount());
    entries = new ExactQueue(search, width / 2);
  }

  /** Computes the labels. */
  Counters run() throws InterruptedException {
    entries.insert(0, search.source());
    runExactly(FIRST_EXACT_SCANS);
    while (entries.size() > 0) {
      if (entries.size() >= search.network().vertexCount() - total.exactScans()) {
        // Moving the entries alone would cost more than the scans that are left.
        runExactly(Long.MAX_VALUE);
      } else {
        runRelaxed();
      }
    }
    return total;
  }

  private void runRelaxed() throws InterruptedException {
    double repeats =
        wasTooWide ? REPEATS_ON_A_HARD_GRAPH : threads <= 2 ? REPEATS_OF_FEW : REPEATS_OF_MANY;
    long burst =
        Math.min(
            (long) BURST_PER_THREAD * (wasTooWide ? 2 : threads),
            search.network().vertexCount() / 32);
    Watch watch =
        new Watch(
            threads, sample, repeats, burst + inheritedRepeats, total.scans() - 2 * repeatsSoFar);
    RelaxedPhase phase =
        regionSize == 0
            ? new SharedPhase(search, threads, width, watch)
            : new OwnedPhase(
                search,
                new Regions(threads, regionSize, search.network().vertexCount()),
                width,
                watch);
    Counters done = phase.run(entries);
    total.add(done);
    repeatsSoFar += watch.repeats();
    inheritedRepeats = 0;
    if (entries.size() > 0) {
      if (watch.verdict() == Watch.Verdict.BLIND) {
        sample = Rescans.ofAll(search.network().vertexCount());
      }
      recover(watch.verdict() == Watch.Verdict.WASTEFUL, done.scans());
    }
  }

  private void recover(boolean wasteful, long relaxedScans) throws InterruptedException {
    if (wasteful && threads > 2) {
      threads = Math.max(2, threads / (wasTooWide ? BACK_OFF : 2));
      if (!wasTooWide && runExactly(FIRST_EXACT_SCANS) >= width / 2) {
        inheritedRepeats = relaxedScans / 32;
        return;
      }
    }
    exactScans = relaxedScans > PAID * exactScans ? FIRST_EXACT_SCANS : BACK_OFF * exactScans;
    // Moving an entry between the phases costs several scans, which must be small beside those made
    // in between. The graph gets one cheap second chance.
    exactScans = Math.max(exactScans, (long) (wasTooWide ? PAID : BACK_OFF) * entries.size());
    wasTooWide |= wasteful;
    double suggested = runExactly(exactScans);
    double next = suggested > 0 ? Math.min(suggested, Double.MAX_VALUE) : width;
    next = wasteful ? Math.min(next, width / BACK_OFF) : next;
    width = BucketWidth.usable(Math.scalb(1.0, Math.getExponent(next)), search.network());
  }

  /** Returns the width that these scans suggest. */
  private double runExactly(long scans) throws InterruptedException {
    ExactPhase phase = new ExactPhase(search.network(), entries, scans);
    total.add(search.run(phase));
    return phase.suggestedWidth();
  }
}
