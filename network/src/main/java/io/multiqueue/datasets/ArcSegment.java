package io.multiqueue.datasets;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A run of a builder's arcs. Many short runs grow without copying and without large arrays. */
final class ArcSegment {
  int[] tails;

  /**
   * The head in the low half, and the weight in the high half; 0 there for an arc with a wide
   * weight.
   */
  long[] arcs;

  /** Per arc: 0, an integer from 2^31 on, or the complement of a double's bits. */
  long @Nullable [] wide;

  int size;

  ArcSegment(int capacity) {
    tails = new int[capacity];
    arcs = new long[capacity];
  }

  void setLastWeight(long code) {
    if (wide == null) {
      wide = new long[arcs.length];
    }
    wide[size - 1] = code;
  }

  void trim() {
    tails = Arrays.copyOf(tails, size);
    arcs = Arrays.copyOf(arcs, size);
    wide = wide == null ? null : Arrays.copyOf(wide, size);
  }

  void renumber(int[] numbers) {
    for (int i = 0; i < size; i++) {
      tails[i] = numbers[tails[i]];
      arcs[i] = (arcs[i] & ~0xFFFF_FFFFL) | numbers[(int) arcs[i]];
    }
  }

  void count(int[] degrees) {
    for (int i = 0; i < size; i++) {
      degrees[tails[i]]++;
    }
  }

  /** Moves each arc, last first, to just below its tail's end. Returns the largest weight. */
  long place(int[] ends, long[] into) {
    int max = 0;
    for (int i = size - 1; i >= 0; i--) {
      long arc = arcs[i];
      into[--ends[tails[i]]] = arc;
      max = Math.max(max, (int) (arc >>> 32));
    }
    return max;
  }

  /** Likewise, for a network with wide weights. */
  long place(int[] ends, long[] into, int[] lowHalves, boolean real) {
    long max = 0;
    for (int i = size - 1; i >= 0; i--) {
      long code = wide == null || wide[i] == 0 ? arcs[i] >>> 32 : wide[i];
      long bits = code < 0 ? ~code : real ? Double.doubleToLongBits((double) code) : code;
      int at = --ends[tails[i]];
      into[at] = (bits & ~0xFFFF_FFFFL) | (int) arcs[i];
      lowHalves[at] = (int) bits;
      max = Math.max(max, bits);
    }
    return max;
  }
}
