package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.multiqueue.sssp.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueriesTest {
  @TempDir Path folder;
  private Path roads;

  @BeforeEach
  void generate() {
    roads = Cli.roads(folder.resolve("road.gr"), 3000);
  }

  private static List<JsonObject> runs(JsonObject result) {
    return result.getAsJsonArray("runs").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void newYorksQueriesHaveSciPysAnswersAndAStarHalvesTheScans() throws IOException {
    Path pairs = RealData.file("expected-queries.tsv");
    List<String> expected = Files.readAllLines(pairs);
    List<JsonObject> runs =
        runs(
            Cli.on(
                    RealData.file("roads/USA-road-d.NY.gr.gz"),
                    "--search astar --engine bucket --virtual --threads 8 --solve-only --format json --queries "
                        + pairs)
                .json());
    assertThat(
            runs.stream()
                .map(
                    run ->
                        Stream.of("source", "target", "distance", "dijkstra_rank")
                            .map(key -> run.get(key).getAsString())
                            .collect(Collectors.joining("\t"))))
        .containsExactlyElementsOf(expected.subList(1, expected.size()));
    double share =
        runs.stream().mapToDouble(run -> run.get("necessary_scans").getAsDouble()).sum()
            / runs.stream().mapToDouble(run -> run.get("dijkstra_rank").getAsDouble()).sum();
    assertThat(share).isBetween(0.4, 0.6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "target --virtual",
        "astar --virtual",
        "astar --warmup 0",
        "astar --machine 1x8:100"
      })
  void wasteIsTheSumOfItsPartsAndOfItsCourse(String how) {
    JsonObject result =
        Cli.on(
                roads,
                "--target 2900 --threads 8 --engine multiqueue,bucket,delta --format json --search "
                    + how)
            .json();
    JsonElement distance =
        Cli.on(roads, "--target 2900 --engine bucket --format json")
            .json()
            .getAsJsonObject("path")
            .get("distance");
    assertThat(result.getAsJsonObject("path").get("distance")).isEqualTo(distance);
    for (JsonObject run : runs(result)) {
      long wasted = run.get("wasted_scans").getAsLong();
      assertThat(run.get("distance")).isEqualTo(distance);
      assertThat(run.get("verified").getAsBoolean()).isTrue();
      assertThat(run.get("predicted_waste").isJsonNull()).isTrue();
      assertThat(wasted)
          .isEqualTo(run.get("scans").getAsLong() - run.get("necessary_scans").getAsLong())
          .isEqualTo(run.get("repeated_scans").getAsLong() + run.get("needless_scans").getAsLong());
      if (how.endsWith("virtual")) {
        assertThat(sumOverTime(run, "wasted_scans")).isEqualTo(wasted);
      }
    }
    assertThat(
            runs(result).get(0).getAsJsonObject("predicted_rank_error").get("mean").getAsDouble())
        .isPositive();
  }

  private static long sumOverTime(JsonObject run, String key) {
    return run.getAsJsonObject("timeline").getAsJsonArray(key).asList().stream()
        .mapToLong(JsonElement::getAsLong)
        .sum();
  }

  @Test
  void theCourseOfAWholeSolveAddsUpAndIsCharted() throws IOException {
    Path page = folder.resolve("page.html");
    for (JsonObject run :
        runs(
            Cli.on(
                    roads,
                    "--engine multiqueue,mbq --virtual --threads 16 --format json --html " + page)
                .json())) {
      assertThat(sumOverTime(run, "wasted_scans"))
          .isPositive()
          .isEqualTo(run.get("wasted_scans").getAsLong());
      assertThat(sumOverTime(run, "scans")).isEqualTo(run.get("scans").getAsLong());
      assertThat(run.getAsJsonObject("timeline").getAsJsonArray("queue_length").size())
          .isBetween(64, 128);
    }
    assertThat(Files.readString(page)).contains("during the run");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c pairs\np aux sp p2p 3\nq 1 3\nq 3 1\nq 2 2\n",
        "1 3\n3 1\n# the same\n2 2",
        "\uFEFFMy trips\r\nname;To;From\r\nx;3;1\r\ny;1;3\r\nz;2.0;2\r\n",
        "\"a\",\"b\"\n\"1\",\"3\"\n3,1\n2,2\n"
      })
  void aMissingPathAndATargetAtTheSourceAreAnswers(String pairs) throws IOException {
    Path graph = file("line.gr", "p sp 3 2\na 1 2 4\na 2 3 5\n");
    String options =
        "--engine all --virtual --threads 2 --warmup 0 --queries " + file("pairs", pairs);
    assertThat(
            runs(Cli.on(graph, options + " --format json").json()).stream()
                .map(run -> run.get("distance").toString())
                .distinct())
        .containsExactly("9", "null", "0");
    assertThat(Cli.on(graph, options + " --html " + folder.resolve("p.html")).text())
        .contains("No path joins 1 of them", "verified");
    Path study = folder.resolve("study");
    assertThat(
            Cli.withWords(options + " -c 2 -n 2 --trials 1 --out " + study, "sweep", graph).text())
        .contains("3 pairs");
  }

  @Test
  void badQueriesAreRefusedWithTheirPlace() throws IOException {
    Cli.on(roads, "--queries " + file("a.csv", "source,target\n1,2\n5,99999\n"))
        .isRefusedWith("a.csv: line 3", "99999");
    Cli.on(roads, "--queries " + file("a.p2p", "p aux sp p2p 2\nq 1 2\nq 0 2\n"))
        .isRefusedWith("a.p2p: line 3", "no vertex");
    Cli.on(roads, "--queries " + file("b.txt", "1 2\n3\n"))
        .isRefusedWith("b.txt: line 2", "target is missing");
    Cli.on(roads, "--queries " + file("empty.txt", "")).isRefusedWith("empty.txt");
    Cli.on(roads, "--queries " + file("c.csv", "n1,n9\n1,2\n"))
        .isRefusedWith("c.csv: line 1", "n1");
    Cli.on(roads, "--queries 0").isRefusedWith("queries must be");
    Cli.on(roads, "--queries 5 --source 1").isRefusedWith("--source");
    Cli.on(roads, "--queries 5 --search all").isRefusedWith("--search target");
    Cli.on(roads, "--search astar").isRefusedWith("--target");
    Cli.on(roads, "--search target --target 2 --distances -").isRefusedWith("--search all");
  }

  @Test
  void aStarSaysHowToGiveCoordinatesAndWhenTheyAreUseless() throws IOException {
    Path graph = file("g.gr", "p sp 3 3\na 1 2 10\na 2 3 10\na 3 1 0\n");
    String search = "--search astar --target 3 --engine dijkstra --warmup 0";
    Cli.on(graph, search).isRefusedWith("--coordinates");
    file("g.co", "p aux sp co 3\nv 1 0 0\nv 2 10 0\nv 3 20 0\n");
    Cli useless = Cli.on(graph, search);
    assertThat(useless.text()).contains("distance 20");
    assertThat(useless.err()).contains("useless", "from 3 to 1");
    assertThat(Cli.on(roads, search).err()).isEmpty();
  }

  @Test
  void drawnPairsCoverTheRanksAndAStudyOfThemGrows() throws IOException {
    String study =
        "--search astar --engine multiqueue --threads 4 -c 2 -n 8 --virtual --trials 1 --out "
            + folder.resolve("study")
            + " --queries ";
    Cli.withWords(study + 6, "sweep", roads).text();
    List<String> before = Files.readAllLines(folder.resolve("study/runs.csv"));
    assertThat(Cli.withWords(study + 15, "sweep", roads).text())
        .contains("by Dijkstra rank")
        .containsPattern("64 +3 ")
        .containsPattern("1,024 +3 ");
    assertThat(Files.readAllLines(folder.resolve("study/runs.csv")))
        .hasSize(16)
        .containsAll(before);
    assertThat(Files.readString(folder.resolve("study/report.html")))
        .contains("Waste against Dijkstra rank");
    Cli.withWords(study.replace("astar", "target") + 15, "sweep", roads).isRefusedWith("search");
    Path places = folder.resolve("road.co");
    Files.writeString(
        places, Files.readString(places).replaceFirst("(?m)^(v 1 \\S+) \\S+", "$1 12345"));
    Cli moved = Cli.withWords(study + 15, "sweep", roads);
    assertThat(moved.status()).isEqualTo(2);
    assertThat(moved.err()).contains("other coordinates");
  }

  @Test
  void adviceIsForTheSearchThatWasNamed() {
    JsonObject advice =
        Cli.withWords(
                "--search astar --queries 4 --threads 2 --max-waste 20% --format json",
                "advise", roads)
            .json();
    assertThat(advice.get("search").getAsString()).isEqualTo("astar");
    assertThat(advice.get("simulated_waste").getAsDouble()).isBetween(0.0, 0.2);
    assertThat(advice.get("predicted_waste").isJsonNull()).isTrue();
    assertThat(
            Cli.withWords(
                    "--search target --target 2000 --machine 1x2:50 --fastest --engine multiqueue",
                    "advise",
                    roads)
                .text())
        .contains("from vertex 1 to 2000", "Use --engine");
  }
}
