package io.multiqueue.sssp.study;

import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.registry.QueryFiles;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.measure.Workshop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The pairs of a source and a target that {@code --queries} stands for. */
public final class Pairs {
  /** Apart from the streams of the threads and of the sources. */
  private static final long STREAM = -3;

  /** A nearer target is found in a few microseconds by any engine. */
  private static final int LEAST_RANK = 1 << 6;

  private static final int MOST = 1_000_000;

  private Pairs() {}

  /** Returns those in a file. */
  public static List<Query> read(Path file, Query.Kind search, Network network) throws IOException {
    int[] ends = QueryFiles.read(file, network);
    return IntStream.range(0, ends.length / 2)
        .mapToObj(i -> new Query(search, ends[2 * i], ends[2 * i + 1]))
        .toList();
  }

  public static int checkCount(int count) {
    if (count < 1 || count > MOST) {
      throw new IllegalArgumentException("queries must be from 1 to " + MOST + ", not " + count);
    }
    return count;
  }

  /**
   * Draws pairs. A larger count begins with the pairs of a smaller one.
   *
   * @param uniform whether a target is any vertex, which is nearly always a far one. Otherwise the
   *     powers of two take turns, from the highest down, and the target has a random Dijkstra rank
   *     between that power and the next
   */
  public static List<Query> draw(
      int count, boolean uniform, Query.Kind search, Workshop workshop, String name, long seed)
      throws InputException, InterruptedException {
    int vertices = workshop.network().vertexCount();
    int[] sources = Sources.candidates(workshop.network()).toArray();
    if (sources.length == 0) {
      throw new InputException(name, "has no vertex with an outgoing arc to draw as a source");
    }
    // The highest class is at least half full.
    int highest = Integer.highestOneBit(Math.max(1, vertices - vertices / 3));
    int lowest = Math.max(1, Math.min(LEAST_RANK, highest / 16));
    int classes = 1 + Integer.numberOfTrailingZeros(highest / lowest);
    Rng random = new Rng(seed, STREAM);
    checkCount(count);
    Solver solver = workshop.borrow();
    List<Query> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int source = sources[random.nextInt(sources.length)];
      int least = highest >> (i % classes);
      int target =
          uniform
              ? random.nextInt(vertices)
              : solver.vertexAtRank(
                  source, least + random.nextInt(Math.max(1, Math.min(least, vertices - least))));
      pairs.add(new Query(search, source, target));
    }
    workshop.giveBack(solver);
    return pairs;
  }
}
