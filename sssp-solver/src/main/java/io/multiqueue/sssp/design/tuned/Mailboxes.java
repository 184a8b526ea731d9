package io.multiqueue.sssp.design.tuned;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Where threads find each other's {@link Inbox}, and learn when all work is done. No call waits.
 *
 * <p>One number holds a large weight for each thread that is <i>awake</i>, plus the offers that
 * were sent, less those that were received. A thread adds its weight before it reads mail. When it
 * has nothing left to do or to send, it takes the weight away, and only then reports its counts. So
 * while any thread is awake the number is far above zero. With all asleep, all counts are in, and
 * it is zero exactly if no offer is unread; it then stays there. Every change is a
 * read-modify-write of one volatile, so all work happens-before {@link #isOver} returns true.
 */
final class Mailboxes {
  /** It outweighs any count of offers, and leaves room for all threads. */
  private static final long AWAKE = 1L << 50;

  private final AtomicReferenceArray<@Nullable Inbox> inboxes;
  private final AtomicLong pending = new PaddedCount();

  /** All threads start asleep, so those with work must be woken before any asks for the end. */
  Mailboxes(int threads) {
    inboxes = new AtomicReferenceArray<>(threads);
  }

  int threads() {
    return inboxes.length();
  }

  void open(int thread, Inbox inbox) {
    inboxes.set(thread, inbox);
  }

  /** Returns null until the thread has come. */
  @Nullable Inbox inboxOf(int thread) {
    return inboxes.get(thread);
  }

  void wake() {
    pending.getAndAdd(AWAKE);
  }

  /** Takes the offers that a thread has sent since it woke, less those that it has received. */
  void sleep(long balance) {
    pending.getAndAdd(balance - AWAKE);
  }

  boolean isOver() {
    return pending.get() == 0;
  }

  @SuppressWarnings({"unused", "serial"})
  private static final class PaddedCount extends AtomicLong {
    private long q0, q1, q2, q3, q4, q5, q6, q7;
  }
}
