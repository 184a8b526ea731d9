package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import io.multiqueue.internal.LongMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs a team's workers in turn on the caller's thread, as if they ran side by side at the same
 * speed. These are not the virtual threads of Java 21.
 *
 * <p>Time is counted in rounds. A scan takes one round, and nothing else takes any. A worker that
 * takes k entries has its next turn k rounds later. Only then do their scans take effect, so what a
 * batch makes is not visible before its scans end. A worker that finds nothing tries again in the
 * next round. Within a round, workers go in the order of their numbers. If a barrier opens, those
 * that wait get another turn in the same round.
 *
 * <p>As the queue's observer it also counts the handoffs: entries that one worker inserted and
 * another deleted.
 */
final class VirtualThreads implements Threads, QueueObserver {
  private final int threadCount;
  private final @Nullable QueueObserver next;
  private Counters counters = new Counters();

  /** The worker that inserted each entry now in the queue. */
  private final LongMap makers = new LongMap();

  private int current;

  /** Passes the queue's operations on to {@code next}. */
  VirtualThreads(int threads, @Nullable QueueObserver next) {
    threadCount = threads;
    this.next = next;
  }

  @Override
  public Counters run(Team team) throws InterruptedException {
    int threads = Math.min(threadCount, team.threadsWanted());
    counters = new Counters();
    Worker[] workers = new Worker[threads];
    for (current = 0; current < threads; current++) {
      workers[current] = team.worker(current, counters);
    }
    long[] nextTurn = new long[threads];
    boolean[] holds = new boolean[threads];
    int holding = 0;
    for (long round = 0; !Thread.interrupted(); ) {
      int barriersOpened = team.barriersOpened();
      for (current = 0; current < threads; current++) {
        if (nextTurn[current] > round) {
          continue;
        }
        if (holds[current]) {
          workers[current].scan();
          counters.rounds = round;
          holding--;
        }
        int held = workers[current].take();
        holds[current] = held > 0;
        if (held > 0) {
          nextTurn[current] = round + held;
          holding++;
        } else if (holding == 0 && !team.hasWork()) {
          return counters;
        }
      }
      round += team.barriersOpened() == barriersOpened ? 1 : 0;
    }
    throw new InterruptedException("the run was interrupted");
  }

  @Override
  public void inserted(long key, long vertex) {
    makers.put(Labels.fingerprint(key, vertex), current);
    if (next != null) {
      next.inserted(key, vertex);
    }
  }

  @Override
  public void deleted(long key, long vertex) {
    int slot = makers.find(Labels.fingerprint(key, vertex));
    if (slot != LongMap.ABSENT && makers.removeAt(slot) != current) {
      counters.handoffs++;
    }
    if (next != null) {
      next.deleted(key, vertex);
    }
  }
}
