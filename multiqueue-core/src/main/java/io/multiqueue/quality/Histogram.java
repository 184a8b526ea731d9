package io.multiqueue.quality;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Exact counts of non-negative integers, such as rank errors. Not safe for concurrent use. */
public final class Histogram {
  private static final int PAGE_BITS = 8;
  private static final int PAGE = 1 << PAGE_BITS;

  /** The counts, in pages that are made on first use, so that a few huge values cost little. */
  private long[] @Nullable [] pages = new long[1][];

  private long total;
  private double sum;
  private int max;

  /** Creates a histogram with no observations. */
  public Histogram() {}

  /** Counts one observation. Memory grows with the range that the values cover. */
  public void add(long value) {
    if (value < 0 || value >= 1 << 30) {
      throw new IllegalArgumentException("a histogram takes values from 0 to 2^30, not " + value);
    }
    int index = (int) value >> PAGE_BITS;
    if (index >= pages.length) {
      pages = Arrays.copyOf(pages, 2 * Integer.highestOneBit(index));
    }
    long[] page = pages[index];
    if (page == null) {
      page = new long[PAGE];
      pages[index] = page;
    }
    page[(int) value & (PAGE - 1)]++;
    total++;
    sum += (double) value;
    max = Math.max(max, (int) value);
  }

  /** Returns the number of observations. */
  public long total() {
    return total;
  }

  /** Returns how many observations equal {@code value}. */
  public long count(long value) {
    long[] page = value < 0 || value > max ? null : pages[(int) value >> PAGE_BITS];
    return page == null ? 0 : page[(int) value & (PAGE - 1)];
  }

  /** Returns the mean, or NaN with no observations. */
  public double mean() {
    return sum / (double) total;
  }

  /** Returns the largest observation, or 0 with none. */
  public long max() {
    return max;
  }

  /** Returns the least k such that at least the share {@code p} of observations are at most k. */
  public long quantile(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("a share lies between 0 and 1, unlike " + p);
    }
    long seen = 0;
    for (int value = 0; value < max; value++) {
      seen += count(value);
      if ((double) seen / (double) total >= p) {
        return value;
      }
    }
    return max;
  }
}
