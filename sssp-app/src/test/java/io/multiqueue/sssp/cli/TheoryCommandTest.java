package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.Splitter;
import io.multiqueue.sssp.RealData;
import io.multiqueue.sssp.chart.Browser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TheoryCommandTest {
  @TempDir Path folder;

  private static Cli theory(String options) {
    return Cli.run(Splitter.on(' ').splitToStream("theory " + options).toArray());
  }

  @Test
  void reproducesTheReferenceTable() throws Exception {
    List<String> lines = Files.readAllLines(RealData.file("expected-theory.tsv"));
    List<String> names = Splitter.on('\t').splitToList(lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      String sampling = cells.get(0).equals("distinct") ? " --distinct" : "";
      var json =
          theory("--format json -c " + cells.get(1) + " -n " + cells.get(2) + sampling).json();
      for (int i = 3; i < cells.size(); i++) {
        assertThat(json.getAsJsonObject("rank_error").get(names.get(i)).getAsDouble())
            .as("%s of %s", names.get(i), line)
            .isCloseTo(Double.parseDouble(cells.get(i)), withinPercentage(1e-6));
      }
    }
  }

  @Test
  void showsEachResult() {
    assertThat(theory("-c 2 -n 2 --tail 1,1000 --quantile 0.8").text())
        .containsPattern("mean +0.75\n")
        .containsPattern("quantile 0.8 +1\n")
        .containsPattern("P\\(error > 1\\) +0.1666667\n")
        .contains(
            "below 1e-18",
            "5n/6 - 1 + 1/(6n)",
            "0.8333333",
            "simple bounds",
            "Janson",
            "can-kicking");
  }

  @Test
  void labelsAnApproximation() {
    assertThat(theory("-c 1.0001 -n 32").text())
        .contains("approximation")
        .containsPattern("p99 +about");
  }

  @Test
  void divergenceIsAResultWithItsFirstIndex() throws Exception {
    Path sigma = Files.writeString(folder.resolve("sigma"), "0.4 0.1 0.4 0.1");
    assertThat(Cli.run("theory", "--sigma", sigma).text()).contains("diverges", "i = 2");
    var json = theory("-c 1 -n 8 --format json").json();
    assertThat(json.get("converges").getAsBoolean()).isFalse();
    assertThat(json.get("first_violation").getAsInt()).isOne();
    assertThat(json.get("rank_error").isJsonNull()).isTrue();
    assertThat(theory("-c 1 -n 8 --format csv").text().lines().findFirst())
        .isEqualTo(theory("-c 2 -n 8 --format csv").text().lines().findFirst());
  }

  @Test
  void sigmaFileGivesTheSameAsItsRule() throws Exception {
    Path sigma = Files.writeString(folder.resolve("sigma"), "7/16 5/16 3/16 1/16");
    var error =
        Cli.run("theory", "--sigma", sigma, "--format", "json")
            .json()
            .getAsJsonObject("rank_error");
    assertThat(error.get("mean").getAsDouble()).isCloseTo(2.375, withinPercentage(1e-10));
    Cli.run("theory", "--sigma", sigma, "-n", 5).isRefusedWith("holds 4 probabilities");
    Cli.run("theory", "--sigma", sigma, "--html", sigma).isRefusedWith("is an input");
  }

  @ParameterizedTest
  @CsvSource({
    "-c 0.5, c must be",
    "-n 0, n must be",
    "-c 5 -n 4 --distinct, at most n",
    "--quantile 99, --quantile",
    "--risk 1, --risk",
    "--deletions 0, --deletions",
    "--sigma no-such-sigma, no such file"
  })
  void refusesBadOptions(String options, String cause) {
    theory(options).isRefusedWith(cause);
  }

  @Test
  void pageHasThePapersFiguresAndTheSimulatedDistribution() throws Exception {
    Path sigma = Files.writeString(folder.resolve("a&amp;{b}"), "0.5 0.3 0.2");
    Path page = folder.resolve("theory.html");
    Cli.run("theory", "--sigma", sigma, "--html", page).text();
    try (var browser = Browser.open(page)) {
      browser.assertSound(5);
      assertThat(browser.text())
          .contains(
              "a&amp;{b}",
              "predicted (exact)",
              "Rank error per queue",
              "n = 1024",
              "logistic limit");
      assertThat(browser.hover(browser.marker(0, "predicted (exact)", 1)))
          .contains("predicted (exact)", "rank error: 1", "probability: 0.");
      assertThat(Browser.parseSvg(browser.savedSvg(3)).getDocumentElement().getTextContent())
          .contains("and in the long run");
    }
  }
}
