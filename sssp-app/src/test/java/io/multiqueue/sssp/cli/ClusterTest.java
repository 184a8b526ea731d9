package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a study meets on a cluster: unequal nodes, little memory, and jobs that are started again.
 */
class ClusterTest {
  private static final String TIMED =
      "--engine multiqueue --threads 1 -c 2 -n 8,9 --trials 4 --warmup 1";

  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void generate() throws IOException {
    graph = Files.writeString(folder.resolve("g.csv"), "a;b;km\n1;2;4,5\n2;3;5\n3;1;1\n");
  }

  private Cli sweep(String out, String options) {
    return Cli.withWords(options, "sweep", graph, "--out", folder.resolve(out));
  }

  private List<String> column(String out, String name) throws IOException {
    try (var rows =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(Files.newBufferedReader(folder.resolve(out).resolve("runs.csv")))) {
      return rows.stream().map(row -> row.get(name)).toList();
    }
  }

  /** Makes a shard's folder one that schema 3 began, and has no row yet. */
  private void makeReleased(String out) throws IOException {
    Path file = folder.resolve(out).resolve("study.json");
    JsonObject manifest = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    manifest.addProperty("schema", 3);
    manifest.remove("deals_by_trial");
    manifest.remove("inputs");
    Files.writeString(file, manifest.toString());
    Files.delete(folder.resolve(out).resolve("runs.csv"));
  }

  @Test
  void eachShardTimesAllSettingsOfItsTrialsAlsoAfterAnExtension() throws IOException {
    for (String options : List.of(TIMED, TIMED.replace("8,9", "8,9,10"))) {
      sweep("s/1", options + " --shard 1/2").text();
      sweep("s/2", options + " --shard 2/2").text();
    }
    assertThat(column("s/1", "trial"))
        .hasSize(6)
        .doesNotContainAnyElementsOf(column("s/2", "trial"));
    assertThat(Cli.run("report", folder.resolve("s")).text()).contains("12 of 12 runs", "among 3");
  }

  @Test
  void aShardWithNoTrialOfItsOwnEndsWell() {
    assertThat(sweep("s/5", TIMED + " --shard 5/5").text()).contains("0 of 0 runs");
    assertThat(sweep("s/5", TIMED + " --shard 5/5").text()).contains("0 of 0 runs");
  }

  @Test
  void releasedShardsResumeAndMergeButNameNoFastestSetting() throws IOException {
    sweep("s/1", TIMED + " --shard 1/2").text();
    makeReleased("s/1");
    sweep("s/1", TIMED + " --shard 1/2").text();
    sweep("s/2", TIMED + " --shard 2/2").text();
    assertThat(column("s/1", "queues")).containsOnly("8");
    assertThat(column("s/2", "queues")).containsOnly("9");
    assertThat(Cli.run("report", folder.resolve("s")).text())
        .contains("8 of 8 runs", "Times are not compared")
        .doesNotContain("Fastest", "least time");
    sweep("s/other", TIMED.replace("8,9", "2,3") + " --shard 2/2").text();
    assertThat(column("s/other", "queues")).containsOnly("2", "3").contains("2", "3");
  }

  @Test
  void trialsThatChangedTheirNodeAreLeftOutOfTheComparison() throws IOException {
    sweep("s", TIMED).text();
    Path table = folder.resolve("s/runs.csv");
    List<String> rows = new ArrayList<>(Files.readAllLines(table));
    for (int trial = 1; trial <= 4; trial++) {
      rows.set(2 * trial, rows.get(2 * trial) + "x");
      Files.write(table, rows);
      if (trial == 1) {
        assertThat(Cli.run("report", folder.resolve("s")).text())
            .contains("among 2")
            .containsPattern("leaves\\s+out\\s+2\\s+runs");
      }
    }
    assertThat(Cli.run("report", folder.resolve("s")).text()).contains("Times are not compared");
  }

  @Test
  void theFolderAloneResumes() throws IOException {
    Path sources = Files.writeString(folder.resolve("g.ss"), "p aux sp ss 2\ns 3\ns 2\n");
    sweep(
            "s",
            "--undirected --header --delimiter ; --decimal comma --columns a,b -c 3 -n 4 --threads 5 --seed 7 --shard 2/3 --sources "
                + sources)
        .text();
    Path table = folder.resolve("s/runs.csv");
    List<String> whole = Files.readAllLines(table);
    Files.write(table, whole.subList(0, 2));
    Files.delete(sources);
    assertThat(Cli.run("sweep", "--out", folder.resolve("s")).text())
        .contains("Shard 2/3 has 3 of 3 runs");
    assertThat(Files.readAllLines(table)).isEqualTo(whole);
    Files.delete(graph);
    Cli.run("sweep", "--out", folder.resolve("s")).isRefusedWith("g.csv is not to be found");
  }

  @Test
  void aSimulatedStudyTakesVirtualAndATimedOneWarnsFirst() throws IOException {
    String options =
        "-c 2 -n 4 --trials 1 --warmup 0 --threads "
            + (Runtime.getRuntime().availableProcessors() + 1);
    sweep("s", options).text();
    Cli extended = sweep("s", options + " --engine simulated,smq --virtual");
    assertThat(extended.text()).contains("2 of 2 runs");
    assertThat(extended.err()).doesNotContain("about to time");
    assertThat(column("s", "kind")).containsOnly("simulated");

    assertThat(sweep("t", options + " --engine smq").err())
        .contains("about to time smq", "--virtual");
    sweep("t", options + " --engine smq,mbq --virtual").isRefusedWith("virtual");
  }

  @Test
  @Timeout(120)
  void tenThousandRunsAreMadeAndReportedInASmallHeap() throws Exception {
    Path out = folder.resolve("big");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        Lists.newArrayList(
            java, "-Xmx32m", "-cp", System.getProperty("java.class.path"), Main.class.getName());
    Stream.of("sweep", graph, "-c", 2, "-n", 4, "--trials", 10_000, "--out", out)
        .map(String::valueOf)
        .forEach(command::add);
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(process.waitFor()).as(Files.readString(folder.resolve("log"))).isZero();
    } finally {
      process.destroyForcibly();
    }
    assertThat(column("big", "seed"))
        .isEqualTo(IntStream.rangeClosed(1, 10_000).mapToObj(Integer::toString).toList());
  }
}
