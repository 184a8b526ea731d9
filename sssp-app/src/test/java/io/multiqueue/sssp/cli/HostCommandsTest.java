package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.gson.JsonObject;
import io.multiqueue.sssp.machine.Topology;
import io.multiqueue.sssp.study.RunRow;
import io.multiqueue.sssp.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** {@code sssp machine} and {@code --pin}. */
@EnabledOnOs(OS.LINUX)
@Isolated("It changes the name of the operating system.")
class HostCommandsTest {
  private static Path graph;

  @BeforeAll
  static void generate(@TempDir Path folder) {
    graph = Cli.roads(folder.resolve("roads.gr"), 1000);
  }

  @Test
  void machinePrintsTheValueAloneAndExplainsItElsewhere() {
    Cli run = measure("text");
    assertThat(run.text()).isEqualTo(Topology.parse(run.out()) + "\n");
    assertThat(run.err()).contains("physical cores", "graviton3", "1x64:46");
  }

  @Test
  void machineHasJsonAndCsv() {
    JsonObject json = measure("json").json();
    assertThat(Topology.parse(json.get("machine").getAsString()).cores())
        .isEqualTo(json.get("cores").getAsInt());
    assertThat(measure("csv").text()).startsWith("machine,cores").hasLineCount(2);
  }

  @Test
  void machineSaysWhyItCannotMeasure() {
    Cli run = onAMac(() -> Cli.run("machine"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains("only on Linux", "graviton3");
  }

  @Test
  void pinningIsSilentWhereItWorks() {
    assertThat(warningsOf("--engine dijkstra,multiqueue,bucket")).isEmpty();
  }

  @Test
  void aStudysRowsRecordIt(@TempDir Path study) throws IOException {
    Cli.withWords(
            "--pin --engine multiqueue --threads 1,1000 -c 2 -n 2 --trials 1 --warmup 0",
            "sweep",
            "--graph",
            graph,
            "--out",
            study)
        .text();
    assertThat(Study.read(List.of(study)).rows())
        .extracting(RunRow::isPinned)
        .containsExactly(true, false);
  }

  @Test
  void oneWarningNamesTheEnginesWithTooManyThreads() {
    int threads = 1000;
    assertThat(warningsOf("--engine dijkstra,multiqueue,bucket --threads " + threads))
        .hasLineCount(1)
        .contains("no effect on multiqueue, bucket: " + threads + " threads need a core each");
  }

  @Test
  void anotherSystemRunsUnpinned() {
    assertThat(onAMac(() -> warningsOf("--engine dijkstra,bucket")))
        .hasLineCount(1)
        .contains("dijkstra, bucket", "only on Linux");
  }

  @Test
  void virtualThreadsHaveNothingToPin() {
    assertThat(warningsOf("--engine simulated")).hasLineCount(1).contains("real threads");
  }

  private static Cli measure(String format) {
    Cli run = Cli.run("machine", "--format", format);
    assumeFalse(run.err().contains("two physical cores"), "a latency takes two cores");
    return run;
  }

  private static String warningsOf(String options) {
    Cli run = Cli.on(graph, "--pin --solve-only --format json " + options);
    assertThat(run.json().getAsJsonArray("runs")).isNotEmpty();
    return run.err();
  }

  private static <T> T onAMac(Supplier<T> work) {
    String system = System.setProperty("os.name", "Mac OS X");
    try {
      return work.get();
    } finally {
      System.setProperty("os.name", system);
    }
  }
}
