package io.multiqueue.sssp.report.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.measure.Found;
import io.multiqueue.sssp.measure.Question;
import io.multiqueue.sssp.measure.RunRecord;
import io.multiqueue.sssp.measure.Timing;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AnswerTest {
  private static final Network GRAPH = new NetworkBuilder(1).build();

  @Test
  void namesTheFastestEngineOnlyIfTheTimesShowIt() {
    Timing dijkstra = new Timing(20, 19, 22, 9, 30);
    assertThat(answer(dijkstra, new Timing(5, 4, 9, 9, 100)))
        .containsExactly("Fastest: bucket, in 5 ms, 4 times Dijkstra's speed (measured).");
    assertThat(answer(dijkstra, new Timing(50, 40, 90, 9, 10)))
        .containsExactly("Fastest: dijkstra, in 20 ms (measured).");
    assertThat(answer(dijkstra, new Timing(19, 18, 20, 9, 30)))
        .singleElement()
        .asString()
        .startsWith("No engine was clearly fastest");
    assertThat(answer(dijkstra, new Timing(30, 12, 40, 9, 30)))
        .singleElement()
        .asString()
        .startsWith("No engine was clearly fastest");
    assertThat(answer(dijkstra, new Timing(5, 5, 5, 1, 0)))
        .singleElement()
        .asString()
        .contains("cold", "no fastest");
    assertThat(answer(new Timing(4000, 4000, 4000, 1, 0), new Timing(800, 700, 900, 3, 1)))
        .singleElement()
        .asString()
        .startsWith("Fastest: bucket");
  }

  @Test
  void aNarrowLeadNeedsTrialsThatDoNotOverlap() {
    Timing dijkstra = new Timing(20, 19, 22, 9, 30);
    assertThat(answer(dijkstra, new Timing(17, 16, 18, 9, 30)).get(0)).startsWith("Fastest");
    assertThat(answer(dijkstra, new Timing(17, 16, 25, 9, 30)).get(0)).startsWith("No engine");
    assertThat(answer(dijkstra, new Timing(17, 17, 17, 1, 30)).get(0)).startsWith("No engine");
    assertThat(answer(new Timing(1100, 1100, 1100, 1, 0), new Timing(900, 890, 910, 3, 1)).get(0))
        .startsWith("No engine");
  }

  private static List<String> answer(Timing baseline, Timing tuned) {
    List<RunRecord> runs = List.of(run(Designs.BASELINE, baseline), run(Designs.TUNED, tuned));
    return Answer.of(
        new SolveResult("g", GRAPH, 1, Settings.forThreads(1), Designs.BUILT_IN, runs, null));
  }

  private static RunRecord run(Design design, Timing timing) {
    return new RunRecord(
        design,
        new Question("0"),
        design.settle(Settings.forThreads(1)),
        new Found(new Distances.Summary(1, "0", 0L), null),
        null,
        null,
        timing,
        null,
        null,
        null,
        Set.of());
  }
}
