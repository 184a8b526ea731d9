package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.Splitter;
import io.multiqueue.sssp.chart.Browser;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
  private static Cli simulate(String options, Object... more) {
    return Cli.run(
        Stream.concat(Splitter.on(' ').splitToStream("simulate " + options), Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"queue", "chain", "jump"})
  void distinctChoicesAreRunAndPredictedAsSuch(String process) {
    var json =
        simulate("-c 2 -n 4 --distinct --steps 400000 --format json --process", process).json();
    for (String key : new String[] {"rank_error", "predicted_rank_error"}) {
      assertThat(json.getAsJsonObject(key).get("mean").getAsDouble())
          .isCloseTo(17.0 / 12, withinPercentage(2));
      assertThat(json.getAsJsonObject(key).get("p99").getAsInt()).isEqualTo(9);
    }
    assertThat(json.get("settled").getAsBoolean()).isTrue();
    assertThat(json.get("delay").isJsonNull()).isEqualTo(!process.equals("queue"));
  }

  @Test
  void saysWhereThePredictionDoesNotApply() {
    assertThat(simulate("-c 1 -n 8 --steps 9000").text())
        .contains("diverges", "Growth")
        .doesNotContain("+/-");
    assertThat(simulate("-c 1.01 -n 8 --steps 9000 --burn-in 0").text()).contains("too short");
    assertThat(simulate("--threads 4 --steps 9000").text())
        .contains("n = 8", "Measured, not proved", "stale");
  }

  @ParameterizedTest
  @ValueSource(strings = {"delay", "stickiness", "stale", "convergence", "insertions"})
  void experimentsAreLabelledInEveryForm(String experiment) {
    String options = "-n 4 --steps 20000 --experiment " + experiment;
    assertThat(simulate(options).text()).contains("Measured, not proved");
    assertThat(simulate(options + " --format json").json().get("evidence").getAsString())
        .isEqualTo("measured, not proved");
    assertThat(simulate(options + " --format csv").text())
        .contains("rank_error_mean", "not proved");
  }

  @Test
  void namesTheInsertionsThatDoWorse() {
    assertThat(simulate("-n 2 --steps 200000 --experiment insertions").text())
        .containsPattern("Clearly worse .*: same, smallest");
  }

  @ParameterizedTest
  @CsvSource({
    "--steps 0, steps must be",
    "--burn-in -1, burn-in must be",
    "-n 1000000, at most 65536 queues",
    "--process jump --stickiness 2, queue process",
    "--process queue --threads 2, chain process",
    "--threads 0, threads must be",
    "--experiment delay --process jump, queue process",
    "--experiment stale -c 1, diverges"
  })
  void refusesBadOptions(String options, String cause) {
    simulate(options).isRefusedWith(cause);
  }

  @ParameterizedTest
  @CsvSource({"--process jump, 8", "--experiment stale, 6"})
  void pageDraws(String options, int charts, @TempDir Path folder) throws Exception {
    Path page = folder.resolve("simulate.html");
    simulate("-n 16 --steps 50000 " + options + " --html", page).text();
    try (var browser = Browser.open(page)) {
      browser.assertSound(charts);
    }
  }
}
