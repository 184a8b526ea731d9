package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.report.study.MadeUpCells.simulated;
import static io.multiqueue.sssp.report.study.MadeUpCells.timed;
import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.sssp.chart.FigureFolder;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.report.Finding;
import io.multiqueue.sssp.report.Interval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConclusionsTest {
  @Test
  void aClearWinnerIsNamedWithItsSpeedUp() {
    assertThat(
            on(
                timed("dijkstra", 1, "A", "", 20, 40, 30),
                timed("bucket", 2, "A", "", 10, 20.5, 14.6)))
        .contains("Fastest was bucket", "2 (1.9 to 2.1) times Dijkstra's speed");
  }

  @Test
  void timesWithinTheNoiseHaveNoWinner() {
    assertThat(
            on(timed("dijkstra", 1, "A", "", 20, 30, 25), timed("bucket", 2, "A", "", 28, 20, 22)))
        .contains("cannot be told apart")
        .doesNotContain("Fastest");
    assertThat(on(timed("dijkstra", 1, "A", "", 20), timed("bucket", 2, "A", "", 10)))
        .doesNotContain("Fastest", "speed");
    assertThat(on(timed("bucket", 2, "A", "", 10, 11))).doesNotContain("Fastest");
  }

  @Test
  void onlyLikeTimesAreCompared() {
    for (List<String> cpusAndCaveat :
        List.of(
            List.of("A", "A", "cold"), List.of("A", "B", ""), List.of("A or B", "A or B", ""))) {
      String caveat = cpusAndCaveat.get(2);
      Cell[] cells = {
        timed("dijkstra", 1, cpusAndCaveat.get(0), caveat, 280, 281, 282),
        timed("bucket", 1, cpusAndCaveat.get(1), caveat, 20, 20, 21),
        timed("bucket", 2, cpusAndCaveat.get(1), caveat, 10, 10, 11)
      };
      assertThat(on(cells)).doesNotContain("Dijkstra's speed");
      assertThat(chartsOf(cells)).doesNotContain("Speed-up against threads (measured)");
    }
  }

  @Test
  void aSourceThatOneSettingLacksCountsForNone() {
    assertThat(on(timed("dijkstra", 1, "A", "", 10, 11, 900), timed("bucket", 2, "A", "", 20, 22)))
        .contains("Fastest was dijkstra", "leaves out 1 run");
  }

  @Test
  void aSettingIsWithinTheBudgetOnlyWithItsWholeInterval() {
    Cell doubtful = simulated(16, 32, 25, 0.001, 0.003, 0.0236);
    assertThat(on(simulated(16, 16, 12, 0.004, 0.0041, 0.0042), doubtful))
        .contains("within 1% is n = 16", "1 more relaxed may be too");
    assertThat(on(simulated(16, 64, 50, 0.02, 0.021, 0.022), doubtful)).doesNotContain("within 1%");
    assertThat(on(simulated(16, 16, 12, 0.001), simulated(16, 32, 25, 0.002)))
        .doesNotContain("within 1%");
  }

  @Test
  void theExponentAllowsForTheFloorOfTheThreads() {
    Random random = new Random(1);
    double[] errors = IntStream.range(0, 12).mapToDouble(i -> Math.pow(1.5, i)).toArray();
    int covered = 0;
    for (int study = 0; study < 20; study++) {
      double[] wastes =
          Arrays.stream(errors)
              .map(
                  error ->
                      (0.002 + 1e-4 * Math.pow(error, 1.3))
                          * Math.exp(0.05 * random.nextGaussian()))
              .toArray();
      Interval exponent = PowerLaw.fit(errors, wastes, true).orElseThrow().exponent();
      assertThat(exponent.mean()).isBetween(1.15, 1.45);
      covered += exponent.low() <= 1.3 && exponent.high() >= 1.3 ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(17);
  }

  @Test
  void theExponentNamesTheSettingsThatItWasFittedTo() {
    Cell[] cells =
        IntStream.range(0, 15)
            .mapToObj(i -> simulated(1, 2 << i, 5 << i, 1e-7 * Math.pow(5 << i, 1.5)))
            .toArray(Cell[]::new);
    // Rank errors of 5 to 640 are under an eighth of the frontier of 10,000.
    assertThat(on(cells))
        .contains("over 15 settings", "Over the 8 settings that", "to the power 1.5");
  }

  @Test
  void aFindingKnowsWhetherItHoldsAnInterval() {
    assertThat(findings(timed("(1 to 2)", 2, "A", "", 10))).noneMatch(Finding::holdsInterval);
    assertThat(findings(simulated(2, 4, 2, 0.01, 0.011, 0.012))).anyMatch(Finding::holdsInterval);
  }

  @Test
  void dijkstraPushesWhatItBeatsOffTheFront(@TempDir Path folder) throws IOException {
    Page page =
        pageOf(
            timed("dijkstra", 1, "A", "", 20, 20, 20),
            timed("mbq", 2, "A", "", 30, 30, 30),
            timed("bucket", 2, "A", "", 10, 10, 10));
    new FigureFolder(folder, List.of()).write(page);
    for (String cost : List.of("waste", "rank-error")) {
      assertThat(
              Files.readAllLines(
                  folder.resolve("time-against-" + cost + "-2-threads-measured.csv")))
          .filteredOn(line -> line.startsWith("best front"))
          .satisfiesExactly(
              line -> assertThat(line).contains(",0,20,").endsWith("dijkstra"),
              line -> assertThat(line).contains("bucket, 2 threads"));
    }
  }

  @Test
  void threadsBeyondTheCoresAreMarkedInPictureAndCaption(@TempDir Path folder) throws IOException {
    String cpu = "A, 2 cores";
    new FigureFolder(folder, List.of())
        .write(
            pageOf(
                    timed("bucket", 2, cpu, "", 9, 9, 9),
                    timed("bucket", 4, cpu, "threads_exceed_cores", 9, 9, 9))
                .withoutTitles());
    for (String file :
        List.of("time-against-threads-measured.svg", "time-against-threads-measured.txt")) {
      assertThat(folder.resolve(file))
          .content()
          .contains("Runs with 4 or more threads had 2 cores");
    }
  }

  @Test
  void noExponentComesFromFlatNoisyOrFewPoints() {
    double[] errors = {1, 2, 4, 8, 16, 32};
    assertThat(PowerLaw.fit(errors, new double[] {5, 5.1, 4.9, 5, 5.2, 4.9}, true)).isEmpty();
    assertThat(PowerLaw.fit(errors, new double[] {1, 9, 2, 30, 3, 20}, false)).isEmpty();
    assertThat(PowerLaw.fit(errors, new double[] {32, 16, 8, 4, 2, 1}, false)).isEmpty();
    assertThat(PowerLaw.fit(new double[] {1, 4, 16}, new double[] {1, 4, 16}, false)).isEmpty();
  }

  @Test
  void anIntervalOfSkewedValuesIsPositiveAndCoversTheirMean() {
    Random random = new Random(2);
    int covered = 0;
    for (int study = 0; study < 1000; study++) {
      Interval interval = Interval.of(Stream.generate(random::nextExponential).limit(5).toList());
      assertThat(interval.low()).isPositive();
      covered += interval.low() <= 1 && interval.high() >= 1 ? 1 : 0;
    }
    assertThat(covered).isBetween(910, 980);
  }

  @Test
  void threadsAreOnAnAxisOnlyIfTheyVary() {
    Cell dijkstra = timed("dijkstra", 1, "A", "", 20, 21, 22);
    Cell two = timed("bucket", 2, "A", "", 8, 9, 10);
    assertThat(chartsOf(dijkstra, two)).doesNotContain("<figure");
    assertThat(
            chartsOf(
                dijkstra,
                timed("bucket", 1, "A", "", 12, 13, 14),
                two,
                timed("mbq", 2, "A", "", 9, 9, 12),
                simulated(2, 4, 2, 0.01),
                simulated(8, 16, 12, 0.1)))
        .contains(
            "Time against threads",
            "Speed-up against threads",
            "Waste against threads (simulated)",
            "Time against waste",
            "Time against rank error")
        .doesNotContain("Dashed", "no waste", "Ideal speed-up against");
  }

  private static List<Finding> findings(Cell... cells) {
    return Conclusions.of(new GraphResults("g", List.of(cells)));
  }

  private static String on(Cell... cells) {
    return String.join("\n", findings(cells).stream().map(Finding::text).toList());
  }

  private static Page pageOf(Cell... cells) {
    Page page = new Page("g");
    new StandardCharts(page, new GraphResults("g", List.of(cells)), View.STANDARD, false).draw();
    return page;
  }

  private static String chartsOf(Cell... cells) {
    String html = pageOf(cells).html();
    return html.substring(html.indexOf("<main>"), html.indexOf("</main>"));
  }
}
