package io.multiqueue.sssp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.HardGraphs;
import io.multiqueue.sssp.design.Designs;
import java.util.Arrays;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;

class RenumberingTest {
  private static final Network SHUFFLED = HardGraphs.shuffled(Generators.roadLike(20_000, 3));

  @Test
  void fewArcsLeaveARegionOfShuffledRoads() {
    Network copy = new PreparedGraph(SHUFFLED).renumbering().copy();
    long leaving =
        copy.edgeSet().stream()
            .filter(arc -> copy.getEdgeSource(arc) / 256 != copy.getEdgeTarget(arc) / 256)
            .count();
    assertThat((double) leaving / copy.arcCount()).isLessThan(0.1);
    assertThat(Renumbering.isScattered(SHUFFLED)).isTrue();
    assertThat(Renumbering.isScattered(copy)).isFalse();
  }

  @Test
  void aRandomGraphGetsNone() {
    assertThat(new PreparedGraph(Generators.uniform(20_000, 4, 1)).renumbering()).isNull();
  }

  @Test
  void distancesAndObserversHaveTheOriginalVertices() throws InterruptedException {
    long[] lastKeys = new long[SHUFFLED.vertexCount()];
    Arrays.fill(lastKeys, -1);
    QueueObserver observer =
        new QueueObserver() {
          @Override
          public void inserted(long key, long vertex) {
            lastKeys[(int) vertex] = key;
          }

          @Override
          public void deleted(long key, long vertex) {
            assertThat(key).isGreaterThanOrEqualTo(lastKeys[(int) vertex]);
          }
        };
    var expected = new DijkstraShortestPath<>(SHUFFLED).getPaths(77);
    try (Solver solver = new Solver(SHUFFLED)) {
      Settings settings = Settings.forThreads(4).on(ThreadKind.VIRTUAL);
      Solver.Solution solution = solver.solve(Designs.TUNED, settings, 77, observer);
      assertThat(solution.settings().asksForRenumbering()).isTrue();
      for (int vertex = 0; vertex < lastKeys.length; vertex++) {
        assertThat(solution.distances().distance(vertex).doubleValue())
            .isEqualTo(expected.getWeight(vertex))
            .isEqualTo((double) lastKeys[vertex]);
      }
    }
  }
}
