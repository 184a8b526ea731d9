package io.multiqueue.sssp.forecast;

import io.multiqueue.internal.Rng;
import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * The paper's process with a finite number of entries, and no graph. A deleted entry is held for a
 * while, and then comes back with its key raised by a random lead. With endless leads this is the
 * paper's own process. We know no formula for it, so a seeded stretch of it is drawn.
 */
final class SteadyQueue {
  private static final int RANK_STRIDE = 4;
  private static final int STEPS_PER_DELETION = 3;

  /** So many queues, drawn and compared, cost one step of the budget. */
  private static final int QUEUES_PER_STEP = 3;

  /** So many keys, moved or counted, cost one step of the budget. */
  private static final int KEYS_PER_STEP = 32;

  private final Rng random;
  private final Scaled size;
  private final Budget budget;
  private final SortedKeys[] queues;
  private final ArrayDeque<Double> held = new ArrayDeque<>();
  private final int[] drawn;
  private int drawnCount;

  /**
   * What a stretch of the process shows.
   *
   * @param rankError the mean, at the real size
   * @param busy the share of the threads that hold an entry
   * @param factor how many real deletions one of the log stands for
   */
  record Stretch(double rankError, double busy, double factor, DrawLog log) {}

  SteadyQueue(Scaled size, Rng random, Budget budget) {
    this.random = random;
    this.size = size;
    this.budget = budget;
    queues = new SortedKeys[size.rule().queues()];
    Arrays.setAll(queues, unused -> new SortedKeys());
    drawn = new int[(int) size.rule().choices() + 1];
  }

  /**
   * Lets the process settle, and then records some deletions. Call it once.
   *
   * @param ties a sample of how many keys before a deleted one equal it, and so count as no error
   */
  Stretch run(long wanted, int[] ties) {
    long unrecorded = (long) (4 * size.relaxation()) + 64;
    budget.spend(STEPS_PER_DELETION * (size.entries() + unrecorded + wanted));
    int settling = (int) unrecorded;
    int deletions = (int) wanted;
    for (int entry = 0; entry < size.entries(); entry++) {
      insert(size.leads().drawRemaining(random));
    }
    double[] keys = new double[settling + deletions];
    DrawLog.Builder draws = new DrawLog.Builder(queues.length);
    double ranks = 0;
    double holding = 0;
    int samples = 0;
    for (int step = -settling; step < deletions; step++) {
      while (held.size() > size.held() || held.size() == size.entries()) {
        insert(held.remove() + size.leads().draw(random));
      }
      SortedKeys best;
      int queuesDrawn = 0;
      do {
        best = drawBest();
        for (int i = 0; step >= 0 && i < drawnCount; i++) {
          draws.add(drawn[i], step, best.isEmpty());
        }
        queuesDrawn += drawnCount;
      } while (best.isEmpty());
      budget.spend(queuesDrawn / QUEUES_PER_STEP);
      double key = best.removeTop();
      keys[settling + step] = key;
      if (step >= 0 && step % RANK_STRIDE == 0) {
        ranks += countBelow(key - ties[samples++ % ties.length] / size.factor());
        holding += held.size();
      }
      held.add(key);
    }
    double busy = size.held() == 0 ? 1 : holding / samples / size.held();
    return new Stretch(
        size.factor() * ranks / samples,
        busy,
        size.factor(),
        new DrawLog(draws, places(keys, settling)));
  }

  /** Returns the places of the keys deleted after settling, among all keys. Empties the queues. */
  private int[] places(double[] deleted, int settling) {
    double[] sorted = Arrays.copyOf(deleted, deleted.length + size.entries() - held.size());
    int filled = deleted.length;
    for (SortedKeys queue : queues) {
      while (!queue.isEmpty()) {
        sorted[filled++] = queue.removeTop();
      }
    }
    Arrays.sort(sorted);
    int[] places = new int[deleted.length - settling];
    Arrays.setAll(places, step -> Arrays.binarySearch(sorted, deleted[settling + step]) - settling);
    return places;
  }

  private void insert(double key) {
    budget.spend(queues[random.nextInt(queues.length)].add(key) / KEYS_PER_STEP);
  }

  private SortedKeys drawBest() {
    int count = (int) (size.rule().choices() + random.nextDouble());
    int best = -1;
    for (drawnCount = 0; drawnCount < count; ) {
      int queue = random.nextInt(queues.length);
      if (!size.rule().distinct() || !isDrawn(queue)) {
        drawn[drawnCount++] = queue;
        best = best < 0 || queues[queue].top() < queues[best].top() ? queue : best;
      }
    }
    return queues[best];
  }

  private boolean isDrawn(int queue) {
    for (int i = 0; i < drawnCount; i++) {
      if (drawn[i] == queue) {
        return true;
      }
    }
    return false;
  }

  private int countBelow(double key) {
    int count = 0;
    for (SortedKeys queue : queues) {
      count += queue.countBelow(key);
    }
    budget.spend((queues.length + count) / KEYS_PER_STEP);
    return count;
  }
}
