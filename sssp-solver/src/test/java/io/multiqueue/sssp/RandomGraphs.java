package io.multiqueue.sssp;

import java.util.Random;
import java.util.function.DoubleSupplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Seeded graphs with loops, parallel edges, zero weights and parts that cannot be reached. */
public final class RandomGraphs {
  public enum Weights {
    SMALL,
    ZERO,
    PAST_32_BITS,
    NEAR_31_BITS,
    ONE_BESIDE_A_TRILLION,
    REAL,
    REAL_OF_ANY_SIZE;

    DoubleSupplier from(Random random) {
      return switch (this) {
        case SMALL -> () -> random.nextInt(20);
        case ZERO -> () -> 0;
        case PAST_32_BITS -> () -> random.nextInt(Integer.MAX_VALUE) * 3.0;
        case NEAR_31_BITS -> () -> random.nextInt(1 << 29);
        case ONE_BESIDE_A_TRILLION -> () -> random.nextBoolean() ? 1 : 1e12;
        case REAL -> () -> random.nextInt(9) == 0 ? 0 : random.nextDouble();
        case REAL_OF_ANY_SIZE -> () -> Math.scalb(random.nextDouble(), random.nextInt(2000) - 1070);
      };
    }

    public boolean areReal() {
      return this == REAL || this == REAL_OF_ANY_SIZE;
    }
  }

  private RandomGraphs() {}

  public static void fill(Graph<Integer, DefaultWeightedEdge> graph, Weights weights, long seed) {
    Random random = new Random(seed);
    int vertices = 1 + random.nextInt(random.nextBoolean() ? 12 : 1500);
    for (int vertex = 0; vertex < vertices; vertex++) {
      graph.addVertex(vertex);
    }
    DoubleSupplier weight = weights.from(random);
    int reach = random.nextBoolean() ? 8 : vertices;
    for (int edges = random.nextInt(5 * vertices); edges > 0; edges--) {
      int tail = random.nextInt(4) == 0 ? 0 : random.nextInt(vertices);
      int head = Math.floorMod(tail + random.nextInt(reach) - reach / 3, vertices);
      graph.setEdgeWeight(graph.addEdge(tail, head), weight.getAsDouble());
    }
  }
}
