package io.multiqueue.bench;

import io.multiqueue.bench.QueueKind.Access;
import io.multiqueue.internal.Padded;
import io.multiqueue.internal.Rng;
import java.util.List;

/** What each thread does to a queue of about {@code size} elements. */
public enum Workload {
  /** Inserts a uniformly random key, then deletes. */
  ALTERNATING,
  /** Deletes, then inserts that key plus a random step, as Dijkstra's algorithm does. */
  MONOTONE,
  /** Inserts its share of the elements, then deletes as many. */
  FILL_AND_DRAIN;

  /** Wide enough that keys are all but surely distinct, which a skip-list set needs. */
  private static final int KEY_BITS = 48;

  /** Not the queue's seed, or an entry's key would decide its internal queue. */
  private static final long KEY_SEED = 2;

  /**
   * Fills the queue through all threads in turn, since some queues keep entries with their thread.
   */
  void prefill(List<Access> queue, int size) {
    Rng random = new Rng(KEY_SEED, -1);
    for (int i = 0; this != FILL_AND_DRAIN && i < size; i++) {
      queue.get(i % queue.size()).insert().accept(key(random));
    }
  }

  private static long key(Rng random) {
    return random.nextLong() >>> (Long.SIZE - KEY_BITS);
  }

  /** One thread's place in a workload. */
  static final class Driver extends Padded {
    private final Workload workload;
    private final Access queue;
    private final Rng random;
    private final int pairsToFill;
    private int pairs;

    Driver(Workload workload, Access queue, int thread, int share) {
      this.workload = workload;
      this.queue = queue;
      random = new Rng(KEY_SEED, thread);
      pairsToFill = Math.max(1, share / 2);
    }

    /** Does two operations. */
    long step() {
      return switch (workload) {
        case ALTERNATING -> insert(0) + queue.poll().getAsLong();
        case MONOTONE -> insert(Math.max(0, queue.poll().getAsLong()));
        case FILL_AND_DRAIN -> {
          boolean filling = pairs < pairsToFill;
          pairs = pairs + 1 == 2 * pairsToFill ? 0 : pairs + 1;
          yield filling
              ? insert(0) + insert(0)
              : queue.poll().getAsLong() + queue.poll().getAsLong();
        }
      };
    }

    private long insert(long base) {
      long key = base + key(random);
      queue.insert().accept(key);
      return key;
    }
  }
}
