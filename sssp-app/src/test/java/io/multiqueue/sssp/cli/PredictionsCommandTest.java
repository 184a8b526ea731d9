package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say where the paper's prediction, or our model, does not apply. */
class PredictionsCommandTest {
  private static Path roads;

  /** A random graph: nearly all its vertices are in the queue at once. */
  private static Path smallWorld;

  @BeforeAll
  static void generate(@TempDir Path folder) throws IOException {
    roads = Cli.roads(folder.resolve("road.gr"), 10_000);
    Random random = new Random(1);
    StringBuilder arcs = new StringBuilder();
    for (int arc = 0; arc < 15_000; arc++) {
      arcs.append(arc / 5 + " " + random.nextInt(3000) + " " + (1 + random.nextInt(1000)) + "\n");
    }
    smallWorld = Files.writeString(folder.resolve("random.wel"), arcs);
  }

  @Test
  void theAdjustedRankErrorHoldsWhereThePapersDoesNot() {
    JsonObject run = run(roads, "--threads 16 -n 64");
    double simulated = run.getAsJsonObject("rank_error").get("mean").getAsDouble();
    assertThat(run.getAsJsonObject("predicted_rank_error").get("mean").getAsDouble())
        .isGreaterThan(1.3 * simulated);
    assertThat(run.get("adjusted_rank_error").getAsDouble())
        .isCloseTo(simulated, withinPercentage(15));
  }

  @Test
  void withNoForecastTheFiguresAreNullAndTheReportSaysWhy(@TempDir Path folder) throws IOException {
    JsonObject run = run(smallWorld, "--threads 4");
    assertThat(run.get("predicted_waste").isJsonNull()).isTrue();
    assertThat(run.get("adjusted_rank_error").isJsonNull()).isTrue();
    assertThat(run.get("caveats").toString())
        .contains("no_forecast")
        .doesNotContain("out_of_range");
    Path page = folder.resolve("page.html");
    assertThat(
            Cli.withWords("--engine simulated --threads 4", "--graph", smallWorld, "--html", page)
                .text())
        .contains("Our model gives no forecast", "steady queue")
        .doesNotContain("NaN", "model predicts");
    assertThat(Files.readString(page))
        .contains("gives no forecast")
        .doesNotContain("Forecast waste");
  }

  @Test
  void aNoteNamesTheConditionThatFailed() {
    assertThat(words(Cli.on(roads, "--engine simulated --threads 64 -n 8")))
        .containsPattern("outside its range: its waste of \\d+% is above 10%\\.")
        .doesNotContain("c from", "long paths");
  }

  @Test
  void aKnownFaultHasACodeAndANoteButIsInRange() {
    String setting = "--threads 8 -c 4 -n 8";
    assertThat(run(roads, setting).get("caveats").toString())
        .contains("forecast_small_rank_error")
        .doesNotContain("out_of_range");
    assertThat(words(Cli.on(roads, "--engine simulated " + setting)))
        .contains("rank error of 1.8 is below 2");
  }

  @Test
  void adviceNeedsNoForecast() {
    JsonObject advice =
        Cli.withWords("--threads 2 --max-waste 2% --format json", "advise", "--graph", smallWorld)
            .json();
    assertThat(advice.get("predicted_waste").isJsonNull()).isTrue();
    assertThat(advice.get("simulated_waste_high").getAsDouble()).isBetween(0.014, 0.02);
    int queues = advice.get("queues").getAsInt();
    assertThat(run(smallWorld, "--threads 2 --seed 99 -n " + 3 * queues).get("waste").getAsDouble())
        .isGreaterThan(0.02);
  }

  private static String words(Cli cli) {
    return cli.text().replaceAll("\\s+", " ");
  }

  private static JsonObject run(Path graph, String options) {
    JsonObject result = Cli.on(graph, "--engine simulated --format json " + options).json();
    return result.getAsJsonArray("runs").get(0).getAsJsonObject();
  }
}
