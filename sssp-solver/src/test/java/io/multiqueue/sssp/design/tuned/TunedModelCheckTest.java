package io.multiqueue.sssp.design.tuned;

import static io.multiqueue.internal.QueueScenarios.ELEMENTS;
import static io.multiqueue.internal.QueueScenarios.INTERLEAVINGS;
import static io.multiqueue.internal.QueueScenarios.require;
import static io.multiqueue.internal.QueueScenarios.together;

import java.util.concurrent.atomic.AtomicInteger;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;

/** Lincheck explores the interleavings of two threads that send each other mail. */
class TunedModelCheckTest {
  /**
   * Two threads pass a tree of tasks to and fro, through rings with room for one; neither may see
   * the end before all are done.
   */
  @Test
  void mailIsReadOnceAndItsEndIsExact() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Mailboxes mail = new Mailboxes(2);
          AtomicInteger done = new AtomicInteger();
          mail.wake();
          together(() -> serve(mail, 0, done), () -> serve(mail, 1, done));
        });
  }

  private static void serve(Mailboxes mail, int thread, AtomicInteger done) {
    Inbox inbox = new Inbox(2, 2, 2);
    mail.open(thread, inbox);
    Outbox outbox = new Outbox(mail, thread);
    long[] task = new long[2];
    boolean isAwake = thread == 0;
    long balance = 0;
    if (isAwake) {
      outbox.send(1, 0, 0);
      balance++;
    }
    while (!mail.isOver()) {
      if (inbox.hasMail()) {
        if (!isAwake) {
          mail.wake();
          isAwake = true;
        }
        balance -= inbox.receive(task);
        require(task[0] == task[1], "read half of an offer");
        for (long child = 2 * task[0] + 1; child <= 2 * task[0] + 2 && child < ELEMENTS; child++) {
          outbox.send(1 - thread, child, child);
          balance++;
        }
        done.incrementAndGet();
      }
      if (outbox.flush() && isAwake) {
        mail.sleep(balance);
        balance = 0;
        isAwake = false;
      }
    }
    require(done.get() == ELEMENTS, "ended early, or read an offer twice");
  }
}
