package io.multiqueue.sssp.report.theory;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.simulation.Insertions;
import io.multiqueue.simulation.Simulation;
import io.multiqueue.theory.ChoiceRule;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConjecturesTest {
  /**
   * No known pattern goes below the initial error, so a run with more choices stands in for one.
   */
  @Test
  void aMeanBelowTheInitialErrorContradictsTheSecondConjecture() {
    Setup setup =
        new Setup(
            Model.of(ChoiceRule.bestOf(2, 8)),
            Setup.Kind.QUEUE,
            null,
            null,
            1,
            1,
            1,
            Insertions.SAME,
            0.5);
    Outcome outcome =
        new Outcome(setup, Simulation.queue(ChoiceRule.bestOf(4, 8)).steps(20_000).run());
    assertThat(String.join(" ", Conjectures.findings(List.of(outcome))))
        .contains("Clearly better than the 3.5", "contradicts Walzer and Williams's second")
        .doesNotContain("contradicts Walzer and Williams's first");
    assertThat(Conjectures.fields(outcome).asMap()).containsEntry("clearly_below_initial", true);
  }
}
