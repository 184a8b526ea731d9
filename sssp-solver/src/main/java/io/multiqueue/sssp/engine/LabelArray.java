package io.multiqueue.sssp.engine;

import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Crew;
import io.multiqueue.internal.Job;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** A label for each vertex, in 32 or in 64 bits. The array of the other width is empty. */
public final class LabelArray {
  /** Below so many labels, waking the threads takes longer than a reset. */
  public static final int WORTH_THREADS = 1 << 19;

  /** So many labels are reset by one thread at a time. */
  public static final int BLOCK = 1 << 15;

  private final boolean isNarrow;

  /** Labels of 31 bits, where {@link Integer#MAX_VALUE} stands for not reached. */
  public final int[] narrow;

  public final long[] wide;

  LabelArray(int vertices, boolean isNarrow) {
    this(new int[isNarrow ? vertices : 0], new long[isNarrow ? 0 : vertices]);
  }

  /** Takes over two arrays, of which one is empty. */
  public LabelArray(int[] narrow, long[] wide) {
    isNarrow = narrow.length > 0;
    this.narrow = narrow;
    this.wide = wide;
  }

  /** Returns new labels, with only the source reached. */
  public static LabelArray from(int source, int vertices, boolean isNarrow) {
    LabelArray labels = new LabelArray(vertices, isNarrow);
    labels.clear(0, vertices);
    labels.set(source, 0);
    return labels;
  }

  /**
   * Returns whether narrow labels are worth a try. {@link Counters#outgrewNarrowLabels} tells if
   * they served.
   */
  static boolean mayBeNarrow(Network network) {
    return !network.hasRealWeights() && network.maxWeightBits() < 1 << 30;
  }

  public boolean isNarrow() {
    return isNarrow;
  }

  int length() {
    return narrow.length + wide.length;
  }

  public long get(int vertex) {
    if (isNarrow()) {
      return narrow[vertex] == Integer.MAX_VALUE ? Labels.UNREACHED : narrow[vertex];
    }
    return wide[vertex];
  }

  /**
   * Lowers a label that no other thread writes, and returns whether the offer was better. An offer
   * that does not fit is not.
   */
  public boolean lower(int vertex, long offer) {
    if (offer >= (isNarrow() ? narrow[vertex] : wide[vertex])) {
      return false;
    }
    set(vertex, offer);
    return true;
  }

  /**
   * Draws some of an owner's labels into its core's cache, by writing them unchanged. Another core
   * has reset them, and the lines come over much faster in a row than one by one during the scans.
   */
  public void moveToOwnCache(int from, int end) {
    int perLine = isNarrow ? 16 : 8;
    for (int vertex = from; vertex < end; vertex += perLine) {
      Labels.rewrite(this, vertex);
    }
  }

  /** Writes a label that no other thread uses. */
  public void set(int vertex, long label) {
    if (isNarrow()) {
      narrow[vertex] = (int) Math.min(label, Integer.MAX_VALUE);
    } else {
      wide[vertex] = label;
    }
  }

  /** Leaves no vertex reached. Done by one thread, this would cap the speed-up. */
  void clear(Crew crew) throws InterruptedException {
    if (length() < WORTH_THREADS) {
      clear(0, length());
    } else {
      crew.run(new Reset(), Cores.count());
    }
  }

  private void clear(int from, int to) {
    if (isNarrow()) {
      Arrays.fill(narrow, from, to, Integer.MAX_VALUE);
    } else {
      Arrays.fill(wide, from, to, Labels.UNREACHED);
    }
  }

  private final class Reset implements Job, Job.Worker {
    private final AtomicInteger blocksLeft = new AtomicInteger(length() / BLOCK + 1);

    @Override
    public Worker worker(int number) {
      return this;
    }

    @Override
    public boolean hasWork() {
      return blocksLeft.get() > 0;
    }

    @Override
    public boolean step() {
      int block = blocksLeft.decrementAndGet();
      if (block >= 0) {
        clear(block * BLOCK, Math.min((block + 1) * BLOCK, length()));
      }
      return block >= 0;
    }
  }
}
