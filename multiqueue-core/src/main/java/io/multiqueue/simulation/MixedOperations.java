package io.multiqueue.simulation;

import io.multiqueue.LongMultiQueue;
import io.multiqueue.internal.Rng;
import io.multiqueue.quality.RankMeter;

/** Deletions from the real queue, with insertions between them. */
final class MixedOperations implements Deletions.WithDelay {
  /** Leaves room between the ascending keys, so that inserted ones rarely tie. */
  private static final long SPACING = 1 << 20;

  private static final int BURST_PER_QUEUE = 8;

  private final RankMeter meter = new RankMeter();
  private final EndlessQueue queue;
  private final Insertions pattern;
  private final double rate;
  private final Rng random;
  private final int queues;
  private long least;
  private int savedUp;

  MixedOperations(
      LongMultiQueue.Builder builder, int stickiness, Insertions pattern, double rate, Rng random) {
    LongMultiQueue real = builder.observer(meter).build();
    this.queue = new EndlessQueue(real, stickiness, SPACING);
    this.queues = real.rule().queues();
    this.pattern = pattern;
    this.rate = rate;
    this.random = random;
  }

  @Override
  public long next() {
    long key = queue.delete();
    if (random.nextDouble() < rate) {
      insertAfter(key);
    }
    queue.refill(meter.lastRankError());
    return meter.lastRankError();
  }

  private void insertAfter(long key) {
    switch (pattern) {
      case NONE -> {}
      case RANDOM -> insertAhead(key, random.nextDouble() * (double) (queue.nextKey() - key));
      case NEARBY -> insertAhead(key, Draws.exponential(random) * queues * (double) SPACING);
      case SAME -> queue.insert(key);
      case SMALLEST -> queue.insert(--least);
      case BURSTS -> {
        if (++savedUp == BURST_PER_QUEUE * queues) {
          for (; savedUp > 0; savedUp--) {
            queue.insert(--least);
          }
        }
      }
    }
  }

  private void insertAhead(long key, double distance) {
    queue.insert(key + (long) distance);
  }

  @Override
  public long delay() {
    return meter.lastDelay();
  }
}
