package io.multiqueue.sssp.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.multiqueue.sssp.machine.Topology;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingTest {
  @ParameterizedTest
  @MethodSource("io.multiqueue.sssp.machine.Topology#servers")
  @ValueSource(strings = {"1x2:60", "1x7:40", "2x2:30/90", "4x16:47/140", "2x16x4:27/130/230"})
  void findsAKnownMachineThroughNoise(String description) {
    Topology machine = Topology.parse(description);
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int from = random.nextInt(machine.cores());
      Topology found =
          Grouping.of(
              IntStream.range(0, machine.cores())
                  .filter(core -> core != from)
                  .mapToDouble(core -> latency(machine, from, core) * random.nextDouble(0.9, 1.1))
                  .toArray());
      assertThat(found.groups()).isEqualTo(machine.groups());
      for (int level = 0; level < machine.latencies().size(); level++) {
        assertThat(found.latencies().get(level))
            .isCloseTo(machine.latencies().get(level), withinPercentage(12));
      }
    }
  }

  @Test
  void aMeshWhoseLatenciesRiseEvenlyIsOneGroup() {
    double[] nanos = IntStream.rangeClosed(1, 63).mapToDouble(hops -> 30 + hops).toArray();
    assertThat(Grouping.of(nanos)).hasToString("1x64:62");
  }

  @Test
  void aDisturbedCoreMakesNoGroupAndMovesNoLatency() {
    assertThat(Grouping.of(20, 20, 20, 100, 9000, 100, 100)).hasToString("2x4:20/100");
  }

  @Test
  void groupsOfUnequalSizeBecomeOneWithALatencyBetweenTheirs() {
    assertThat(Grouping.of(20, 20, 20, 100, 100)).hasToString("1x6:47");
  }

  @Test
  void anOuterLevelSurvivesAnInnerOneThatDoesNotDivide() {
    assertThat(Grouping.of(20, 20, 50, 200, 200, 200, 200)).hasToString("2x4:30/200");
  }

  @Test
  void aGroupMustHoldWholeInnerGroups() {
    assertThat(Grouping.of(20, 60, 180, 180, 180)).hasToString("3x2:20/180");
  }

  @Test
  void stopsAtTheMostLevelsThatADescriptionHas() {
    double[] nanos =
        IntStream.range(1, 256).mapToDouble(core -> 10 * Integer.highestOneBit(core)).toArray();
    assertThat(Grouping.of(nanos).groups()).containsExactly(8, 2, 2, 2, 2, 2);
  }

  private static double latency(Topology machine, int one, int other) {
    int size = 1;
    for (int level = 0; ; level++) {
      size *= machine.groups().get(machine.groups().size() - 1 - level);
      if (one / size == other / size) {
        return machine.latencies().get(level);
      }
    }
  }
}
