package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.sssp.measure.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyExtensionTest {
  private static final String SMALL = "-c 2 -n 4,16 --trials 1";
  private static final String LARGE = "-c 4,2 -n 4,8,16 --trials 2 --sources 2";

  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void generate() {
    graph = Cli.roads(folder.resolve("road.gr"), 300);
  }

  @Test
  void keepsItsRowsAndEndsWithThoseOfAFreshStudy() throws IOException {
    sweep("grown", SMALL).text();
    List<String> first = lines("grown");
    sweep("grown", "-c 2 -n 4,16 --trials 2").text();
    assertThat(sweep("grown", LARGE).text()).contains("24 of 24 runs");
    assertThat(lines("grown")).startsWith(first.toArray(String[]::new));
    sweep("fresh", LARGE).text();
    assertThat(withoutRunNumbers(lines("grown")))
        .containsExactlyInAnyOrderElementsOf(withoutRunNumbers(lines("fresh")));
    List<String> whole = lines("grown");
    Files.write(folder.resolve("grown/runs.csv"), whole.subList(0, 9));
    sweep("grown", "-c 2,4 -n 16,8,4 --trials 2 --sources 2").text();
    assertThat(lines("grown")).isEqualTo(whole);
  }

  @Test
  void takesAnotherGraphAnywhereInTheList() throws IOException {
    sweep("a", SMALL).text();
    String map = Files.readString(folder.resolve("a/map-1.json"));
    Path other = Cli.roads(folder.resolve("other.gr"), 400);
    Cli.withWords(SMALL, "sweep", "--graph", other, graph, "--out", folder.resolve("a")).text();
    assertThat(lines("a").get(2)).contains(",road.gr,", ",300,");
    assertThat(lines("a").get(3)).contains(",other.gr,", ",400,");
    assertThat(folder.resolve("a/map-1.json")).hasContent(map);
  }

  @Test
  void refusesACommandThatLeavesSomethingOut() throws IOException {
    sweep("a", LARGE).text();
    String manifest = Files.readString(folder.resolve("a/study.json"));
    sweep("a", "-c 2,4,8 -n 4,8,32 --trials 2 --sources 2")
        .isRefusedWith("queues is [4,8,16], not [4,8,32]", "to extend");
    sweep("a", "-c 2,4 -n 4,8,16 --trials 1 --sources 3").isRefusedWith("trials is 2, not 1");
    assertThat(folder.resolve("a/study.json")).hasContent(manifest);
  }

  @ParameterizedTest
  @CsvSource({"1, 10, 18", "2, 8, 15", "3, 8, 15"})
  void extendsAFolderOfAnEarlierRelease(int schema, int before, int after) throws IOException {
    Path stored = Path.of("src/test/resources/study-schema-" + schema);
    Files.createDirectory(folder.resolve("old"));
    for (String file : List.of("study.json", "map-1.json", "runs.csv")) {
      Files.copy(stored.resolve(file), folder.resolve("old").resolve(file));
    }
    List<String> rows = lines("old");
    assertThat(
            sweep(
                    "old",
                    "--engine simulated,bucket,dijkstra --threads 2 -c 2 -n 4,16,32 --trials 3")
                .text())
        .contains(after + " of " + after + " runs", "Engine bucket")
        .doesNotContainPattern("Engine bucket[^.]*[.\\d%\\s\\w]*over\\s+2\\s+settings");
    for (int line = 0; line <= before; line++) {
      assertThat(lines("old").get(line)).startsWith(rows.get(line));
    }
  }

  /** The stored rows are of the same case as the added one. */
  @Test
  void rowsOfTheReleasedBucketAreNotPooledWithNewOnes() throws IOException {
    Files.createDirectory(folder.resolve("old"));
    for (String file : List.of("study.json", "map-1.json", "runs.csv")) {
      Files.copy(
          Path.of("src/test/resources/study-schema-3", file), folder.resolve("old").resolve(file));
    }
    assertThat(Cli.run("report", folder.resolve("old")).text())
        .contains("The rows of bucket are of an earlier design");
    String report =
        sweep("old", "--engine simulated,bucket,dijkstra --threads 2 -c 2 -n 4,16 --trials 3")
            .text();
    assertThat(report.replaceAll("\\s+", " "))
        .contains("rows of bucket are of an earlier design of that engine, and are only listed");
  }

  @Test
  void anExtensionThatALaterGraphRefusesIsNotStored() throws IOException {
    Path tiny = Files.writeString(folder.resolve("tiny.gr"), "p sp 2 2\na 1 2 1\na 2 1 1\n");
    sweep("a", SMALL + " --graph " + tiny).text();
    sweep("a", SMALL + " --sources 9 --graph " + tiny).isRefusedWith("only 2 sources");
    assertThat(sweep("a", SMALL + " --sources 2 --graph " + tiny).text()).contains("8 of 8 runs");
  }

  @Test
  void aMistypedFlagIsNotTakenForAGraph() {
    Cli.run("sweep", "--graph", graph, "--trails", 2, "--out", folder.resolve("a"))
        .isRefusedWith("--trials");
  }

  @Test
  void saysWhenItIgnoresAnotherFoldersResults() {
    for (String out : List.of("twice/a", "twice/b")) {
      sweep(out, "--engine exact --threads 1 --trials 3 --warmup 0").text();
    }
    assertThat(Cli.run("report", folder.resolve("twice")).text()).contains("other results");
  }

  @Test
  void shardsAreExtendedOneByOne() throws IOException {
    sweep("whole", SMALL).text();
    sweep("whole", LARGE).text();
    for (int shard = 1; shard <= 2; shard++) {
      assertThat(sweep("parts/" + shard, SMALL + " --shard " + shard + "/2").text())
          .contains("Shard " + shard + "/2 has 1 of 1 run")
          .doesNotContain("Missing");
    }
    sweep("parts/2", LARGE + " --shard 2/2").text();
    assertThat(Cli.run("report", folder.resolve("parts")).text())
        .contains("13 of 24 runs", "Shard 1/2 is unfinished");
    sweep("parts/1", LARGE + " --shard 1/2").text();
    Cli.run("report", folder.resolve("parts"), "--csv", folder.resolve("all.csv")).text();
    assertThat(folder.resolve("all.csv")).hasSameBinaryContentAs(folder.resolve("whole/runs.csv"));
    sweep("late", LARGE + " --shard 1/2").text();
    Cli.run("report", folder.resolve("parts/2"), folder.resolve("late"))
        .isRefusedWith("extended in other steps");
  }

  @Test
  void aStudyKeepsItsThreadCountOnAMachineWithOtherCores() {
    String timed = "--engine exact --trials 2 --warmup 0";
    int elsewhere = Runtime.getRuntime().availableProcessors() + 1;
    sweep("parts/1", timed + " --shard 1/2 --threads " + elsewhere).text();
    sweep("parts/1", timed + " --shard 1/2").text();
    sweep("parts/2", timed + " --shard 2/2").text();
    assertThat(Cli.run("report", folder.resolve("parts")).text())
        .contains("2 of 2 runs", "exact, " + elsewhere + " threads");
  }

  @Test
  void timesOfDifferentProcessorsStayApart() throws IOException {
    sweep("a", "--engine exact --threads 1 --trials 2 --warmup 0").text();
    List<String> rows = lines("a");
    rows.set(2, rows.get(2).replace(Machine.current().cpu(), "Abacus"));
    Files.write(folder.resolve("a/runs.csv"), rows);
    assertThat(Cli.run("report", folder.resolve("a")).text())
        .containsIgnoringWhitespaces("measured on Abacus", "2 kinds of processor");
  }

  private Cli sweep(String out, String options) {
    return Cli.withWords(options, "sweep", "--graph", graph, "--out", folder.resolve(out));
  }

  private List<String> lines(String out) throws IOException {
    return Files.readAllLines(folder.resolve(out).resolve("runs.csv"));
  }

  private static List<String> withoutRunNumbers(List<String> lines) {
    return lines.stream().map(line -> line.split(",", 3)[2]).toList();
  }
}
