package io.multiqueue.sssp.study;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.internal.Rng;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Seeded sources for a study. */
public final class Sources {
  private static final long STREAM = -1;

  private Sources() {}

  /** Returns whether the value of {@code --sources} is a number, and not a file. */
  public static boolean isCount(String countOrFile) {
    return countOrFile.matches("-?\\d{1,9}");
  }

  /** Returns the sources that a value of {@code --sources} stands for. */
  public static int[] of(String countOrFile, Network network, String name, long seed)
      throws IOException {
    if (isCount(countOrFile)) {
      return draw(network, name, checkCount(Integer.parseInt(countOrFile)), seed);
    }
    if (countOrFile.equals("random") && Files.notExists(Path.of(countOrFile))) {
      throw new IllegalArgumentException(
          "--sources takes a number or a file; --sources 10 is the first vertex and 9 random ones");
    }
    int[] listed = new GraphReader().readSources(Path.of(countOrFile), network);
    if (listed.length == 0) {
      throw new InputException(countOrFile, "lists no source");
    }
    return listed;
  }

  static int checkCount(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("sources must be at least 1, not " + count);
    }
    return count;
  }

  /** Returns the vertices that are worth starting from: those with an outgoing arc. */
  public static IntStream candidates(Network network) {
    return IntStream.range(0, network.vertexCount())
        .filter(vertex -> network.firstArc(vertex + 1) > network.firstArc(vertex));
  }

  /** Returns the first vertex, and then different random {@link #candidates}. */
  public static int[] draw(Network network, String name, int count, long seed)
      throws InputException {
    int[] others = candidates(network).filter(v -> v != network.firstVertex()).toArray();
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
