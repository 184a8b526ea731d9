package io.multiqueue.sssp.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.multiqueue.QueueObserver;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.quality.OperationLog;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.engine.Counters;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each design's rank error and waste on virtual threads, against something that is not our code.
 *
 * <p>The figures of the originals are from their authors' C and C++ queues, under Dijkstra's
 * algorithm on the same graph, with threads taking turns as our virtual ones do. They are means of
 * twelve runs.
 */
class DesignQualityTest {
  private static final Network ROADS = Generators.roadLike(50_000, 3);
  private static final int SEEDS = 3;

  private record Quality(double rankError, long maxRankError, double waste, double idealSpeedup) {}

  @Test
  void theExactQueueNeverErrs() throws InterruptedException {
    Quality quality = measure("exact", threads(16));
    assertThat(quality.maxRankError()).isZero();
    assertThat(quality.waste()).isBetween(1e-4, 0.01);
  }

  @Test
  void thePapersQueueMeetsItsTheorem() throws InterruptedException {
    Quality quality = measure("multiqueue", threads(4));
    double theorem = RankErrorDistribution.of(ChoiceRule.bestOf(2, 8)).mean();
    assertThat(quality.rankError()).isCloseTo(theorem, withinPercentage(4));
    assertThat(quality.waste()).isLessThan(0.004);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 25.8, 0.0081",
    "1, 8, 66.9, 0.148",
    "16, 1, 34.6, 0.0148",
    "16, 8, 94.7, 0.223"
  })
  void multiBucketQueuesMatchTheOriginal(int batch, int stickiness, double rankError, double waste)
      throws InterruptedException {
    Settings settings =
        threads(1)
            .with(ChoiceRule.bestOfDistinct(2, 16))
            .with(Parameter.DELTA, 512)
            .with(Parameter.BATCH, batch)
            .with(Parameter.STICKINESS, stickiness);
    Quality quality = measure("mbq", settings);
    assertThat(quality.rankError()).isCloseTo(rankError, withinPercentage(12));
    // The original shows a shard's first bucket late, and wastes more where little is wasted.
    assertThat(quality.waste()).isBetween(0.5 * waste, 1.15 * waste);
  }

  @Test
  void theStealingMultiQueueMatchesTheOriginal() throws InterruptedException {
    Quality quality = measure("smq", threads(8));
    assertThat(quality.rankError()).isCloseTo(34.4, withinPercentage(12));
    assertThat(quality.waste()).isCloseTo(0.0545, withinPercentage(25));
    assertThat(quality.idealSpeedup()).isGreaterThan(7);
  }

  @Test
  void theSprayListMatchesTheOriginal() throws InterruptedException {
    Quality quality = measure("spray", threads(1).with(SprayList.SPRAY_THREADS, 8));
    assertThat(quality.rankError()).isCloseTo(54.7, withinPercentage(12));
    assertThat(quality.waste()).isCloseTo(0.12, withinPercentage(35));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 16", "1, 134", "2, 3", "3, 6", "8, 16"})
  void theKLsmKeepsItsPublishedBound(int threads, int k) throws InterruptedException {
    Quality quality = measure("klsm", threads(threads).with(KLsm.RELAXATION, k));
    assertThat(quality.maxRankError()).isBetween((long) k, (long) k * threads);
  }

  @ParameterizedTest
  @CsvSource({"8, 16, 4.2, 0.007", "1, 256, 80, 0.171"})
  void theKLsmWastesWhatTheOriginalDoesAndErrsMore(
      int threads, int k, double rankError, double waste) throws InterruptedException {
    Quality quality = measure("klsm", threads(threads).with(KLsm.RELAXATION, k));
    assertThat(quality.waste()).isCloseTo(waste, withinPercentage(25));
    assertThat(quality.idealSpeedup()).isGreaterThan(0.8 * threads);
    assertThat(quality.rankError()).isBetween(rankError, 1.55 * rankError);
  }

  /** With k above the frontier nothing reaches the shared LSM, so only spying spreads the work. */
  @Test
  void theKLsmSpies() throws InterruptedException {
    assertThat(measure("klsm", threads(4).with(KLsm.RELAXATION, 100_000)).idealSpeedup())
        .isGreaterThan(1.2);
  }

  /** With integer weights and Δ = 1 it is Dial's algorithm, which is exact. */
  @Test
  void deltaSteppingWithUnitBucketsIsExact() throws InterruptedException {
    Quality quality = measure("delta", threads(2).with(Parameter.DELTA, 1));
    assertThat(quality.maxRankError()).isZero();
    assertThat(quality.waste()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"VIRTUAL, 16", "REAL, 3"})
  void deltaSteppingFinishesEachBucketBeforeTheNext(ThreadKind kind, int threads)
      throws InterruptedException {
    OperationLog log = new OperationLog();
    try (Solver solver = new Solver(ROADS)) {
      solver.solve(
          Designs.BUILT_IN.named("delta"),
          threads(threads).on(kind).with(Parameter.DELTA, 3000),
          0,
          log);
    }
    List<Long> buckets = new ArrayList<>();
    log.replay(
        new QueueObserver() {
          @Override
          public void inserted(long key, long value) {}

          @Override
          public void deleted(long key, long value) {
            buckets.add(key / 3000);
          }
        });
    assertThat(buckets).hasSizeGreaterThan(ROADS.vertexCount()).isSorted();
  }

  @Test
  void deltaSteppingSharesItsBuckets() throws InterruptedException {
    Quality quality =
        measure("delta", threads(8).with(Parameter.DELTA, 2048).with(Parameter.BATCH, 4));
    assertThat(quality.idealSpeedup()).isGreaterThan(5);
    assertThat(quality.waste()).isLessThan(0.06);
  }

  @Test
  void theTunedQueueKeepsItsThreadsTogether() throws InterruptedException {
    Quality quality = measure("bucket", threads(8));
    assertThat(quality.waste()).isLessThan(0.25);
    assertThat(quality.rankError()).isLessThan(100);
    assertThat(quality.idealSpeedup()).isGreaterThan(5);
  }

  private static Settings threads(int count) {
    return Settings.forThreads(count).on(ThreadKind.VIRTUAL);
  }

  private static Quality measure(String design, Settings settings) throws InterruptedException {
    RankMeter meter = new RankMeter();
    double scans = 0;
    double rounds = 0;
    try (Solver solver = new Solver(ROADS)) {
      for (int seed = 1; seed <= SEEDS; seed++) {
        Counters counters =
            solver
                .solve(Designs.BUILT_IN.named(design), settings.withSeed(seed), 0, meter)
                .counters();
        scans += (double) counters.scans();
        rounds += (double) counters.rounds();
      }
    }
    double reached = SEEDS * ROADS.vertexCount();
    return new Quality(
        meter.rankErrors().mean(), meter.rankErrors().max(), scans / reached - 1, reached / rounds);
  }
}
