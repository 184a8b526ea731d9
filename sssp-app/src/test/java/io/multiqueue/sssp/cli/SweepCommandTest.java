package io.multiqueue.sssp.cli;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String GRID = "-c 2,4 -n 4,16 --trials 2 --sources 2";

  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void generate() {
    graph = Cli.roads(folder.resolve("road.gr"), 1500);
  }

  @Test
  void runsEachEngineOncePerSettingThatItHas() throws IOException {
    sweep(
            "a",
            GRID + " --engine dijkstra,bucket,simulated --threads 1,2 --stickiness 1,8 --warmup 0")
        .text();
    List<String> lines = Files.readAllLines(runs("a"));
    assertThat(lines.get(0))
        .startsWith("schema,run,graph,trial,engine,")
        .contains(",rank_error_mean,");
    assertThat(lines.subList(1, lines.size()))
        .hasSize(4 * (1 + 2 + 16))
        .allMatch(line -> line.contains(",true,1500,"));
    assertThat(Files.readString(folder.resolve("a/study.json")))
        .contains("\"sha256\"", "\"seed\"", "\"version\"", "\"jvm\"", "\"cpu\"");
  }

  @Test
  void resumesFromATableCutAnywhere() throws IOException {
    sweep("a", GRID).text();
    byte[] whole = Files.readAllBytes(runs("a"));
    for (int length :
        new int[] {0, 10, whole.length / 2, whole.length - 2, whole.length - 1, whole.length}) {
      Files.write(runs("a"), Arrays.copyOf(whole, length));
      assertThat(sweep("a", GRID).text()).contains("16 of 16 runs");
      assertThat(runs("a")).hasBinaryContent(whole);
    }
  }

  @Test
  void shardsMergeIntoTheUnshardedStudy() {
    sweep("whole", GRID).text();
    for (int shard = 1; shard <= 3; shard++) {
      sweep("s" + shard, GRID + " --shard " + shard + "/3").text();
    }
    Path merged = folder.resolve("merged.csv");
    Cli.run(
            "report",
            folder.resolve("s3"),
            folder.resolve("s1"),
            folder.resolve("s2"),
            folder.resolve("s1"),
            "--csv",
            merged)
        .text();
    assertThat(merged).hasSameBinaryContentAs(runs("whole"));
    assertThat(Cli.run("report", folder.resolve("s1"), folder.resolve("s3")).text())
        .contains(
            "11 of 16 runs",
            "Shard 2/3",
            "2, 5, 8, 11, 14",
            "run 2: road.gr, source 1, multiqueue, 1 virtual thread, c = 2, n = 16, trial 1");
  }

  @Test
  void refusesAFolderThatIsNotItsOwn() throws IOException {
    sweep("a", GRID).text();
    String rows = Files.readString(runs("a"));
    sweep("a", GRID + " --seed 2").isRefusedWith("other settings: seed is 1, not 2");
    sweep("a", GRID + " --shard 1/2").isRefusedWith("holds shard 1/1");
    try (FileChannel other = FileChannel.open(folder.resolve("a/.lock"), WRITE)) {
      other.lock();
      sweep("a", GRID).isRefusedWith("another sweep is writing");
    }
    sweep("b", "-c 3 -n 4").text();
    Cli.run("report", folder.resolve("a"), folder.resolve("b")).isRefusedWith("other settings");
    Cli.run("report", folder.resolve("a"), "--csv", runs("a")).isRefusedWith("is an input");
    Files.writeString(graph, Files.readString(graph).replaceFirst("(?m)^(a 1 \\d+ \\d+)$", "$10"));
    sweep("a", GRID).isRefusedWith("another road.gr");
    Files.delete(folder.resolve("a/study.json"));
    sweep("a", GRID).isRefusedWith("no study.json");
    assertThat(runs("a")).hasContent(rows);
  }

  @Test
  void namesDamageAndNewerSchemas() throws IOException {
    sweep("a", GRID).text();
    String rows = Files.readString(runs("a"));
    Files.writeString(runs("a"), rows.replace("\n4,3,", "\n4,three,"));
    sweep("a", GRID).isRefusedWith("runs.csv: line 4", "three");
    Files.writeString(runs("a"), rows.replace("\n4,3,", "\n5,3,"));
    Cli.run("report", folder.resolve("a")).isRefusedWith("schema '5'");
    Files.writeString(folder.resolve("a/study.json"), "{\"schema\": 1}");
    Cli.run("report", folder.resolve("a")).isRefusedWith("study.json: is damaged");
  }

  @Test
  void badSettingsLeaveNoFolder() {
    sweep("a", "-c 2,0.5").isRefusedWith("c must be");
    sweep("a", "--shard 3/2").isRefusedWith("--shard");
    sweep("a", "--sources 5000").isRefusedWith("only 1500 sources");
    sweep("a", "--graph absent.gr").isRefusedWith("absent.gr");
    assertThat(folder.resolve("a")).doesNotExist();
  }

  @Test
  void distinctChoicesLeaveOutImpossiblePairs() {
    assertThat(sweep("a", "--distinct -c 2,4 -n 2,8 --trials 1").text()).contains("3 of 3 runs");
    sweep("b", "--distinct -c 4 -n 2").isRefusedWith("distinct");
  }

  @Test
  void takesSourcesFromAFile() throws IOException {
    Path sources = Files.writeString(folder.resolve("two.ss"), "p aux sp ss 2\ns 7\ns 900\n");
    Cli.run(
            "sweep",
            "--graph",
            graph,
            "-c",
            2,
            "-n",
            4,
            "--trials",
            1,
            "--sources",
            sources,
            "--out",
            folder.resolve("a"))
        .text();
    assertThat(Files.readString(runs("a")))
        .hasLineCount(3)
        .contains(",simulated,7,", ",simulated,900,");
  }

  /** The folders were written by earlier releases, and must open in every later one. */
  @ParameterizedTest
  @CsvSource({"1, 10", "2, 8"})
  void opensAStoredStudyWhole(int schema, int runs) {
    Path stored = Path.of("src/test/resources/study-schema-" + schema);
    Path merged = folder.resolve("merged.csv");
    assertThat(
            Cli.run("report", stored, "--csv", merged, "--html", folder.resolve("page.html"))
                .text())
        .contains(runs + " of " + runs + " runs");
    assertThat(merged).hasSameTextualContentAs(stored.resolve("runs.csv"));
  }

  /** That study ran bucket for n = 4 and n = 16, which with two threads is the same run twice. */
  @Test
  void resumesAStoredStudyUnderItsOwnRunNumbers() throws IOException {
    Path stored = Path.of("src/test/resources/study-schema-1");
    List<String> rows = Files.readAllLines(stored.resolve("runs.csv"));
    Files.createDirectory(folder.resolve("old"));
    for (String file : List.of("study.json", "map-1.json")) {
      Files.copy(stored.resolve(file), folder.resolve("old").resolve(file));
    }
    Files.write(runs("old"), rows.subList(0, 6));
    graph = Cli.roads(graph, 300);
    assertThat(
            sweep("old", "--engine simulated,bucket,dijkstra --threads 2 -c 2 -n 4,16 --trials 2")
                .text())
        .contains("10 of 10 runs")
        .doesNotContain("bucket, 2 threads, c = 2, n = 4");
    List<String> resumed = Files.readAllLines(runs("old"));
    for (int line = 0; line < rows.size(); line++) {
      String kept =
          line < 6
              ? rows.get(line)
              : "4" + rows.get(line).substring(1, rows.get(line).indexOf(",1,", 12));
      assertThat(resumed.get(line)).startsWith(kept);
    }
    assertThat(resumed.get(6).split(",", -1)[22])
        .as("scans")
        .isEqualTo(rows.get(6).split(",", -1)[22]);
  }

  @Test
  void comparesDesignsOverTheirOwnParameters() throws IOException {
    String options =
        "--virtual --engine multiqueue,delta,spray --threads 2,8 -c 2 --queues-per-thread 1,2 --delta 100,900,5000 --trials 1";
    assertThat(sweep("a", options).text())
        .contains(
            "12 of 12 runs",
            "at its setting with the least waste",
            "8 virtual threads\n  multiqueue: n = 8",
            "--machine")
        .doesNotContain("ideal", "andoffs");
    assertThat(Files.readString(runs("a")))
        .contains(",multiqueue,simulated,1,8,2,16,", ",delta,simulated,1,8,,,");
    sweep("b", "-n 4 --queues-per-thread 2").isRefusedWith("either -n or");
  }

  private Cli sweep(String out, String options) {
    return Cli.withWords(options, "sweep", "--graph", graph, "--out", folder.resolve(out));
  }

  private Path runs(String out) {
    return folder.resolve(out).resolve("runs.csv");
  }
}
