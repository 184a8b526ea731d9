package io.multiqueue.sssp.design.tuned;

import io.multiqueue.internal.Padded;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The offers on their way to one thread: a ring for each sender. Mail needs no atomic operation, so
 * an offer costs its sender one store, and its receiver at most one cache line.
 *
 * <p>No word of an offer is negative. The sender releases the last one with its sign bit set, and
 * the receiver acquires it, so writing an offer happens-before reading it. The receiver clears the
 * place, and then releases its count of words read. The sender acquires that count before it uses
 * the place again.
 */
final class Inbox extends Padded {
  private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(long[].class);
  private static final VarHandle COUNT = MethodHandles.arrayElementVarHandle(int[].class);

  private static final int WORDS_FOR_ALL_SENDERS = 8192;
  private static final int WORDS_PER_LINE = 8;
  private static final int COUNTS_START = 2 * ARRAY_PADDING;

  private final int words;
  private final int ringWords;
  private final long[] rings;
  private final int[] wordsRead;

  /** For each sender, the place of the last word of its next offer. */
  private final int[] next;

  /** The senders that {@link #hasMail} found. */
  private final int[] senders;

  private int senderCount;

  /** Creates an inbox for offers of one or two words. */
  Inbox(int threads, int words) {
    this(threads, words, ringWords(threads));
  }

  /** The size of a ring is a power of two. */
  Inbox(int threads, int words, int ringWords) {
    this.words = words;
    this.ringWords = ringWords;
    rings = new long[threads * ringWords + 2 * ARRAY_PADDING];
    wordsRead = new int[threads + 2 * COUNTS_START];
    next = new int[threads];
    senders = new int[threads + 1];
    for (int sender = 0; sender < threads; sender++) {
      next[sender] = startOf(sender) + words - 1;
    }
  }

  static int ringWords(int threads) {
    return Math.max(WORDS_PER_LINE, Integer.highestOneBit(WORDS_FOR_ALL_SENDERS / threads));
  }

  private int startOf(int sender) {
    return ARRAY_PADDING + sender * ringWords;
  }

  /** Looks at all rings, with no branch between the loads, so that their transfers overlap. */
  boolean hasMail() {
    int found = 0;
    for (int sender = 0; sender < next.length; sender++) {
      senders[found] = sender;
      found += (int) (rings[next[sender]] >>> 63);
    }
    senderCount = found;
    return found > 0;
  }

  /** Fills an array, as far as it can, from the rings that had mail; returns how many offers. */
  int receive(long[] offers) {
    int filled = 0;
    while (senderCount > 0 && filled < offers.length) {
      filled = readRing(senders[senderCount - 1], offers, filled);
      // A ring that has filled the array may hold more.
      senderCount -= filled < offers.length ? 1 : 0;
    }
    return filled >> (words - 1);
  }

  private int readRing(int sender, long[] offers, int start) {
    int filled = start;
    int ring = startOf(sender);
    int at = next[sender];
    while (filled < offers.length) {
      long last = (long) WORD.getAcquire(rings, at);
      if (last >= 0) {
        break;
      }
      offers[filled] = rings[at - words + 1];
      offers[filled + words - 1] = last & Long.MAX_VALUE;
      rings[at] = 0;
      filled += words;
      at = ring + ((at - ring + words) & (ringWords - 1));
    }
    next[sender] = at;
    int count = COUNTS_START + sender;
    COUNT.setRelease(wordsRead, count, wordsRead[count] + filled - start);
    return filled;
  }

  /**
   * The end of a ring at which one sender writes. It copies the inbox's fields, whose cache line
   * the receiver writes.
   */
  static final class Slot {
    private final int words;
    private final int ringWords;
    private final long[] rings;
    private final int[] wordsRead;
    private final int ring;
    private final int count;
    private int wordsWritten;
    private int wordsKnownRead;

    Slot(Inbox inbox, int sender) {
      words = inbox.words;
      ringWords = inbox.ringWords;
      rings = inbox.rings;
      wordsRead = inbox.wordsRead;
      ring = inbox.startOf(sender);
      count = COUNTS_START + sender;
    }

    /** Posts the offer with this first and last word, unless the ring is full. */
    boolean post(long first, long last) {
      if (wordsWritten - wordsKnownRead == ringWords && unreadWords() == ringWords) {
        return false;
      }
      int at = ring + (wordsWritten & (ringWords - 1));
      if (words == 2) {
        rings[at++] = first;
      }
      WORD.setRelease(rings, at, last | Long.MIN_VALUE);
      wordsWritten += words;
      return true;
    }

    int unreadWords() {
      if (wordsKnownRead != wordsWritten) {
        wordsKnownRead = (int) COUNT.getAcquire(wordsRead, count);
      }
      return wordsWritten - wordsKnownRead;
    }
  }
}
