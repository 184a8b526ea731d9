package io.multiqueue.datasets;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A read-only set of the numbers in an interval, or of an ascending slice of an array. */
final class Range extends AbstractSet<Integer> {
  private final int @Nullable [] values;
  private final int from;
  private final int to;

  Range(int from, int to) {
    this(null, from, to);
  }

  Range(int @Nullable [] values, int from, int to) {
    this.values = values;
    this.from = from;
    this.to = to;
  }

  @Override
  public int size() {
    return to - from;
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return element instanceof Integer number
        && (values == null
            ? number >= from && number < to
            : Arrays.binarySearch(values, from, to, number) >= 0);
  }

  @Override
  public Iterator<Integer> iterator() {
    return new Iterator<>() {
      private int at = from;

      @Override
      public boolean hasNext() {
        return at < to;
      }

      @Override
      public Integer next() {
        if (at >= to) {
          throw new NoSuchElementException();
        }
        return values == null ? at++ : values[at++];
      }
    };
  }
}
