package io.multiqueue.sssp.design.tuned;

import static io.multiqueue.internal.QueueScenarios.ELEMENTS;
import static io.multiqueue.internal.QueueScenarios.INTERLEAVINGS;
import static io.multiqueue.internal.QueueScenarios.NONE;
import static io.multiqueue.internal.QueueScenarios.RULE;
import static io.multiqueue.internal.QueueScenarios.require;
import static io.multiqueue.internal.QueueScenarios.together;

import io.multiqueue.internal.QueueScenarios;
import io.multiqueue.internal.QueueScenarios.Access;
import io.multiqueue.sssp.engine.Buckets;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;

/** Lincheck explores the interleavings of two threads that share buckets, or send mail. */
class TunedModelCheckTest {
  @Test
  void operationsMeetTheRelaxedSpecification() {
    Lincheck.runConcurrentTest(INTERLEAVINGS, () -> QueueScenarios.insertAndPoll(bucket()));
  }

  @Test
  void terminationIsExact() {
    Lincheck.runConcurrentTest(INTERLEAVINGS, () -> QueueScenarios.workOffATree(bucket()));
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
}
