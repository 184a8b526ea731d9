package io.multiqueue.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BenchTest {
  @ParameterizedTest
  @EnumSource
  void aWorkloadKeepsEveryQueueAtItsSize(Workload workload) {
    for (QueueKind kind : QueueKind.all(Designs.BUILT_IN)) {
      QueueKind.Access queue = kind.create(Settings.forThreads(1), null).get(0);
      workload.prefill(List.of(queue), 1000);
      var driver = new Workload.Driver(workload, queue, 0, 1000);
      LongStream.range(0, 2500).forEach(i -> driver.step());
      assertThat(LongStream.generate(queue.poll()).takeWhile(key -> key != QueueKind.EMPTY).count())
          .isEqualTo(1000);
    }
  }

  @Test
  void readsAPeersTimesAndRefusesItsWrongAnswer() throws IOException {
    Program peer =
        new Program(
            "peer", "Trial Time:  0.5\nTrial Time: 0.1\nTrial Time: 0.2\nreaches 7 nodes", 1);
    assertThat(peer.number("Trial Time:")).isEqualTo(0.2);
    assertThatIOException().isThrownBy(() -> peer.require("reaches", 8));
    assertThatIOException().isThrownBy(() -> peer.number("time_ns")).withMessageContaining("peer");
  }

  @Test
  void aShortSoakPasses() {
    StringWriter out = new StringWriter();
    int status =
        Bench.commandLine()
            .setOut(new PrintWriter(out))
            .execute("soak", "--operations", "100000", "--solves", "40");
    assertThat(status).isZero();
    assertThat(out.toString()).contains("nothing lost", "work loops", "40 solves", "klsm");
  }

  @Test
  void jmhRunsEveryDesignUnlessOneIsNamed() {
    assertThat(Bench.withEveryDesign(List.of("Solver")))
        .contains("engine=" + String.join(",", Designs.BUILT_IN.names()));
    assertThat(Bench.withEveryDesign(List.of("-p", "engine=smq")))
        .filteredOn(option -> option.startsWith("engine="))
        .containsExactly("engine=smq");
  }
}
