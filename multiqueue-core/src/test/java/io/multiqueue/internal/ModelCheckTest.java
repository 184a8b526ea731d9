package io.multiqueue.internal;

import io.multiqueue.LongMultiQueue;
import io.multiqueue.MultiQueue;
import io.multiqueue.bucket.BucketMultiQueue;
import io.multiqueue.bucket.Buckets;
import io.multiqueue.bucket.Mailboxes;
import io.multiqueue.theory.ChoiceRule;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Lincheck explores the interleavings of small scenarios. The specification is the relaxed one: a
 * deletion may return any element that is present, each element is returned once, and "empty" is
 * allowed only if no element was present throughout the call.
 */
class ModelCheckTest {
  private static final int INTERLEAVINGS = Integer.getInteger("interleavings", 400);
  private static final ChoiceRule RULE = ChoiceRule.bestOf(2, 2);
  private static final int NONE = -1;
  private static final int ELEMENTS = 5;

  record Access(IntConsumer insert, IntSupplier poll) {}

  enum Kind {
    PRIMITIVE,
    GENERIC,
    NUMBERED,
    BUCKET;

    /** Makes a queue, and returns how a numbered thread gets at it. */
    IntFunction<Access> create() {
      return switch (this) {
        case PRIMITIVE -> primitive();
        case GENERIC -> generic(MultiQueue.builder(Comparator.naturalOrder()));
        case NUMBERED -> generic(MultiQueue.byLongPriority(Integer::longValue));
        case BUCKET -> bucket();
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void operationsMeetTheRelaxedSpecification(Kind kind) {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          IntFunction<Access> queue = kind.create();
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
        });
  }

  /** Runs the real work loop on a tree of tasks; the caller must return only after all of them. */
  @ParameterizedTest
  @EnumSource(names = "NUMBERED", mode = EnumSource.Mode.EXCLUDE)
  void terminationIsExact(Kind kind) {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          IntFunction<Access> queue = kind.create();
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
        });
  }

  /** A lost signal leaves a consumer asleep, which Lincheck reports as a hang. */
  @Test
  void everyTakeGetsItsElement() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          var queue = MultiQueue.<Integer>builder(Comparator.naturalOrder()).rule(RULE).build();
          AtomicInteger sum = new AtomicInteger();
          Runnable consumer = () -> sum.addAndGet(take(queue));
          together(
              () -> together(consumer, consumer),
              () -> {
                queue.put(1);
                queue.put(2);
              });
          require(sum.get() == 3, "an element was lost or doubled");
        });
  }

  private static int take(MultiQueue<Integer> queue) {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /**
   * Two owners pass a tree of tasks to and fro by mail; neither may see the end before all are
   * done.
   */
  @Test
  void mailIsReadOnceAndItsEndIsExact() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Mailboxes mail = new Mailboxes(2);
          AtomicInteger done = new AtomicInteger();
          mail.sleep(1);
          mail.send(0, letter(0), 0);
          together(() -> serve(mail, 0, done), () -> serve(mail, 1, done));
        });
  }

  private static Mailboxes.Message letter(long word) {
    var message = new Mailboxes.Message(1);
    message.words[0] = word;
    return message;
  }

  private static void serve(Mailboxes mail, int owner, AtomicInteger done) {
    while (!mail.isOver()) {
      for (var message = mail.receive(owner); message != null; message = message.next) {
        long node = message.words[0];
        for (long child = 2 * node + 1; child <= 2 * node + 2 && child < ELEMENTS; child++) {
          mail.send(1 - owner, letter(child), child);
        }
        done.incrementAndGet();
      }
      mail.sleep(owner);
    }
    require(done.get() == ELEMENTS, "ended early, or read a message twice");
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

  private static IntFunction<Access> primitive() {
    LongMultiQueue queue = LongMultiQueue.builder(RULE).build();
    return thread -> {
      var handle = queue.handle(thread);
      return new Access(
          e -> handle.insert(e, e), () -> handle.poll() ? (int) handle.value() : NONE);
    };
  }

  private static IntFunction<Access> generic(MultiQueue.Builder<Integer> builder) {
    var queue = builder.rule(RULE).build();
    return thread -> {
      var handle = queue.handle();
      return new Access(
          handle::insert,
          () -> {
            Integer element = handle.poll();
            return element == null ? NONE : element;
          });
    };
  }

  /** The batch has room for one entry. */
  private static IntFunction<Access> bucket() {
    BucketMultiQueue queue = new BucketMultiQueue(RULE, Buckets.ofIntegers(1), 1, null);
    return thread -> {
      var handle = queue.handle(thread);
      long[] batch = new long[2];
      return new Access(
          e -> handle.leave(new long[] {e, e}, 1),
          () -> handle.exchange(batch, 0, batch) == 0 ? NONE : (int) batch[1]);
    };
  }

  private static void together(Runnable here, Runnable there) {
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

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
