package io.multiqueue.sssp.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.format.GraphReader;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.sssp.RealData;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.theory.ChoiceRule;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WasteForecastTest {
  private static final Network ROADS = Generators.roadLike(60_000, 3);
  private static final Reference REFERENCE = new Reference(ROADS, 0);

  @ParameterizedTest
  @CsvSource({"2, 24, 1", "1.5, 12, 4", "4, 64, 8", "8, 64, 16"})
  void isCloseToTheSimulation(double choices, int queues, int threads) throws InterruptedException {
    ChoiceRule rule = ChoiceRule.bestOf(choices, queues);
    assertThat(REFERENCE.waste(rule, threads) / simulated(ROADS, rule, threads))
        .isBetween(1 / 1.25, 1.25);
  }

  /** Around one late vertex many bad labels compete, and only the best of them are scanned. */
  @Test
  void racesThatHideEachOtherAreNotCountedTwice() throws InterruptedException {
    Network mesh = Generators.roadLike(30_000, 11);
    assertWithinFactor(1.25, mesh, ChoiceRule.bestOf(4, 64), 16);
  }

  /**
   * A long arc leads to the middle of a path. Its entry is taken at once, since the queue holds
   * only two, although its place is thousands of deletions away. The path's far half is then
   * scanned twice.
   */
  @Test
  void anEntryFarAheadIsTakenWhileTheQueueIsShort() throws InterruptedException {
    NetworkBuilder graph = new NetworkBuilder(4000);
    for (int from = 0; from < 1999; from++) {
      graph.addArc(from, from + 1, 1).addArc(2000 + from, 2001 + from, 1);
    }
    Network network = graph.addArc(0, 2000, 5000).addArc(1999, 2000, 1).build();
    assertWithinFactor(2.0, network, ChoiceRule.bestOf(2, 16), 1);
  }

  @Test
  void aLargeGraphIsSampledAndTheSameSampleIsDrawnEachTime() throws InterruptedException {
    Network large = Generators.roadLike(250_000, 5);
    ChoiceRule rule = ChoiceRule.bestOf(2, 64);
    double forecast = new Reference(large, 0).waste(rule, 16);
    assertThat(forecast / simulated(large, rule, 16)).isBetween(1 / 1.25, 1.25);
    assertThat(new Reference(large, 0).waste(rule, 16)).isEqualTo(forecast);
  }

  /** Birmingham inserts far more entries just behind the front than its frontier suggests. */
  @Test
  void isCloseOnACityWithManyShortLeads() throws IOException, InterruptedException {
    Network network =
        new GraphReader()
            .weight("time")
            .warnings(zones -> {})
            .read(RealData.file("transport/Birmingham_Net.tntp.gz"));
    assertWithinFactor(1.2, network, ChoiceRule.bestOf(2, 16), 1);
  }

  /**
   * Here each stratum's steady queue is costly, and the waste changes their lengths in each round.
   */
  @Test
  void theBudgetLastsForManyThreadsAndQueuesOnNewYork() throws IOException, InterruptedException {
    Network network = new GraphReader().read(RealData.file("roads/USA-road-d.NY.gr.gz"));
    assertThat(
            new Reference(network, 0).predict(ChoiceRule.bestOf(2, 512), 64).forecast().obstacle())
        .isNull();
  }

  @Test
  void tiesPutItOutOfRangeOnlyIfTheyAreMuchOfTheFrontier() throws InterruptedException {
    ChoiceRule rule = ChoiceRule.bestOf(2, 8);
    Network grid = grid(40);
    Reference someTies = new Reference(grid, 0);
    assertThat(someTies.standard().hasManyTies(someTies.predict(rule, 8).rankError().mean()))
        .isTrue();
    assertThat(someTies.predict(rule, 8).wasteInRange()).isTrue();
    assertThat(someTies.waste(rule, 8) / simulated(grid, rule, 8)).isBetween(1 / 1.35, 1.35);
    assertThat(new Reference(grid(3), 0).predict(rule, 8).wasteInRange()).isFalse();
  }

  /** An idle thread runs down the path with a bad label, and the correction never catches up. */
  @Test
  void aLongDeadEndPutsItOutOfRangeForSeveralThreads() throws InterruptedException {
    ChoiceRule rule = ChoiceRule.bestOf(2, 8);
    Network deadEnd = grid(1000, 3000);
    Reference reference = new Reference(deadEnd, 0);
    assertThat(simulated(deadEnd, rule, 8)).isGreaterThan(2 * reference.waste(rule, 8));
    assertThat(reference.predict(rule, 8).wasteInRange()).isFalse();
    assertThat(reference.predict(rule, 1).wasteInRange()).isTrue();
    assertThat(new Reference(grid(1000, 20), 0).predict(rule, 8).wasteInRange()).isTrue();
  }

  /** For 600 deletions the exact run sees only this dead end, and yet it causes no waste. */
  @Test
  void aClusterOfVeryLightArcsDoesNotUpsetIt() throws InterruptedException {
    int streets = 100 * 100;
    NetworkBuilder graph = new NetworkBuilder(streets + 600);
    Random random = new Random(1);
    Streets.add(graph, 0, 100, 100, () -> 1 + random.nextInt(1000));
    for (int to = streets; to < streets + 600; to++) {
      graph.addArc(to < streets + 4 ? 5050 : to - 4, to, 0);
    }
    Network network = graph.build();
    assertWithinFactor(1.35, network, ChoiceRule.bestOf(2, 16), 4);
  }

  /** Here the queue is long, but only with the entries of jumps that are never the shortest way. */
  @Test
  void aChainWithCostlyJumpsIsALongPathToo() throws InterruptedException {
    NetworkBuilder chain = new NetworkBuilder(5000);
    Random random = new Random(1);
    for (int from = 0; from < 5000; from++) {
      for (int jump = 1; jump <= 10 && from + jump < 5000; jump++) {
        chain.addArc(from, from + jump, 100 * jump * jump + random.nextInt(100));
      }
    }
    ExactRun exact = new ExactRun(chain.build(), 0);
    assertThat(exact.frontier()).isGreaterThan(50);
    assertThat(exact.shareOnPaths()).isGreaterThan(0.05);
  }

  /** As in a timetable where waiting is free. */
  @Test
  void givesNoNumberWhereMostEntriesHaveTheKeyJustDeleted() throws InterruptedException {
    int stations = 20;
    int events = 200 * stations;
    NetworkBuilder timetable = new NetworkBuilder(events);
    Random random = new Random(1);
    for (int from = 0; from + 2 * stations < events; from++) {
      timetable.addArc(from, from + stations, 0);
      if (random.nextInt(20) == 0) {
        timetable.addArc(from, from + stations + random.nextInt(stations), 1 + random.nextInt(999));
      }
    }
    Prediction prediction = new Reference(timetable.build(), 0).predict(ChoiceRule.bestOf(2, 2), 1);
    assertThat(prediction.forecast().obstacle()).isEqualTo(Forecast.Obstacle.TIED);
  }

  private static Network grid(int heaviest) {
    return grid(heaviest, 0);
  }

  /** Returns a grid with a path of some vertices at the corner that is furthest from vertex 0. */
  private static Network grid(int heaviest, int path) {
    int side = 100;
    NetworkBuilder grid = new NetworkBuilder(side * side + path);
    Random random = new Random(1);
    Streets.add(grid, 0, side, side, () -> 1 + random.nextInt(heaviest));
    for (int to = side * side; to < side * side + path; to++) {
      grid.addArc(to - 1, to, 1 + random.nextInt(heaviest));
    }
    return grid.build();
  }

  @Test
  void aTreeHasNothingToWaste() throws InterruptedException {
    NetworkBuilder tree = new NetworkBuilder(1000);
    for (int child = 1; child < 1000; child++) {
      int parent = Math.max(0, child - 20);
      tree.addArc(parent, child, 1 + child % 17).addArc(child, parent, 1 + child % 17);
    }
    assertThat(new Reference(tree.build(), 0).waste(ChoiceRule.bestOf(2, 64), 8)).isZero();
  }

  @Test
  void givesNoNumberWhereManyLabelsCompeteForEachVertex() throws InterruptedException {
    NetworkBuilder band = new NetworkBuilder(3000);
    for (int from = 0; from < 3000; from++) {
      for (int hop = 1; hop <= 40 && from + hop < 3000; hop++) {
        band.addArc(from, from + hop, hop == 1 ? 1 : 50);
      }
    }
    Prediction prediction = new Reference(band.build(), 0).predict(ChoiceRule.bestOf(2, 8), 4);
    assertThat(prediction.forecast().obstacle()).isEqualTo(Forecast.Obstacle.DENSE);
    assertThat(prediction.waste()).isNaN();
    assertThat(prediction.wasteInRange()).isFalse();
  }

  /** Every wasted scan of a hub looks at all its arcs, although they lead nowhere. */
  @Test
  void givesUpWhenTheArcsOfItsRacesPassItsBudget() throws InterruptedException {
    NetworkBuilder ladder = new NetworkBuilder(4000);
    for (int from = 0; from < 3998; from++) {
      ladder.addArc(from, from + 1, 10).addArc(from, from + 2, 21);
    }
    for (int arc = 0; arc < 1_000_000; arc++) {
      ladder.addArc(2000, 0, 1);
    }
    Prediction prediction = new Reference(ladder.build(), 0).predict(ChoiceRule.bestOf(2, 64), 16);
    assertThat(prediction.forecast().obstacle()).isEqualTo(Forecast.Obstacle.TOO_COSTLY);
  }

  private static void assertWithinFactor(
      double factor, Network network, ChoiceRule rule, int threads) throws InterruptedException {
    assertThat(new Reference(network, 0).waste(rule, threads) / simulated(network, rule, threads))
        .isBetween(1 / factor, factor);
  }

  @Test
  void saysWhenItIsOutOfRange() throws InterruptedException {
    assertThat(REFERENCE.predict(ChoiceRule.bestOf(2, 24), 1).wasteInRange()).isTrue();
    assertThat(REFERENCE.predict(ChoiceRule.bestOf(2, 512), 1).wasteInRange()).isFalse();
  }

  private static double simulated(Network network, ChoiceRule rule, int threads)
      throws InterruptedException {
    double waste = 0;
    try (Solver solver = new Solver(network)) {
      int runs = Math.max(6, Math.min(60, 600_000 / network.vertexCount()));
      for (int seed = 0; seed < runs; seed++) {
        Settings settings = Settings.forThreads(threads).with(rule).withSeed(seed);
        long scans = solver.solve(Designs.SIMULATED, settings, 0).counters().scans();
        waste += ((double) scans / network.vertexCount() - 1) / runs;
      }
    }
    return waste;
  }
}
