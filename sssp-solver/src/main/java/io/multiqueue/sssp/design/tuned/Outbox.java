package io.multiqueue.sssp.design.tuned;

import io.multiqueue.internal.Padded;
import io.multiqueue.sssp.engine.Buckets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One owner's offers to the others, collected so that many travel in one message. It writes on the
 * messages that the owner has read, because new memory is cold, and a page fault here would hold up
 * all owners.
 */
final class Outbox extends Padded {
  private static final int WORDS_FOR_ALL_OWNERS = 512;
  private static final int LEAST_WORDS = 8;

  private final Mailboxes mail;
  private final Buckets buckets;
  private final int messageWords;
  private final Mailboxes.@Nullable Message[] drafts;

  /** The owners that have a draft. */
  private final int[] addressees;

  private int addresseeCount;
  private Mailboxes.@Nullable Message spare;

  Outbox(Mailboxes mail, Buckets buckets, int owners) {
    this.mail = mail;
    this.buckets = buckets;
    messageWords = Math.max(LEAST_WORDS, Integer.highestOneBit(WORDS_FOR_ALL_OWNERS / owners));
    // The padding keeps what one owner writes off another's cache lines.
    drafts = new Mailboxes.Message[owners + 2 * ARRAY_PADDING];
    addressees = new int[owners + 2 * ARRAY_PADDING];
  }

  /** Adds one word of an offer. */
  void add(int owner, long word) {
    Mailboxes.Message draft = drafts[owner];
    if (draft == null || draft.length == messageWords) {
      draft = newDraft(owner, draft);
    }
    draft.words[draft.length++] = word;
  }

  private Mailboxes.Message newDraft(int owner, Mailboxes.@Nullable Message full) {
    if (full == null) {
      addressees[addresseeCount++] = owner;
    } else {
      post(owner, full);
    }
    Mailboxes.Message draft = spare == null ? new Mailboxes.Message(messageWords) : spare;
    spare = draft.next;
    draft.length = 0;
    drafts[owner] = draft;
    return draft;
  }

  void send() {
    for (int i = 0; i < addresseeCount; i++) {
      int owner = addressees[i];
      post(owner, Objects.requireNonNull(drafts[owner]));
      drafts[owner] = null;
    }
    addresseeCount = 0;
  }

  void recycle(Mailboxes.Message read) {
    read.next = spare;
    spare = read;
  }

  private void post(int owner, Mailboxes.Message message) {
    long least = Long.MAX_VALUE;
    for (int at = 0; at < message.length; at += buckets.words()) {
      least = Math.min(least, message.words[at]);
    }
    mail.send(owner, message, buckets.of(least));
  }
}
