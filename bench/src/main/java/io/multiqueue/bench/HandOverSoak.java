package io.multiqueue.bench;

import io.multiqueue.MultiQueue;
import io.multiqueue.WorkLoop;
import io.multiqueue.internal.Rng;
import io.multiqueue.internal.TryLock;
import io.multiqueue.theory.ChoiceRule;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The soak of what sleeps and wakes: blocking consumers, and work loops that are stopped. */
final class HandOverSoak {
  private static final int ROUND = 20_000;
  private static final long END = Long.MAX_VALUE;

  private HandOverSoak() {}

  /** Runs one round of each kind on a new queue, and returns how many elements were handed over. */
  static long round(int threads, Rng random) throws InterruptedException {
    MultiQueue.Builder<Long> builder =
        random.nextInt(2) == 0
            ? MultiQueue.builder(Comparator.naturalOrder())
            : MultiQueue.byLongPriority(Long::longValue);
    builder.rule(ChoiceRule.bestOf(2, 1 + random.nextInt(4 * threads))).seed(random.nextLong());
    passTokens(builder.build(), threads, 1 + random.nextInt(threads));
    TaskPool.sum(1, unused -> drainInParts(builder.build(), threads, random));
    return 2L * ROUND;
  }

  /**
   * Threads pass fewer tokens round than there are threads, so most sleep, and a lost wake-up stops
   * a token. Each token counts down. The thread that uses up the last one tells all to end.
   */
  private static void passTokens(MultiQueue<Long> queue, int threads, int tokens)
      throws InterruptedException {
    long passesEach = ROUND / tokens + 1L;
    AtomicInteger tokensLeft = new AtomicInteger(tokens);
    queue.addAll(Collections.nCopies(tokens, passesEach));
    long passes =
        TaskPool.sum(
            threads,
            thread -> {
              long made = 0;
              for (long token = take(queue, thread); token != END; token = take(queue, thread)) {
                made++;
                if (token > 1) {
                  queue.put(token - 1);
                  // Lets the woken thread, and not this one, take the token.
                  TryLock.spinOrYield(Integer.MAX_VALUE);
                } else if (tokensLeft.decrementAndGet() == 0) {
                  queue.addAll(Collections.nCopies(threads, END));
                }
              }
              return made;
            });
    require(passes == passesEach * tokens && queue.isEmpty(), "a blocking queue");
  }

  /** One thread in three waits with a time limit, which ends while signals are under way. */
  private static long take(MultiQueue<Long> queue, int thread) {
    try {
      Long token = null;
      while (token == null) {
        token = thread % 3 == 2 ? queue.poll(20, TimeUnit.MICROSECONDS) : queue.take();
      }
      return token;
    } catch (InterruptedException interrupt) {
      throw new IllegalStateException("interrupted", interrupt);
    }
  }

  /** Visits a binary tree with loops that are stopped or run out of time, until one finishes it. */
  private static long drainInParts(MultiQueue<Long> queue, int threads, Rng random) {
    queue.add(1L);
    long sum = 0;
    for (WorkLoop.Ending ending = WorkLoop.Ending.STOPPED; ending != WorkLoop.Ending.DRAINED; ) {
      long stopAt = random.nextInt(2 * ROUND);
      WorkLoop loop =
          WorkLoop.withThreads(threads).withTimeLimit(Duration.ofMillis(random.nextInt(20)));
      try {
        WorkLoop.Result<long[]> part =
            loop.drain(
                queue,
                () -> new long[1],
                (own, node, insert) -> {
                  own[0] += node;
                  for (long child = 2 * node; child <= Math.min(ROUND, 2 * node + 1); child++) {
                    insert.accept(child);
                  }
                  if (node == stopAt) {
                    loop.stop();
                  }
                });
        ending = part.ending();
        sum += part.states().stream().mapToLong(own -> own[0]).sum();
      } catch (InterruptedException interrupt) {
        throw new IllegalStateException("interrupted", interrupt);
      }
    }
    require(sum == (long) ROUND * (ROUND + 1) / 2, "a work loop");
    return sum;
  }

  private static void require(boolean holds, String where) {
    if (!holds) {
      throw new IllegalStateException("an element was lost or doubled in " + where);
    }
  }
}
