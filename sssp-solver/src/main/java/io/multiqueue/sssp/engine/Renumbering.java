package io.multiqueue.sssp.engine;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Rng;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A copy of a network, numbered in {@link NestedRegions}, and the way back to the original. */
public final class Renumbering {
  private static final int SAMPLES = 128;

  /** A numbering is scattered if most arcs leave their run of so many vertices. */
  private static final int RUN_BITS = 10;

  private final Network copy;
  private final int[] numbers;
  private final double millis;
  private int @Nullable [] originals;
  private @Nullable StraightLines lines;

  private Renumbering(Network copy, int[] numbers, long startNanos) {
    this.copy = copy;
    this.numbers = numbers;
    millis = (double) (System.nanoTime() - startNanos) / 1e6;
  }

  /** Returns whether a network and its copy would take at most half of the heap. */
  static boolean fitsHeap(Network network) {
    long bytesPerArc = network.maxWeightBits() > Integer.MAX_VALUE ? 12 : 8;
    long bytes = 16L * network.vertexCount() + 2 * bytesPerArc * network.arcCount();
    return bytes <= Runtime.getRuntime().maxMemory() / 2;
  }

  /** Returns nothing if the network has no regions to find, as a random graph has none. */
  static Optional<Renumbering> of(Network network) {
    long start = System.nanoTime();
    int[] numbers = NestedRegions.of(network);
    return isScattered(network, numbers)
        ? Optional.empty()
        : Optional.of(new Renumbering(network.renumbered(numbers), numbers, start));
  }

  /** Returns whether most arcs join vertices whose numbers lie far apart, judged by a sample. */
  public static boolean isScattered(Network network) {
    return isScattered(network, null);
  }

  private static boolean isScattered(Network network, int @Nullable [] numbers) {
    Rng random = new Rng(0, 0);
    int balance = 0;
    for (int i = 0; i < SAMPLES && network.arcCount() > 0; i++) {
      // The head of a random arc has many arcs as often as the vertices of a solve's work do.
      int tail = network.head(random.nextInt(network.arcCount()));
      int degree = network.firstArc(tail + 1) - network.firstArc(tail);
      if (degree > 0) {
        int head = network.head(network.firstArc(tail) + random.nextInt(degree));
        int difference = numbers == null ? tail ^ head : numbers[tail] ^ numbers[head];
        balance += difference >>> RUN_BITS == 0 ? -1 : 1;
      }
    }
    return balance > 0;
  }

  /** Returns how long it took to make. */
  public double millis() {
    return millis;
  }

  Network copy() {
    return copy;
  }

  /** Returns an original vertex's number in the copy. */
  int numberOf(int vertex) {
    return numbers[vertex];
  }

  /** Returns the copy's bounds, given the original's. */
  synchronized StraightLines lines(StraightLines original) {
    if (lines == null) {
      lines = original.renumbered(numbers);
    }
    return lines;
  }

  /** Returns an observer of the copy that tells {@code observer} the original vertices. */
  QueueObserver translating(QueueObserver observer) {
    int[] vertices = originals();
    return new QueueObserver() {
      @Override
      public void inserted(long key, long number) {
        observer.inserted(key, vertices[(int) number]);
      }

      @Override
      public void deleted(long key, long number) {
        observer.deleted(key, vertices[(int) number]);
      }
    };
  }

  private synchronized int[] originals() {
    if (originals == null) {
      originals = new int[numbers.length];
      for (int vertex = 0; vertex < numbers.length; vertex++) {
        originals[numbers[vertex]] = vertex;
      }
    }
    return originals;
  }
}
