package io.multiqueue.sssp;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Seeded graphs on which first-in, first-out buckets of any one width scan many vertices again and
 * again.
 */
public enum HardGraphs {
  /** A time-expanded network of fares: waiting is free, and a ride is not. */
  TIMETABLE {
    @Override
    void addArcs(Arcs arcs, Random random) {
      int stations = 40;
      for (int vertex = 0; vertex + stations < VERTICES; vertex++) {
        arcs.add(vertex, vertex + stations, 0);
        int arrival =
            (vertex / stations + 1 + random.nextInt(20)) * stations + random.nextInt(stations);
        if (random.nextInt(5) == 0 && arrival < VERTICES) {
          arcs.add(vertex, arrival, 1 + random.nextInt(1000));
        }
      }
    }
  },

  HALF_OF_THE_STREETS_FREE {
    @Override
    void addArcs(Arcs arcs, Random random) {
      grid(arcs, SIDE, () -> random.nextBoolean() ? 0 : 1 + random.nextInt(1000));
    }
  },

  TINY_WEIGHTS {
    @Override
    void addArcs(Arcs arcs, Random random) {
      grid(arcs, SIDE, () -> random.nextDouble() < 0.3 ? 1e-20 : 1 + 999 * random.nextDouble());
    }
  },

  /** A jump of k costs k squared, so the path with the fewest arcs is the worst. */
  CONVEX {
    @Override
    void addArcs(Arcs arcs, Random random) {
      for (int vertex = 0; vertex < VERTICES; vertex++) {
        for (int jump = 1; jump <= 12 && vertex + jump < VERTICES; jump++) {
          arcs.add(vertex, vertex + jump, 100 * jump * jump + random.nextInt(100));
        }
      }
    }
  },

  /** Most arcs are heavy and out of reach, so a sample of the weights misleads. */
  DECOY {
    @Override
    void addArcs(Arcs arcs, Random random) {
      int near = SIDE / 2;
      grid(arcs, near, () -> 1 + random.nextInt(100));
      for (int arc = 0; arc < 20 * VERTICES; arc++) {
        arcs.add(near * near + random.nextInt(VERTICES / 2), random.nextInt(VERTICES), 1_000_000);
      }
    }
  },
  /** Each stop of a line has a cheaper way to a hub than the last, and the hub serves a grid. */
  HUB {
    @Override
    void addArcs(Arcs arcs, Random random) {
      int stops = SIDE;
      int side = SIDE - 1;
      for (int stop = 0; stop < stops; stop++) {
        arcs.add(stop, stop + 1, 1);
        arcs.add(stop, stops + 1, 2 * (stops - stop));
      }
      for (int street = 0; street < side * side; street++) {
        arcs.add(stops + 1, stops + 2 + street, 100_000 + random.nextInt(100_000));
      }
      grid(
          (tail, head, weight) -> arcs.add(stops + 2 + tail, stops + 2 + head, weight),
          side,
          () -> 500 + random.nextInt(1000));
    }
  };

  private static final int SIDE = 200;
  private static final int VERTICES = SIDE * SIDE;

  interface Arcs {
    void add(int tail, int head, double weight);
  }

  abstract void addArcs(Arcs arcs, Random random);

  /** Returns the graph, whose source is vertex 0. */
  public Network alone() {
    NetworkBuilder builder = new NetworkBuilder(VERTICES);
    addArcs(into(builder, 0), new Random(1));
    return builder.build();
  }

  /** Returns an ordinary grid, with this graph behind its far corner. */
  public Network behindAnEasyHalf() {
    NetworkBuilder builder = new NetworkBuilder(2 * VERTICES);
    Random random = new Random(1);
    grid(into(builder, 0), SIDE, () -> 1 + random.nextInt(1000));
    builder.addArc(VERTICES - 1, VERTICES, 1);
    addArcs(into(builder, VERTICES), random);
    return builder.build();
  }

  private static Arcs into(NetworkBuilder builder, int first) {
    return (tail, head, weight) -> {
      if (weight == Math.rint(weight)) {
        builder.addArc(first + tail, first + head, (long) weight);
      } else {
        builder.addRealArc(first + tail, first + head, weight);
      }
    };
  }

  private static void grid(Arcs arcs, int side, DoubleSupplier weights) {
    for (int vertex = 0; vertex < side * side; vertex++) {
      for (int next : new int[] {(vertex + 1) % side == 0 ? -1 : vertex + 1, vertex + side}) {
        if (next >= 0 && next < side * side) {
          double weight = weights.getAsDouble();
          arcs.add(vertex, next, weight);
          arcs.add(next, vertex, weight);
        }
      }
    }
  }

  /** Returns the same graph with its vertices but the first in random order. */
  public static Network shuffled(Network network) {
    List<Integer> numbers =
        IntStream.range(0, network.vertexCount()).boxed().collect(Collectors.toList());
    Collections.shuffle(numbers.subList(1, numbers.size()), new Random(1));
    return network.renumbered(numbers.stream().mapToInt(number -> number).toArray());
  }
}
