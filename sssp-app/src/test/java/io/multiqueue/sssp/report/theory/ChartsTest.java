package io.multiqueue.sssp.report.theory;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.simulation.Insertions;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.theory.ChoiceRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A chart, a series or a caption appears only where there is something for it to show. */
class ChartsTest {
  private static Setup setup(double c, int n, Setup.Kind process, long steps) {
    return new Setup(
        Model.of(ChoiceRule.bestOf(c, n)), process, steps, null, 1, 1, 1, Insertions.NONE, 0.5);
  }

  private static String experiment(Experiment experiment, double c, int n, long steps) {
    return drawn(experiment.run(setup(c, n, experiment.process(), steps), share -> {}));
  }

  private static String chain(double c, int n, long steps) {
    return drawn(SimulationReport.run(setup(c, n, Setup.Kind.CHAIN, steps), share -> {}));
  }

  /** Returns the report's own charts, without the paper's figures and the scripts. */
  private static String drawn(Report report) {
    Page page = new Page("");
    report.draw(page);
    String html = page.html();
    return html.substring(html.indexOf("<main>"), html.indexOf("</main>"));
  }

  @ParameterizedTest
  @EnumSource
  void anErrorThatIsAlwaysZeroHasNoChart(Experiment experiment) {
    assertThat(experiment(experiment, 2, 1, 2000)).contains("<p>").doesNotContain("<figure");
  }

  @Test
  void aSingleRunDrawsOnlyWhatVaries() {
    assertThat(chain(2, 1, 2000)).contains("was 0 throughout").doesNotContain("<figure");
    assertThat(chain(2, 3, 20_000)).contains("Mean gaps").doesNotContain("Independence");
    assertThat(chain(2, 8, 64)).contains("Mean gaps").doesNotContain("Independence");
    assertThat(chain(2, 8, 20_000)).contains("Independence", "Tail of");
  }

  @Test
  void insertionsArePointsWithIntervalsOnlyWhereSettled() {
    assertThat(experiment(Experiment.INSERTIONS, 2, 4, 20_000))
        .contains(">same<", "95% intervals", "predicted before the first deletion")
        .contains("simulated\\npattern: same");
    assertThat(experiment(Experiment.INSERTIONS, 2, 4, 64))
        .contains("simulated, not settled\\npattern: same")
        .doesNotContain("95% intervals");
  }

  @Test
  void convergenceNeedsARiseToDraw() {
    assertThat(experiment(Experiment.CONVERGENCE, 2, 8, 200_000)).contains("<figure");
    assertThat(experiment(Experiment.CONVERGENCE, 2, 8, 32)).doesNotContain("<figure");
  }
}
