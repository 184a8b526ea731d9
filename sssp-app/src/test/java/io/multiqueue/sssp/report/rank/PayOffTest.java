package io.multiqueue.sssp.report.rank;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.multiqueue.sssp.engine.Query;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Metric;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PayOffTest {
  /** Returns four pairs in each class from rank 1,024 up, which take so long. */
  private static Line line(String engine, int threads, String doubt, double... millis) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < 4 * millis.length; i++) {
      double rank = (1024 << (i / 4)) + i % 4;
      double time = millis[i / 4] * (1 + 0.01 * threads * (i % 4));
      samples.add(
          new Sample(
              "pair " + i,
              10 * rank,
              metric ->
                  metric == Metric.TIME ? time : metric == Metric.DIJKSTRA_RANK ? rank : Double.NaN,
              true));
    }
    return new Line(
        engine,
        engine.equals("dijkstra") ? ThreadKind.SEQUENTIAL : ThreadKind.REAL,
        threads,
        "",
        "cpu",
        doubt,
        samples);
  }

  private static String finding(Line... others) {
    List<Line> lines = Lists.asList(line("dijkstra", 1, null, 4, 8, 16, 32), others);
    return Iterables.getOnlyElement(new RankReport(Query.Kind.ASTAR, "g", lines).findings());
  }

  @Test
  void threadsPayFromTheClassAfterTheLastLoss() {
    assertThat(finding(line("bucket", 1, null, 2, 4, 8, 16), line("bucket", 2, null, 1, 5, 6, 9)))
        .contains("pay from rank 4,096 on", "about 41,000 away", "beats dijkstra from rank 1,024");
  }

  @Test
  void anEngineThatIsFastWithoutItsThreadsOwesThemNothing() {
    assertThat(finding(line("bucket", 1, null, 1, 2, 4, 8), line("bucket", 2, null, 1, 2, 4, 7.5)))
        .contains("not shown to pay");
    assertThat(finding(line("bucket", 2, null, 1, 2, 4, 8)))
        .contains("takes runs on one thread too");
  }

  @Test
  void beatingOnlyItselfOrWithDoubtfulTimesIsNoPayOff() {
    assertThat(finding(line("smq", 1, null, 40, 80, 160, 320), line("smq", 2, null, 5, 9, 17, 33)))
        .contains("not shown to pay");
    assertThat(
            finding(line("smq", 1, null, 2, 4, 8, 16), line("smq", 2, "it was cold", 1, 1, 1, 1)))
        .contains("it is open", "it was cold");
  }
}
