package io.multiqueue.sssp.design.tuned;

import io.multiqueue.internal.Padded;
import io.multiqueue.internal.TopLock;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * The one place where the owners of private queues meet. They send each other arrays of words, show
 * how far they have got, and learn when all work is done. No call waits.
 *
 * <p>Each owner has a stack of messages. A sender pushes with a compare-and-set and the owner takes
 * the whole stack with a get-and-set, so writing a message happens-before reading it.
 *
 * <p>An owner with nothing to do puts a mark on its empty stack, and is then <i>asleep</i>. The
 * sender that replaces the mark counts the owner as awake again, and does so before its message can
 * be seen. Only an owner that is awake sends. So the count reaches zero exactly when no owner has
 * work and no message is unread, and it stays there. Every change of the count is a
 * read-modify-write of one volatile, so all work happens-before {@link #isOver} returns true.
 *
 * <p>First buckets only steer who waits for whom. A stale one costs time or waste, and nothing
 * else.
 */
final class Mailboxes {
  /**
   * Some words. It belongs to its sender until it is sent, and then to its receiver, who may use it
   * again.
   */
  static final class Message {
    final long[] words;
    int length;

    /**
     * In a mailbox, the message that was sent before this one. Elsewhere it is free for other
     * lists.
     */
    @Nullable Message next;

    /** The least bucket of this message and the earlier ones. */
    private long leastBucket = TopLock.EMPTY;

    Message(int capacity) {
      words = new long[capacity];
    }
  }

  private static final Message ASLEEP = new Message(0);

  private final Box[] boxes;
  private final AtomicInteger awake;

  /** All owners start awake. */
  Mailboxes(int owners) {
    boxes = new Box[owners];
    for (int owner = 0; owner < owners; owner++) {
      boxes[owner] = new PaddedBox();
    }
    awake = new AtomicInteger(owners);
  }

  /** Hands over a message whose entries belong to {@code leastBucket} and later ones. */
  void send(int owner, Message message, long leastBucket) {
    Box box = boxes[owner];
    while (true) {
      Message top = box.top;
      boolean wakes = ASLEEP.equals(top);
      message.next = wakes ? null : top;
      message.leastBucket = top == null ? leastBucket : Math.min(leastBucket, top.leastBucket);
      if (wakes) {
        awake.incrementAndGet();
      }
      if (Box.TOP.compareAndSet(box, top, message)) {
        return;
      }
      if (wakes) {
        awake.decrementAndGet();
      }
    }
  }

  /** Takes an owner's unread messages, the latest first. */
  @Nullable Message receive(int owner) {
    Box box = boxes[owner];
    Message top = box.top;
    if (top == null || top.equals(ASLEEP)) {
      return null;
    }
    showFirstBucket(owner, Math.min(box.firstBucket, top.leastBucket));
    return Box.TOP.getAndSet(box, null);
  }

  /**
   * Says that an owner has nothing to do and nothing left to send. It stays awake if it has mail.
   */
  void sleep(int owner) {
    Box box = boxes[owner];
    if (box.top == null && Box.TOP.compareAndSet(box, null, ASLEEP)) {
      awake.decrementAndGet();
    }
  }

  boolean isOver() {
    return awake.get() == 0;
  }

  /** Shows the first bucket of an owner's queue, or {@link TopLock#EMPTY}. */
  void showFirstBucket(int owner, long bucket) {
    Box box = boxes[owner];
    if (box.firstBucket != bucket) {
      Box.FIRST_BUCKET.lazySet(box, bucket);
    }
  }

  /** Returns the first bucket in which an owner has work, in its queue or in its mail. */
  long firstBucket(int owner) {
    Box box = boxes[owner];
    Message top = box.top;
    return Math.min(box.firstBucket, top == null ? TopLock.EMPTY : top.leastBucket);
  }

  private static class Box extends Padded {
    static final AtomicReferenceFieldUpdater<Box, @Nullable Message> TOP =
        AtomicReferenceFieldUpdater.newUpdater(Box.class, Message.class, "top");
    static final AtomicLongFieldUpdater<Box> FIRST_BUCKET =
        AtomicLongFieldUpdater.newUpdater(Box.class, "firstBucket");

    volatile @Nullable Message top;
    volatile long firstBucket = TopLock.EMPTY;
  }

  @SuppressWarnings("unused")
  private static final class PaddedBox extends Box {
    private long q0, q1, q2, q3, q4, q5, q6, q7;
  }
}
