package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  /** The search's own runs are the ones that made it choose, so they flatter the choice. */
  @Test
  void theAdviceRestsOnMoreRunsThanTheSearchMade() {
    JsonObject advice = advise("--threads 2 --sources 8 --format json").json();
    assertThat(advice.get("simulated_runs").getAsInt()).isEqualTo(3 * 8 * 3);
    assertThat(advice.get("adjusted_in_range").getAsBoolean()).isTrue();
  }

  @Test
  void neighbouringSeedsShareNoRun() {
    String options = "--threads 2 --max-waste 1000% --format json --seed ";
    JsonObject first = advise(options + 1).json();
    JsonObject second = advise(options + 2).json();
    assertThat(first.get("queues")).isEqualTo(second.get("queues"));
    for (String extreme : List.of("simulated_waste_min", "simulated_waste_max")) {
      assertThat(first.get(extreme)).isNotEqualTo(second.get(extreme));
    }
  }

  /**
   * Two threads on one exact queue lose the race for the path's first vertex, and the idle one then
   * runs down the whole path. That says nothing yet of other settings.
   */
  @Test
  void oneExactQueueOverTheBudgetDoesNotEndTheSearch(@TempDir Path folder) throws IOException {
    StringBuilder arcs = new StringBuilder("0 1 1\n0 2 5\n1 2 1\n");
    for (int from = 2; from < 500; from++) {
      arcs.append(from).append(' ').append(from + 1).append(" 1\n");
    }
    Path path = Files.writeString(folder.resolve("path.wel"), arcs);
    assertThat(
            Cli.withWords("--threads 2", "advise", "--graph", path).text().replaceAll("\\s+", " "))
        .contains("of those tried", "c = 2 with 2 queues per thread wastes");
  }

  @Test
  void veryManyChoicesDoNotSendTheSearchToVeryManyQueues(@TempDir Path folder) {
    Path small = Cli.roads(folder.resolve("small.gr"), 500);
    JsonObject advice =
        Cli.withWords(
                "--threads 1 -c 1000 --max-waste 99% --format json", "advise", "--graph", small)
            .json();
    assertThat(advice.get("queues").getAsDouble())
        .isLessThan(10 * advice.get("frontier").getAsDouble());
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
