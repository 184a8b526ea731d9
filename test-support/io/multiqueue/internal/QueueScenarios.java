package io.multiqueue.internal;

import io.multiqueue.theory.ChoiceRule;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/**
 * Small scenarios whose interleavings Lincheck explores. The specification is the relaxed one: a
 * deletion may return any element that is present, each element is returned once, and "empty" is
 * allowed only if no element was present throughout the call.
 */
public final class QueueScenarios {
  public static final int INTERLEAVINGS = Integer.getInteger("interleavings", 400);
  public static final ChoiceRule RULE = ChoiceRule.bestOf(2, 2);
  public static final int NONE = -1;
  public static final int ELEMENTS = 5;

  /** How one thread gets at a queue. */
  public record Access(IntConsumer insert, IntSupplier poll) {}

  private QueueScenarios() {}

  /** Two threads insert and delete, and their history must meet the specification. */
  public static void insertAndPoll(IntFunction<Access> queue) {
    History history = new History();
    Access a = queue.apply(0);
    Access b = queue.apply(1);
    history.insert(a, 2);
    together(
        () -> {
          history.insert(a, 1);
          history.poll(a);
          history.insert(a, 4);
          history.poll(a);
        },
        () -> {
          history.poll(b);
          history.insert(b, 0);
          history.insert(b, 3);
          history.poll(b);
        });
    for (int i = 0; i <= ELEMENTS; i++) {
      history.poll(a);
    }
    history.check();
  }

  /** Runs the real work loop on a tree of tasks; the caller must return only after all of them. */
  public static void workOffATree(IntFunction<Access> queue) {
    AtomicInteger done = new AtomicInteger();
    queue.apply(2).insert().accept(0);
    Run run = new Run(tree(queue, done), false, List.of(), Thread.currentThread());
    together(
        () -> {
          run.work(0);
          require(run.failure() == null && done.get() == ELEMENTS, "ended early");
        },
        () -> run.work(1));
    require(done.get() == ELEMENTS, "a task ran twice");
  }

  private static Job tree(IntFunction<Access> queue, AtomicInteger done) {
    AtomicInteger waiting = new AtomicInteger(1);
    return new Job() {
      @Override
      public Worker worker(int number) {
        Access access = queue.apply(number);
        return () -> {
          int node = access.poll().getAsInt();
          if (node == NONE) {
            return false;
          }
          waiting.decrementAndGet();
          for (int child = 2 * node + 1; child <= 2 * node + 2 && child < ELEMENTS; child++) {
            access.insert().accept(child);
            waiting.incrementAndGet();
          }
          done.incrementAndGet();
          return true;
        };
      }

      @Override
      public boolean hasWork() {
        return waiting.get() > 0;
      }
    };
  }

  /** When each operation began and ended, by a logical clock. */
  private static final class History {
    final AtomicInteger clock = new AtomicInteger();
    final int[] insertedBy = new int[ELEMENTS];
    final int[] presentUntil = new int[ELEMENTS];
    final int[] emptyUntil = new int[64];
    final AtomicInteger deleted = new AtomicInteger();

    void insert(Access access, int element) {
      access.insert().accept(element);
      insertedBy[element] = clock.incrementAndGet();
    }

    void poll(Access access) {
      int start = clock.incrementAndGet();
      int element = access.poll().getAsInt();
      if (element == NONE) {
        emptyUntil[start] = clock.incrementAndGet();
      } else {
        presentUntil[element] = start;
        deleted.addAndGet(1 << (4 * element));
      }
    }

    void check() {
      require(deleted.get() == 0x11111, "an element was lost or doubled");
      for (int start = 0; start <= clock.get(); start++) {
        for (int e = 0; emptyUntil[start] > 0 && e < ELEMENTS; e++) {
          require(insertedBy[e] > start || presentUntil[e] < emptyUntil[start], "falsely empty");
        }
      }
    }
  }

  public static void together(Runnable here, Runnable there) {
    AtomicInteger finished = new AtomicInteger();
    Thread other =
        new Thread(
            () -> {
              there.run();
              finished.incrementAndGet();
            });
    other.start();
    here.run();
    try {
      other.join();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    require(finished.get() == 1, "the other thread failed");
  }

  public static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
