package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each sentence and chart of theory and simulate, on data that carries it and on data that does
 * not.
 */
class ConclusionsTest {
  @TempDir Path folder;

  /** Returns the text with its lines joined, since a sentence may be wrapped anywhere. */
  private static String text(String command) {
    return Cli.withWords(command).text().replaceAll("\\s+", " ");
  }

  @Test
  void unsettledRunsSayNothingOfTheConjectures() {
    assertThat(text("simulate -c 1.1 -n 8 --experiment insertions --steps 100000"))
        .contains("No conclusion about random, nearby, same, smallest, bursts: not settled")
        .doesNotContain("conjecture", "Clearly");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simulate -n 2 --insertions smallest --steps 2e5 | contradicts Walzer and Williams's first | leaves Walzer and Williams's",
        "simulate -n 8 --insertions random --steps 5e4 | leaves Walzer and Williams's first conjecture open | contradicts",
        "simulate -n 8 --insertions same --steps 5e4 | Clearly above the 3.5 predicted before | Clearly better",
        "simulate -c 20 -n 8 --insertions random --steps 2e4 | leaves Walzer and Williams's second conjecture open | Clearly above",
        "simulate -c 40 -n 4 --insertions same --steps 2e4 | too few deletions with an error | conjecture",
        "simulate -n 2 --insertions smallest --stickiness 2 --steps 5e4 | stickiness 2 | conjecture",
        "simulate -c 1 -n 4 --insertions same --steps 999 | proved only for Walzer and Williams's model | The prediction is",
        "simulate -n 4 --steps 5e4 | its interval. | conjecture",
        "simulate -c 1.01 -n 8 --steps 9000 --burn-in 0 | too short | which lies",
        "simulate -c 25 -n 4 --steps 2e4 | Intervals are | which lies",
        "simulate -n 8 --process chain --steps 5e4 | hold 0 | too short",
        "simulate -n 8 --process chain --steps 64 | too short | hold 0",
        "simulate -n 4 --experiment delay --steps 999 --burn-in 0 | per run, seed | after a burn-in",
        "simulate -n 8 --experiment convergence --steps 2e6 | rounded up | Give more",
        "simulate -n 1 --experiment convergence --steps 999 | no rise to time | rounded up",
        "simulate -n 256 --experiment convergence --steps 3200 | ended before | rounded up",
        "simulate -n 8 --experiment convergence --steps 3e4 | too noisy | ended before",
        "theory -n 1 | With one queue | The gap to the next",
        "theory -c 3 -n 8 | can-kicking | logistic limit",
        "theory -c 1 -n 1e6 | no long run | sssp simulate"
      })
  void saysOnlyWhatTheDataCarries(String command, String said, String notSaid) {
    assertThat(text(command)).contains(said).doesNotContain(notSaid);
  }

  /** For c = 2 the first deletion's expected error is the sum of (n - i)/n over i, or (n - 1)/2. */
  @Test
  void recordsTheRateAndTheInitialError() {
    var json =
        Cli.withWords(
                "simulate -n 32 --insertions same --insertion-rate 0.25 --steps 999 --format json")
            .json();
    assertThat(json.get("insertion_rate").getAsDouble()).isEqualTo(0.25);
    assertThat(json.get("initial_rank_error").getAsDouble()).isCloseTo(15.5, within(1e-9));
    assertThat(json.get("conclusive").getAsBoolean()).isFalse();
    assertThat(json.get("clearly_below_initial").getAsBoolean()).isFalse();
  }

  @Test
  void refusesARateThatMeansNothing() {
    Cli.withWords("simulate --insertion-rate 0.9").isRefusedWith("needs --insertions");
    for (String rate : List.of("0", "1", "NaN")) {
      Cli.withWords("simulate --experiment insertions --insertion-rate " + rate)
          .isRefusedWith("above 0 and below 1");
    }
  }
}
