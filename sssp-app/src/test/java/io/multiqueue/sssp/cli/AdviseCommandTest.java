package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdviseCommandTest {
  private static Path graph;

  @BeforeAll
  static void generate(@TempDir Path folder) {
    graph = Cli.roads(folder.resolve("road.gr"), 15_000);
  }

  @Test
  void theAdviceFitsAndTwiceAsManyQueuesDoNot() {
    JsonObject advice = advise("--threads 4 --max-waste 2% --format json").json();
    int queues = advice.get("queues").getAsInt();
    assertThat(advice.get("choices").getAsDouble()).isEqualTo(2);
    assertThat(advice.get("simulated_waste_high").getAsDouble()).isBetween(0.015, 0.02);
    assertThat(waste(queues)).isLessThan(0.025);
    assertThat(waste(2 * queues)).isGreaterThan(0.025);
  }

  @Test
  void raisesTheChoicesToAffordTwoQueuesPerThread() {
    JsonObject advice = advise("--threads 16 --max-waste 0.03 --format json").json();
    assertThat(advice.get("choices").getAsDouble()).isGreaterThan(2);
    assertThat(advice.get("queues").getAsInt()).isGreaterThanOrEqualTo(32);
    assertThat(advice.get("simulated_waste").getAsDouble()).isLessThanOrEqualTo(0.03);
  }

  @Test
  void saysWhenTheThreadsAloneWasteTooMuch() {
    assertThat(advise("--threads 256 --max-waste 0.1%").text())
        .contains("No setting fits", "fewer threads");
  }

  @Test
  void poolsTheWasteOfSeveralSources(@TempDir Path folder) throws IOException {
    Path sources = Files.writeString(folder.resolve("two.ss"), "p aux sp ss 2\ns 1\ns 7000\n");
    String options = "--threads 64 --max-waste 0.01% --format json ";
    String key = "simulated_waste_one_queue";
    double first = advise(options + "--source 1").json().get(key).getAsDouble();
    double second = advise(options + "--source 7000").json().get(key).getAsDouble();
    JsonObject both =
        Cli.withWords(options.strip(), "advise", "--graph", graph, "--sources", sources).json();
    assertThat(first).isNotEqualTo(second);
    assertThat(both.get(key).getAsDouble()).isCloseTo((first + second) / 2, within(1e-9));
    assertThat(advise(options + "--sources 3").json().getAsJsonArray("sources")).hasSize(3);
  }

  @Test
  void refusesUnclearSources() {
    advise("--sources 0").isRefusedWith("at least 1");
    advise("--sources 2 --source 5").isRefusedWith("--source or --sources");
    advise("--sources absent.ss").isRefusedWith("absent.ss");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0%", "much", "-0.5"})
  void refusesAnUnclearBudget(String budget) {
    advise("--max-waste " + budget).isRefusedWith("--max-waste");
  }

  private static Cli advise(String options) {
    return Cli.withWords(options, "advise", "--graph", graph);
  }

  private static double waste(int queues) {
    JsonObject result =
        Cli.on(
                graph,
                "--engine simulated --threads 4 --seed 99 --solve-only --format json -n " + queues)
            .json();
    return result.getAsJsonArray("runs").get(0).getAsJsonObject().get("waste").getAsDouble();
  }
}
