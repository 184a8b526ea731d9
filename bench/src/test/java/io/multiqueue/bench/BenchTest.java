package io.multiqueue.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.measure.Reference;
import io.multiqueue.sssp.measure.Workshop;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
  void runsAPeerByItsShippedDescriptionAndRefusesItsWrongAnswer(@TempDir Path folder)
      throws Exception {
    Path peer = folder.resolve("peer");
    Files.writeString(
        peer,
        """
        #!/bin/sh
        for seconds in 9 0.5 0.1 0.2; do echo "Trial Time:  $seconds"; done
        echo "SSSP Tree reaches $6 nodes"
        """);
    assumeTrue(peer.toFile().setExecutable(true));
    try (Workshop workshop = new Workshop(new NetworkBuilder(3).addArc(0, 1, 5).build())) {
      Contenders run = new Contenders(peer, new Reference(workshop, Query.from(0)), 2);
      assertThat(run.stepping("gap", peer, 2).measure()).isEqualTo(200);
      assertThatIOException()
          .isThrownBy(run.stepping("gap", peer, 3)::measure)
          .withMessageContaining("wrong answer");
    }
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
