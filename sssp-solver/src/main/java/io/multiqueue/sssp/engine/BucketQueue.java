package io.multiqueue.sssp.engine;

import io.multiqueue.internal.LongHeap;
import io.multiqueue.internal.TopLock;
import java.util.Arrays;

/**
 * A sequential queue of FIFO buckets. As a shard of a concurrent queue it is used under its lock,
 * and its cached top is the number of its first bucket.
 *
 * <p>A ring holds the buckets {@code low} to {@code low + RING - 1}. Each is a list of chunks from
 * one pool. Entries beyond the ring wait in a heap and are deleted straight from there, so an entry
 * moves at most once, and memory follows the number of entries, whatever their keys.
 */
public final class BucketQueue extends TopLock {
  private static final int RING = 256;
  private static final int CHUNK_BITS = 6;
  private static final int CHUNK = 1 << CHUNK_BITS;

  private final Buckets buckets;
  private final int words;
  private final LongHeap far = new LongHeap();

  // Positions in the pool. Chunk 0 is never used: a bucket with no entries has tail 0.
  private final int[] heads = new int[RING];
  private final int[] tails = new int[RING];
  private long[] pool = new long[16 * CHUNK];
  private int[] nextChunk = new int[16];
  private int freeChunk;
  private int usedChunks = 1;
  private long low;
  private int size;

  /** Takes over entries from another queue, which no observer need hear of. */
  public interface Destination {
    void adopt(long label, int vertex);
  }

  public BucketQueue(Buckets buckets) {
    this.buckets = buckets;
    words = buckets.words();
  }

  public int size() {
    return size;
  }

  /** Adds the first {@code count} entries. */
  public void add(long[] entries, int count) {
    add(entries, 0, count);
  }

  /** Adds the entries numbered from {@code from} to {@code end} - 1. */
  public void add(long[] entries, int from, int end) {
    for (int i = from; i < end; i++) {
      i =
          words == 1
              ? appendWithinChunks(entries, i, end)
              : appendPairsWithinChunks(entries, i, end);
      if (i < end) {
        add(entries[i * words], entries[(i + 1) * words - 1]);
      }
    }
  }

  /** Adds packed entries until one needs a new chunk or lies outside the ring; returns that one. */
  private int appendWithinChunks(long[] entries, int from, int end) {
    int i = from;
    for (; i < end; i++) {
      long bucket = buckets.of(entries[i]);
      int slot = (int) bucket & (RING - 1);
      int at = tails[slot];
      if (((bucket - low) & -RING) != 0 || (at & (CHUNK - 1)) == 0) {
        break;
      }
      pool[at] = entries[i];
      tails[slot] = at + 1;
    }
    size += i - from;
    return i;
  }

  /** Does the same for entries of two words. */
  private int appendPairsWithinChunks(long[] entries, int from, int end) {
    int i = from;
    for (; i < end; i++) {
      long bucket = buckets.of(entries[2 * i]);
      int slot = (int) bucket & (RING - 1);
      int at = tails[slot];
      if (((bucket - low) & -RING) != 0 || (at & (CHUNK - 1)) == 0) {
        break;
      }
      pool[at] = entries[2 * i];
      pool[at + 1] = entries[2 * i + 1];
      tails[slot] = at + 2;
    }
    size += i - from;
    return i;
  }

  /** Adds the entry with this first and last word. */
  public void add(long first, long last) {
    long bucket = buckets.of(first);
    if (((bucket - low) & -RING) != 0 && !moveRingTo(bucket)) {
      far.push(first, last);
    } else {
      int slot = (int) bucket & (RING - 1);
      int at = tails[slot];
      if ((at & (CHUNK - 1)) == 0) {
        at = appendChunk(slot);
      }
      pool[at] = first;
      pool[at + words - 1] = last;
      tails[slot] = at + words;
    }
    size++;
  }

  /**
   * Moves up to {@code wanted} entries into {@code batch}, from the first bucket and {@code span}
   * more.
   */
  public int take(long[] batch, int wanted, long span) {
    long start = firstBucket();
    int before = size;
    int filled = 0;
    while (filled < wanted * words && size > 0) {
      long first = firstBucket();
      if (first - start > span) {
        break;
      }
      if (first == low && size > far.size()) {
        filled += takeFromChunk((int) low & (RING - 1), batch, filled, wanted * words - filled);
      } else {
        batch[filled] = far.topKey();
        batch[filled + words - 1] = far.topValue();
        far.pop();
        filled += words;
        size--;
      }
    }
    return before - size;
  }

  /** Moves all entries to another queue, in no particular order. */
  public void moveTo(Destination destination) {
    long[] batch = new long[words * CHUNK];
    for (; far.size() > 0; far.dropLast(), size--) {
      batch[0] = far.lastKey();
      batch[words - 1] = far.lastValue();
      destination.adopt(buckets.key(batch, 0), (int) buckets.value(batch, 0));
    }
    while (size > 0) {
      for (int i = 0, taken = take(batch, CHUNK, Long.MAX_VALUE); i < taken; i++) {
        destination.adopt(buckets.key(batch, i), (int) buckets.value(batch, i));
      }
    }
  }

  /** Returns the first bucket that holds an entry, or {@link #EMPTY}. */
  public long firstBucket() {
    long first = far.size() == 0 ? EMPTY : buckets.of(far.topKey());
    if (size == far.size()) {
      return first;
    }
    while (tails[(int) low & (RING - 1)] == 0) {
      low++;
    }
    return Math.min(first, low);
  }

  /** Returns whether about so many entries, to within a chunk, stand in the ring's first bucket. */
  public boolean firstBucketHolds(int entries) {
    if (size - far.size() < entries) {
      return false;
    }
    firstBucket();
    int slot = (int) low & (RING - 1);
    int lastChunk = (tails[slot] - 1) >> CHUNK_BITS;
    int counted = 0;
    for (int chunk = heads[slot] >> CHUNK_BITS;
        chunk != lastChunk && counted < entries;
        chunk = nextChunk[chunk]) {
      counted += CHUNK / words;
    }
    return counted >= entries;
  }

  /** Shows the first bucket to the threads that choose a shard without its lock. */
  public void publishTop() {
    if (size == 0) {
      publishEmpty();
    } else {
      publish(firstBucket());
    }
  }

  public void publishAndUnlock() {
    publishTop();
    unlock();
  }

  /** Copies up to {@code room} words from a bucket's first chunk, and returns how many. */
  private int takeFromChunk(int slot, long[] batch, int filled, int room) {
    int from = heads[slot];
    int chunk = from >> CHUNK_BITS;
    boolean lastChunk = (tails[slot] - 1) >> CHUNK_BITS == chunk;
    int end = lastChunk ? tails[slot] : (chunk + 1) * CHUNK;
    int length = Math.min(end - from, room);
    System.arraycopy(pool, from, batch, filled, length);
    size -= length >> (words - 1);
    if (from + length < end) {
      heads[slot] = from + length;
    } else {
      heads[slot] = nextChunk[chunk] * CHUNK;
      tails[slot] = lastChunk ? 0 : tails[slot];
      nextChunk[chunk] = freeChunk;
      freeChunk = chunk;
    }
    return length;
  }

  private int appendChunk(int slot) {
    int chunk = freeChunk;
    if (chunk != 0) {
      freeChunk = nextChunk[chunk];
    } else {
      chunk = newChunk();
    }
    if (tails[slot] == 0) {
      heads[slot] = chunk * CHUNK;
    } else {
      nextChunk[(tails[slot] - 1) >> CHUNK_BITS] = chunk;
    }
    return chunk * CHUNK;
  }

  private int newChunk() {
    if (usedChunks == nextChunk.length) {
      pool = Arrays.copyOf(pool, Math.multiplyExact(2, pool.length));
      nextChunk = Arrays.copyOf(nextChunk, 2 * usedChunks);
    }
    return usedChunks++;
  }

  /** Lets the ring start at {@code bucket}, unless it holds earlier entries. */
  private boolean moveRingTo(long bucket) {
    if (bucket > low && size > far.size()) {
      return false;
    }
    for (long i = Math.max(0, RING - (low - bucket)); i < RING && size > far.size(); i++) {
      evict((int) (low + i) & (RING - 1));
    }
    low = bucket;
    return true;
  }

  private void evict(int slot) {
    while (tails[slot] != 0) {
      long[] entries = new long[CHUNK];
      for (int at = takeFromChunk(slot, entries, 0, CHUNK) - words; at >= 0; at -= words) {
        far.push(entries[at], entries[at + words - 1]);
        size++;
      }
    }
  }
}
