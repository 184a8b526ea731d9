package io.multiqueue.sssp.study;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.internal.Rng;
import java.util.stream.IntStream;

/** Seeded sources for a study. */
public final class Sources {
  private static final long STREAM = -1;

  private Sources() {}

  /** Returns the first vertex, and then different random ones that have an outgoing arc. */
  public static int[] draw(Network network, String name, int count, long seed)
      throws InputException {
    int[] others =
        IntStream.range(0, network.vertexCount())
            .filter(
                v -> v != network.firstVertex() && network.firstArc(v + 1) > network.firstArc(v))
            .toArray();
    int available = Math.min(network.vertexCount(), others.length + 1);
    if (count > available) {
      throw new InputException(name, "has only " + available + " sources to offer, not " + count);
    }
    Rng random = new Rng(seed, STREAM);
    int[] sources = new int[count];
    sources[0] = network.firstVertex();
    for (int i = 1, left = others.length; i < count; i++) {
      int pick = random.nextInt(left);
      sources[i] = others[pick];
      others[pick] = others[--left];
    }
    return sources;
  }
}
