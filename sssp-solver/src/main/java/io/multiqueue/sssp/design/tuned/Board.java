package io.multiqueue.sssp.design.tuned;

import io.multiqueue.internal.Padded;
import io.multiqueue.internal.TopLock;

/**
 * Shows how far each thread has got, and how much it has to do, on a cache line each. That only
 * steers who waits and who gets work. So a stale figure costs time or waste, and nothing else.
 * Accesses are plain; the volatile read of the {@link Watch}'s verdict before each try keeps a
 * waiting thread from using one figure for ever.
 */
final class Board {
  /** The load of a thread that has not come. */
  private static final long ABSENT = Integer.MAX_VALUE;

  private final long[] figures;

  Board(int threads) {
    figures = new long[place(threads)];
    for (int thread = 0; thread < threads; thread++) {
      showAbsent(thread, TopLock.EMPTY);
    }
  }

  private static int place(int thread) {
    return (thread + 1) * Padded.ARRAY_PADDING;
  }

  void showAbsent(int thread, long firstBucket) {
    show(thread, firstBucket, ABSENT);
  }

  void show(int thread, long firstBucket, long load) {
    figures[place(thread)] = firstBucket;
    figures[place(thread) + 1] = load;
  }

  /** Returns the first bucket of a thread's queue, or {@link TopLock#EMPTY}. */
  long firstBucket(int thread) {
    return figures[place(thread)];
  }

  boolean isPresent(int thread) {
    return load(thread) != ABSENT;
  }

  long load(int thread) {
    return figures[place(thread) + 1];
  }
}
