package io.multiqueue.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.bench.QueueCharts.Result;
import io.multiqueue.sssp.chart.FigureFolder;
import io.multiqueue.sssp.chart.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueueChartsTest {
  @Test
  void theFrontJoinsTheUnbeatenSettingsOfOneThreadCount(@TempDir Path folder) throws IOException {
    List<Result> results =
        List.of(
            result("relaxed", 2, 40, OptionalDouble.of(500)),
            result("relaxed", 2, 20, OptionalDouble.of(2.5)),
            result("beaten", 2, 10, OptionalDouble.of(30)),
            result("exact", 2, 5, OptionalDouble.of(0)),
            result("unlogged", 2, 99, OptionalDouble.empty()),
            result("relaxed", 4, 80, OptionalDouble.of(1)));
    Page page = QueueCharts.page("made up", results, List.of());
    List<Path> files = new FigureFolder(folder, List.of()).write(page);
    assertThat(files).hasSize(10);
    List<String> data = Files.readAllLines(files.get(2));
    assertThat(data)
        .filteredOn(line -> line.startsWith("best front"))
        .map(line -> line.replaceAll("best front,front,|,,,.*", ""))
        .containsExactly("0,5", "2.5,20", "500,40");
    assertThat(data).anyMatch(line -> line.startsWith("exact,error_bars,0,,4,6,"));
    assertThat(Files.readString(files.get(0))).contains(">exact<").doesNotContain("unlogged");
    assertThat(page.html()).contains("for want of a measured rank error: unlogged.");
  }

  private static Result result(String queue, int threads, double speed, OptionalDouble error) {
    return new Result(Workload.MONOTONE, queue, "", threads, speed, speed - 1, speed + 1, error);
  }
}
