package io.multiqueue.sssp.measure;

import io.multiqueue.QueueObserver;
import io.multiqueue.quality.Histogram;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.engine.Arrival;
import io.multiqueue.sssp.engine.Labels;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * How far a queue strayed from the exact order.
 *
 * @param timeline null unless it was asked for
 */
public record Quality(Histogram rankErrors, Histogram delays, @Nullable Timeline timeline) {
  /** Works out a run's quality. It is for one thread at a time. */
  static class Meter implements QueueObserver {
    final RankMeter ranks = new RankMeter();

    @Override
    public void inserted(long key, long vertex) {
      ranks.inserted(key, vertex);
    }

    @Override
    public void deleted(long key, long vertex) {
      ranks.deleted(key, vertex);
    }

    Quality quality() {
      return new Quality(ranks.rankErrors(), ranks.delays(), null);
    }
  }

  /**
   * A scan counts as wasted when that is first certain: at once if its key is beyond the target's
   * distance, and otherwise when its vertex is scanned again.
   */
  static final class CourseMeter extends Meter {
    private final Timeline timeline = new Timeline();
    private final ScanSpotter spotter;
    private final long distance;

    /** The vertices whose last scan has not been counted as wasted. */
    private final BitSet useful = new BitSet();

    CourseMeter(Reference reference, Standard standard) {
      spotter = new ScanSpotter(reference.network().vertexCount(), reference.query());
      distance = standard.answer() instanceof Arrival arrival ? arrival.label() : Labels.UNREACHED;
    }

    @Override
    public void inserted(long key, long vertex) {
      super.inserted(key, vertex);
      spotter.inserted(key, (int) vertex);
    }

    @Override
    public void deleted(long key, long vertex) {
      int length = ranks.size();
      super.deleted(key, vertex);
      boolean isScan = spotter.isScanned(key, (int) vertex);
      boolean isWasted = isScan && (key > distance || useful.get((int) vertex));
      if (isScan && key <= distance) {
        useful.set((int) vertex);
      }
      timeline.add(isScan, isWasted, ranks.lastRankError(), length);
    }

    @Override
    Quality quality() {
      return new Quality(ranks.rankErrors(), ranks.delays(), timeline);
    }
  }
}
