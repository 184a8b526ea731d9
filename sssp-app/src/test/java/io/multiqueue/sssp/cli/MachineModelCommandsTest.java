package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --machine} in the solve, the sweep and {@code advise}. */
class MachineModelCommandsTest {
  private static Path graph;
  @TempDir Path folder;

  @BeforeAll
  static void generate(@TempDir Path shared) {
    graph = Cli.roads(shared.resolve("roads.gr"), 4000);
  }

  private static Map<String, JsonObject> runs(String options) {
    Map<String, JsonObject> runs = new LinkedHashMap<>();
    for (JsonElement run :
        Cli.on(graph, options + " --format json").json().getAsJsonArray("runs")) {
      runs.put(run.getAsJsonObject().get("engine").getAsString(), run.getAsJsonObject());
    }
    return runs;
  }

  private static double number(JsonObject object, String key) {
    return object.get(key).getAsDouble();
  }

  private static double sum(JsonObject group) {
    return group.asMap().values().stream().mapToDouble(JsonElement::getAsDouble).sum();
  }

  private Cli sweep(String options) {
    return Cli.withWords(options, "sweep", "--graph", graph, "--out", folder.resolve("study"));
  }

  @Test
  void eachDesignHasATimeWhosePartsAddUpOrAReason() {
    Map<String, JsonObject> runs = runs("--machine 2x4:40/120 --engine all");
    double dijkstra = number(runs.get("dijkstra"), "modelled_time_ms");
    runs.forEach(
        (engine, run) -> {
          assertThat(run.get("verified").getAsBoolean()).isTrue();
          assertThat(run.get("time_ms").isJsonNull()).isTrue();
          if (Set.of("spray", "klsm").contains(engine)) {
            assertThat(run.get("modelled_time_ms").isJsonNull()).isTrue();
            assertThat(run.get("transfers").isJsonNull()).isTrue();
            assertThat(run.get("not_modelled").getAsString()).contains("one thread at a time");
            return;
          }
          double millis = number(run, "modelled_time_ms");
          assertThat(run.get("kind").getAsString()).isEqualTo("modelled");
          assertThat(run.get("machine").getAsString()).isEqualTo("2x4:40/120");
          assertThat(number(run, "threads")).isEqualTo(engine.equals("dijkstra") ? 1 : 8);
          assertThat(number(run, "modelled_speedup"))
              .isCloseTo(dijkstra / millis, withinPercentage(0.01));
          assertThat(sum(run.getAsJsonObject("modelled_split")))
              .isCloseTo(millis, withinPercentage(0.01));
          JsonObject transfers = run.getAsJsonObject("transfers");
          assertThat(sum(transfers)).isEqualTo(2 * number(transfers, "total"));
        });
  }

  @Test
  void aTimeDoesNotDependOnWhatElseIsAskedFor() {
    JsonObject alone =
        runs("--machine 1x8:100 --engine multiqueue --solve-only --target 7").get("multiqueue");
    JsonObject amongOthers = runs("--machine 1x8:100").get("multiqueue");
    for (String key : List.of("modelled_time_ms", "modelled_speedup", "transfers", "scans")) {
      assertThat(alone.get(key)).isEqualTo(amongOthers.get(key));
    }
  }

  @Test
  void theReportGivesTheModelsErrorOrPointsToTheModel() throws IOException {
    assertThat(Cli.on(graph, "--threads 1").text()).contains("--machine");
    assertThat(Cli.withWords("--machine graviton3 --threads 8 --figures " + folder, graph).text())
        .contains("(modelled)", "machine 1x64:46", "within a factor of")
        .doesNotContain("ideal");
    assertThat(Files.readString(folder.resolve("where-the-modelled-time-goes.csv")))
        .contains("useful scans", "wasted scans", "transfers", "waiting");
  }

  @ParameterizedTest
  @CsvSource({
    "--machine 4x16,describes no machine",
    "--machine 1x4:100 --threads 5,'has 4 cores, too few for 5 threads'",
    "--machine 1x4:100 --core-speed 0,core speed must be",
    "--core-speed 2,needs --machine"
  })
  void everyCommandRefusesABadMachine(String options, String cause) {
    Cli.on(graph, options).isRefusedWith(cause);
    Cli.withWords(options, "advise", graph).isRefusedWith(cause);
    sweep(options).isRefusedWith(cause);
    assertThat(folder.resolve("study")).doesNotExist();
  }

  @Test
  void aStudyChartsTimeWasteAndRankErrorAgainstN() throws IOException {
    String options = "--machine 1x8:100 -c 2,4 -n 4,16,256 --trials 2 --figures " + folder;
    assertThat(sweep(options).text()).contains("12 of 12 runs", "least modelled time");
    String data =
        Files.readString(
            folder.resolve(
                "time-waste-and-rank-error-against-n-multiqueue-8-virtual-threads-modelled.csv"));
    assertThat(data)
        .contains("modelled time (ms)", "waste", "c = 4, predicted")
        .containsPattern("least time: .*,vertical,16");
    String time =
        runs("--machine 1x8:100 --engine multiqueue -c 4 -n 16 --seed 2")
            .get("multiqueue")
            .get("modelled_time_ms")
            .getAsString();
    assertThat(Files.readString(folder.resolve("study/runs.csv"))).contains("," + time + ",");
    sweep(options.replace("1x8:100", "1x8:50")).isRefusedWith("machine is \"1x8:100\"");
    sweep(options + " --core-speed 2").isRefusedWith("core_speed");
    sweep(options.replace("--machine 1x8:100", "--threads 8 --engine multiqueue"))
        .isRefusedWith("other settings");
  }

  @ParameterizedTest
  @CsvSource({"--seed 1,--machine 1x2:100", "--machine 1x2:100,--machine 1x2:100 --timed"})
  void eitherKindOfRowsMayJoinTheOther(String first, String second) throws IOException {
    String grid = "--engine dijkstra,multiqueue --threads 1 -c 2 -n 2 --trials 2 --warmup 1 ";
    assertThat(sweep(grid + first).text()).contains("4 of 4 runs");
    String before = Files.readString(folder.resolve("study/runs.csv"));
    assertThat(sweep(grid + second).text().replaceAll("\\s+", " "))
        .contains("8 of 8 runs", "in the 2 settings with both");
    assertThat(Files.readString(folder.resolve("study/runs.csv"))).startsWith(before);
    assertThat(Files.readString(folder.resolve("study/report.html")))
        .contains("Measured against modelled time");
    assertThat(sweep(grid + second).text()).contains("8 of 8 runs");
  }

  @Test
  void theAdvisedFlagsGiveTheAdvisedTime() {
    JsonObject advice =
        Cli.withWords(
                "--machine 1x8:100 --fastest --engine multiqueue,delta,spray --format json",
                "advise",
                graph)
            .json();
    double least = number(advice, "modelled_time_ms");
    Map<String, JsonObject> byDefault =
        runs("--machine 1x8:100 --engine dijkstra,multiqueue,delta");
    for (JsonElement element : advice.getAsJsonArray("designs")) {
      JsonObject design = element.getAsJsonObject();
      String engine = design.get("engine").getAsString();
      double millis = number(design, "modelled_time_ms");
      assertThat(
              number(
                  runs("--machine 1x8:100 " + design.get("flags").getAsString()).get(engine),
                  "modelled_time_ms"))
          .isEqualTo(millis);
      assertThat(millis).isBetween(least, number(byDefault.get(engine), "modelled_time_ms"));
    }
    assertThat(advice.getAsJsonArray("designs")).hasSize(3);
    assertThat(advice.getAsJsonArray("indistinguishable"))
        .allMatch(rival -> number(rival.getAsJsonObject(), "modelled_time_ms") <= 1.35 * least);
    assertThat(advice.get("not_modelled")).hasToString("[\"spray\"]");
  }

  @Test
  void aBudgetBindsTheFastest() {
    String question = "--machine 1x8:100 --fastest --engine mbq --format json";
    double free = number(Cli.withWords(question, "advise", graph).json(), "waste");
    JsonObject bound =
        Cli.withWords(question + " --max-waste " + 50 * free + "%", "advise", graph).json();
    assertThat(free).isPositive();
    assertThat(number(bound, "waste")).isLessThanOrEqualTo(free / 2);
    Cli.run("advise", graph, "--fastest").isRefusedWith("needs --machine");
  }

  @Test
  void adviceOnWasteGetsItsModelledTime() {
    JsonObject advice =
        Cli.withWords("--machine 1x4:100 --max-waste 5% --format json", "advise", graph).json();
    JsonObject run =
        runs("--machine 1x4:100 --engine multiqueue -c "
                + advice.get("choices")
                + " -n "
                + advice.get("queues"))
            .get("multiqueue");
    assertThat(advice.get("modelled_time_ms")).isEqualTo(run.get("modelled_time_ms"));
  }

  @Test
  void onlyTimedRowsSayWhetherTheyWerePinned() {
    Map<String, JsonObject> runs = runs("--threads 1 --engine multiqueue,simulated --warmup 0");
    assertThat(runs.get("multiqueue").get("pinned").getAsBoolean()).isFalse();
    assertThat(runs.get("simulated").get("pinned").isJsonNull()).isTrue();
  }
}
