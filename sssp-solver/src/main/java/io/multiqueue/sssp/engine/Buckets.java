package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import org.jspecify.annotations.Nullable;

/**
 * How entries are laid out in flat arrays, and which bucket each belongs to. Keys are never
 * negative, and bucket i holds those from i to just under i + 1 times the width.
 *
 * @param words the number of longs in an entry
 * @param shift of an entry's first word to the right. For most widths that gives the bucket.
 * @param divisor the width if a shift alone does not divide by it, and otherwise 0
 * @param reciprocal of the divisor if that is exact, since multiplying is faster; otherwise 0
 * @param realKeys whether a key is the bits of a double
 */
public record Buckets(int words, int shift, double divisor, double reciprocal, boolean realKeys) {
  private static final double LAST_BUCKET = 0x1p62;

  /** Entries of one long: a 31-bit key above a 32-bit value. The width is a whole number. */
  public static Buckets packed(double width) {
    return ofIntegers(1, Integer.SIZE, width);
  }

  /** Entries of two longs: an integer key and a value. The width is a whole number. */
  public static Buckets ofIntegers(double width) {
    return ofIntegers(2, 0, width);
  }

  private static Buckets ofIntegers(int words, int valueBits, double width) {
    int exponent = Math.getExponent(width);
    return width == Math.scalb(1.0, exponent)
        ? new Buckets(words, Math.min(Long.SIZE - 1, valueBits + exponent), 0, 0, false)
        : new Buckets(words, valueBits, width, 0, false);
  }

  /** Entries of two longs: the bits of a double, and a value. */
  public static Buckets ofReals(double width) {
    boolean isPowerOfTwo = width == Math.scalb(1.0, Math.getExponent(width));
    return new Buckets(2, 0, width, isPowerOfTwo ? 1 / width : 0, true);
  }

  /** Returns the bucket of the entry that begins with {@code word}. */
  public long of(long word) {
    return divisor == 0 ? word >>> shift : byDivision(word);
  }

  /** Returns the bucket of a key, which must fit the layout. */
  public long ofKey(long key) {
    return of(words == 1 ? key << Integer.SIZE : key);
  }

  private long byDivision(long word) {
    double key = realKeys ? Double.longBitsToDouble(word) : (double) (word >>> shift);
    double bucket = reciprocal == 0 ? key / divisor : key * reciprocal;
    return bucket < LAST_BUCKET ? (long) bucket : (long) LAST_BUCKET;
  }

  /** Tells an observer, if there is one, of the entries from {@code from} to {@code end} - 1. */
  public void reportInserted(@Nullable QueueObserver observer, long[] entries, int from, int end) {
    for (int i = from; observer != null && i < end; i++) {
      observer.inserted(key(entries, i), value(entries, i));
    }
  }

  /** Tells an observer, if there is one, of the first {@code count} entries. */
  public void reportDeleted(@Nullable QueueObserver observer, long[] entries, int count) {
    for (int i = 0; observer != null && i < count; i++) {
      observer.deleted(key(entries, i), value(entries, i));
    }
  }

  long key(long[] entries, int i) {
    return words == 1 ? entries[i] >>> 32 : entries[2 * i];
  }

  long value(long[] entries, int i) {
    return words == 1 ? (int) entries[i] : entries[2 * i + 1];
  }

  /** Writes entry number {@code i}. */
  public void set(long[] entries, int i, long key, long value) {
    if (words == 1) {
      entries[i] = key << 32 | value;
    } else {
      entries[2 * i] = key;
      entries[2 * i + 1] = value;
    }
  }
}
