package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.multiqueue.sssp.RealData;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  private static final String GRAPH = "p sp 5 5\na 1 2 5\na 2 3 7\na 1 3 20\na 3 4 0\na 4 3 0\n";

  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void writeGraph() throws IOException {
    graph = Files.writeString(folder.resolve("road.gr"), GRAPH);
  }

  @Test
  void newYorkMeetsTheTheoryAndRepeats() {
    Path file = RealData.file("roads/USA-road-d.NY.gr.gz");
    String options = "--engine simulated --threads 1 -c 2 -n 32 --format json";
    JsonObject run = run(Cli.on(file, options), 0);
    assertThat(run.getAsJsonObject("rank_error").get("mean").getAsDouble())
        .isCloseTo(25.67, withinPercentage(5));
    assertThat(run.get("waste").getAsDouble()).isCloseTo(0.006, within(0.001));
    assertThat(run.get("frontier").getAsDouble()).isCloseTo(468, within(1.0));
    assertThat(run.getAsJsonObject("predicted_rank_error").toString())
        .isEqualTo("{\"mean\":25.671875,\"p50\":19,\"p99\":106}");
    assertThat(run(Cli.on(file, options), 0)).isEqualTo(run);
  }

  @Test
  void jsonHasEveryKeyAndNullWhereNoneApplies() {
    Cli cli = Cli.on(graph, "--engine dijkstra,multiqueue,bucket,simulated,jgrapht --format json");
    assertThat(cli.json().getAsJsonObject("graph").keySet())
        .contains("vertices", "arcs", "load_ms");
    List<String> nulls =
        List.of(
            "choices queues seed rank_error predicted_rank_error predicted_waste",
            "",
            "predicted_rank_error predicted_waste",
            "time_ms",
            "choices queues seed scans wasted_scans stale_pops waste rank_error predicted_rank_error predicted_waste");
    String keys =
        "engine source threads choices queues seed verified reached checksum max_distance time_ms scans"
            + " wasted_scans stale_pops waste predicted_waste frontier rank_error predicted_rank_error";
    for (int i = 0; i < nulls.size(); i++) {
      JsonObject run = run(cli, i);
      for (String key : keys.split(" ", -1)) {
        assertThat(run.get(key).isJsonNull())
            .as("%s of run %d", key, i)
            .isEqualTo(List.of(nulls.get(i).split(" ")).contains(key));
      }
      assertThat(run.get("checksum").toString()).isEqualTo("\"29\"");
      assertThat(run.get("verified").getAsBoolean()).isTrue();
    }
  }

  @Test
  void csvCarriesWhatJsonDoes() throws IOException {
    String options = "--engine simulated --threads 3 --target 4 --format ";
    JsonObject run = run(Cli.on(graph, options + "json"), 0);
    CSVRecord row =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(Cli.on(graph, options + "csv").text()))
            .getRecords()
            .get(0);
    run.remove("timeline");
    for (String key : run.keySet()) {
      if (run.get(key).isJsonObject()) {
        run.getAsJsonObject(key)
            .keySet()
            .forEach(inner -> assertThat(row.isMapped(key + "_" + inner)).isTrue());
      } else if (run.get(key).isJsonPrimitive() && run.getAsJsonPrimitive(key).isNumber()) {
        assertThat(Double.valueOf(row.get(key))).isEqualTo(run.get(key).getAsDouble());
      }
    }
    assertThat(row.get("path_vertices")).isEqualTo("1 2 3 4");
  }

  @Test
  void eachRunReportsTheSettingsThatItUsed() {
    Cli cli =
        Cli.on(
            graph, "--engine bucket,delta,mbq --threads 2 -c 8 -n 4096 --delta 2.4 --format json");
    assertThat(run(cli, 0).get("queues").getAsInt()).isEqualTo(2);
    assertThat(run(cli, 0).get("batch").isJsonNull()).isTrue();
    assertThat(run(cli, 1).get("queues").isJsonNull()).isTrue();
    assertThat(run(cli, 1).get("delta").getAsDouble()).isEqualTo(2);
    assertThat(run(cli, 2).get("queues").getAsInt()).isEqualTo(4096);
    assertThat(Cli.on(graph, "--engine bucket --threads 2 -n 4096").text()).doesNotContain("4,096");
    assertThat(Cli.on(graph, "--engine exact --batch 3").err()).contains("--batch has no effect");
  }

  @ParameterizedTest
  @CsvSource({
    "'', false",
    "--renumber 1, true",
    "--trials 2, true",
    "--warmup 0 --trials 2 --renumber 0, false"
  })
  void renumbersWhereThatRepaysAndShowsItsTime(String options, boolean renumbers) {
    String command = "--engine bucket " + options;
    JsonObject run = run(Cli.on(graph, command.strip() + " --format json"), 0);
    assertThat(run.get("renumber").getAsBoolean()).isEqualTo(renumbers);
    assertThat(run.get("renumbering_ms").isJsonNull()).isNotEqualTo(renumbers);
    assertThat(Cli.on(graph, command.strip()).text().contains("renumbered")).isEqualTo(renumbers);
  }

  @Test
  void aReportOnGeneratedRoadsSaysThatTheyAreForgiving() {
    assertThat(Cli.run("--engine", "dijkstra", "--solve-only").text()).contains("are forgiving");
    assertThat(Cli.on(graph, "--engine dijkstra").text()).doesNotContain("forgiving");
  }

  @Test
  void aPurgeIsACaveat() throws IOException {
    StringBuilder hub = new StringBuilder();
    for (int stop = 0; stop < 400; stop++) {
      hub.append(stop + " " + (stop + 1) + " 1\n" + stop + " 401 " + 2 * (400 - stop) + "\n");
    }
    for (int street = 402; street < 10_000; street++) {
      hub.append("401 " + street + " 100000\n");
    }
    Path file = Files.writeString(folder.resolve("hub.wel"), hub);
    assertThat(Cli.on(file, "--engine delta --delta 4096 --threads 1 --solve-only").text())
        .contains("emptied of stale entries");
  }

  @Test
  void dijkstraRelaxesEachArcOnce() {
    JsonObject report = Cli.on(graph, "--engine dijkstra --solve-only --format json").json();
    assertThat(report.getAsJsonArray("runs").get(0).getAsJsonObject().get("relaxations"))
        .isEqualTo(report.getAsJsonObject("graph").get("arcs"));
  }

  @Test
  void virtualThreadsRunEveryDesignAndSayWhatTheirFiguresMean() {
    for (JsonElement element :
        Cli.on(graph, "--engine all --virtual --threads 1024 --format json")
            .json()
            .getAsJsonArray("runs")) {
      JsonObject run = element.getAsJsonObject();
      boolean baseline = run.get("engine").getAsString().equals("dijkstra");
      assertThat(run.get("kind").getAsString()).isEqualTo(baseline ? "measured" : "simulated");
      assertThat(List.of("rounds", "ideal_speedup", "handoffs"))
          .allMatch(key -> run.get(key).isJsonNull() == baseline);
      assertThat(run.get("verified").getAsBoolean()).isTrue();
    }
    assertThat(Cli.on(graph, "--engine spray").text()).contains("is a bound, not a time");
    assertThat(Cli.on(graph, "--threads 1").text()).doesNotContain("ideal", "cold");
  }

  @Test
  void whereThreadsExceedCoresTheTunedEngineIsSimulatedToo() {
    assertThat(Cli.on(graph, "--threads 1024 --format json").json().getAsJsonArray("runs"))
        .map(
            run ->
                run.getAsJsonObject().get("engine").getAsString()
                    + " "
                    + run.getAsJsonObject().get("kind").getAsString())
        .containsExactly(
            "dijkstra measured",
            "multiqueue measured",
            "bucket measured",
            "simulated simulated",
            "bucket simulated");
  }

  @Test
  void theReportOpensWithItsAnswerAndFitsAScreen() {
    Path roads = Cli.roads(folder.resolve("roads.gr"), 30_000);
    List<String> lines = Cli.on(roads, "--threads 8 -n 8 --virtual").text().lines().toList();
    assertThat(lines.get(0)).startsWith("Engine multiqueue wasted").contains("(simulated)");
    assertThat(lines.get(1)).startsWith("The theory held");
    assertThat(Cli.on(roads, "--threads 8 -n 512 --engine simulated").text())
        .contains("The theory does not apply")
        .doesNotContain("held", "model predicts");
    assertThat(Cli.on(roads, "--threads 8 --stickiness 2 --engine simulated").text())
        .doesNotContain("The theory");
    assertThat(Cli.on(graph, "--threads 300").text().lines())
        .hasSizeLessThanOrEqualTo(41)
        .allMatch(line -> line.length() <= 100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--engine bucket --threads 2",
        "--source 2 --engine SIMULATED --threads 3",
        "--engine quick",
        "--source 9",
        "--threads 0"
      })
  void plainArgumentsMeanWhatTheyDoToPicocli(String options) {
    String plain = options + " --format json";
    assertThat(PlainArguments.read(plain.split(" "))).isNotNull();
    UnaryOperator<Cli> untimed =
        cli -> new Cli(cli.status(), cli.out().replaceAll("_ms\": [0-9.]+", ""), cli.err());
    assertThat(untimed.apply(Cli.on(graph, plain)))
        .isEqualTo(untimed.apply(Cli.on(graph, plain + " --seed 1")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--threads",
        "--threads x",
        "--threads 1 --threads 2",
        "--graph -",
        "--engine a,b",
        "--format xml",
        "theory -c",
        "--help"
      })
  void allOtherArgumentsAreLeftToPicocli(String options) {
    assertThat(PlainArguments.read(options.split(" "))).isNull();
  }

  @Test
  void bucketAloneOnlySolves() {
    JsonObject run = run(Cli.on(graph, "--engine bucket --format json"), 0);
    assertThat(List.of("verified", "frontier", "rank_error"))
        .allMatch(key -> run.get(key).isJsonNull());
    assertThat(run.get("reached").getAsInt()).isEqualTo(4);
  }

  @Test
  void writesDistancesAndPrintsThePath() {
    Path table = folder.resolve("distances.csv");
    for (String engine : List.of("bucket", "multiqueue")) {
      assertThat(
              Cli.run("--graph", graph, "--engine", engine, "--distances", table, "--target", 4)
                  .text())
          .contains("Path to vertex 4: distance 12, 3 arcs", "1 -> 2 -> 3 -> 4");
      assertThat(table)
          .hasContent("vertex,distance,predecessor\n1,0,\n2,5,1\n3,12,2\n4,12,3\n5,inf,\n");
    }
    assertThat(Cli.on(graph, "--target 5").text()).contains("No path leads to vertex 5");
  }

  @Test
  void textIdsStayTextInTheDistances() throws IOException {
    Path edges =
        Files.writeString(folder.resolve("e.csv"), "source,target,weight\n=1+1,\"a,b\",0.5\n");
    Path table = folder.resolve("distances.csv");
    Cli.run("--graph", edges, "--distances", table).text();
    assertThat(table).hasContent("vertex,distance,predecessor\n'=1+1,0,\n\"a,b\",0.5,'=1+1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--warmup 0 | 'cold, single run'",
        "--solve-only | 'cold, single run'",
        "--engine bucket | 'cold, single run'",
        "--threads 1024 | Threads exceed cores",
        "-c 1 -n 2 | diverges",
        "--stickiness 4 | do not analyse a sticky queue",
        "--engine bucket | is not Walzer and Williams's queue",
        "-n 64 | over a tenth of the frontier",
        "-n 64 | forecast is outside its range"
      })
  void saysWhenFiguresNeedCare(String options, String note) {
    assertThat(Cli.on(graph, options).text()).contains(note);
  }

  @Test
  void saysWhenManyKeysTieAndNotWhenWarm() throws IOException {
    StringBuilder star = new StringBuilder("p sp 500 499\n");
    for (int leaf = 2; leaf <= 500; leaf++) {
      star.append("a 1 ").append(leaf).append(" 1\n");
    }
    assertThat(Cli.on(Files.writeString(graph, star), "--threads 1 --warmup 1").text())
        .contains("Many keys tie")
        .doesNotContain("cold", "exceed");
  }

  @Test
  void aTinyPredictionKeepsTheTableNarrow() {
    assertThat(Cli.on(graph, "-c 1000 -n 4").text().lines()).allMatch(line -> line.length() <= 100);
  }

  @Test
  void warnsOfASourceThatReachesLittle() {
    assertThat(Cli.on(graph, "--source 5").err()).contains("reaches only 1 of 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--source 6 | unknown source",
        "--target x | unknown target",
        "-c 0.5 | c must be",
        "-n 0 | n must be",
        "-n 2000000000 | n must be",
        "--threads 0 | threads must be",
        "--trials 0 | trials must be",
        "--stickiness 0 | stickiness must be",
        "--engine quick | quick",
        "--delta 0 | delta must be",
        "--batch 1.5 | batch must be",
        "--steal-probability 2 | steal probability must be",
        "--distinct -c 5 -n 4 | distinct",
        "--nonsense | Unknown option"
      })
  void refusesBadOptionsInOneLine(String options, String cause) {
    Cli.on(graph, options).isRefusedWith(cause);
  }

  @Test
  void neverReplacesItsInput() {
    Cli.run("--graph", graph, "--distances", graph).isRefusedWith("is an input");
    Cli.run("--graph", folder.resolve("absent.gr")).isRefusedWith("absent.gr", "no such file");
    assertThat(graph).hasContent(GRAPH);
  }

  private static JsonObject run(Cli cli, int index) {
    return cli.json().getAsJsonArray("runs").get(index).getAsJsonObject();
  }
}
