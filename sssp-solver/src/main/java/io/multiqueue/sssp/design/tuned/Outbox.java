package io.multiqueue.sssp.design.tuned;

import io.multiqueue.internal.Padded;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thread's offers to the others. Those that find no room in an {@link Inbox} wait here. */
final class Outbox extends Padded {
  private static final long[] NONE = {};

  private final Mailboxes mail;
  private final int sender;
  private final Inbox.@Nullable Slot[] slots;

  /** For each thread, the first and the last word of the offers that wait. */
  private final long[][] backlogs;

  private final int[] backlogEnds;
  private long waiting;

  Outbox(Mailboxes mail, int sender) {
    this.mail = mail;
    this.sender = sender;
    slots = new Inbox.Slot[mail.threads()];
    backlogs = new long[slots.length][];
    Arrays.fill(backlogs, NONE);
    backlogEnds = new int[slots.length];
  }

  void send(int thread, long first, long last) {
    if (post(thread, first, last)) {
      return;
    }
    int end = backlogEnds[thread];
    if (end == backlogs[thread].length) {
      backlogs[thread] = Arrays.copyOf(backlogs[thread], Math.multiplyExact(2, end + 8));
    }
    backlogs[thread][end] = first;
    backlogs[thread][end + 1] = last;
    backlogEnds[thread] = end + 2;
    waiting++;
  }

  /** Posts what waits, as far as there is room, and returns whether nothing is left. */
  boolean flush() {
    for (int thread = 0; waiting > 0 && thread < slots.length; thread++) {
      long[] backlog = backlogs[thread];
      for (int end = backlogEnds[thread];
          end > 0 && post(thread, backlog[end - 2], backlog[end - 1]);
          end -= 2) {
        backlogEnds[thread] = end - 2;
        waiting--;
      }
    }
    return waiting == 0;
  }

  boolean isUnreadBy(int thread) {
    Inbox.Slot slot = slots[thread];
    return slot != null && slot.unreadWords() > 0;
  }

  private boolean post(int thread, long first, long last) {
    Inbox.Slot slot = slots[thread];
    if (slot == null) {
      Inbox inbox = mail.inboxOf(thread);
      if (inbox == null) {
        return false;
      }
      slot = new Inbox.Slot(inbox, sender);
      slots[thread] = slot;
    }
    return slot.post(first, last);
  }
}
