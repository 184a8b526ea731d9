package io.multiqueue.sssp.measure;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The course of a traced run, in stretches of equally many deletions. It need not know the run's
 * length: whenever it has too many stretches, each two become one.
 */
public final class Timeline {
  private static final int MOST_STRETCHES = 128;

  /** Sums over some deletions in a row. */
  public static final class Stretch {
    private long deletions;
    private long scans;
    private long wasted;
    private double rankErrors;
    private double lengths;

    public long deletions() {
      return deletions;
    }

    public long scans() {
      return scans;
    }

    public long wastedScans() {
      return wasted;
    }

    /** Returns the share of its scans that were wasted; NaN if it has none. */
    public double wastedShare() {
      return (double) wasted / (double) scans;
    }

    public double meanRankError() {
      return rankErrors / (double) deletions;
    }

    public double meanLength() {
      return lengths / (double) deletions;
    }

    private Stretch add(Stretch next) {
      deletions += next.deletions;
      scans += next.scans;
      wasted += next.wasted;
      rankErrors += next.rankErrors;
      lengths += next.lengths;
      return this;
    }
  }

  private List<Stretch> stretches = new ArrayList<>();
  private long deletionsEach = 1;

  public List<Stretch> stretches() {
    return stretches;
  }

  void add(boolean isScan, boolean isWasted, long rankError, int queueLength) {
    if (stretches.isEmpty() || stretches.get(stretches.size() - 1).deletions == deletionsEach) {
      if (stretches.size() == MOST_STRETCHES) {
        stretches =
            Lists.partition(stretches, 2).stream()
                .map(two -> two.get(0).add(two.get(1)))
                .collect(Collectors.toCollection(ArrayList::new));
        deletionsEach *= 2;
      }
      stretches.add(new Stretch());
    }
    Stretch last = stretches.get(stretches.size() - 1);
    last.deletions++;
    last.scans += isScan ? 1 : 0;
    last.wasted += isWasted ? 1 : 0;
    last.rankErrors += (double) rankError;
    last.lengths += queueLength;
  }
}
