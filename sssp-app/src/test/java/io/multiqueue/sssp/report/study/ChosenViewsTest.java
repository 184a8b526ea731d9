package io.multiqueue.sssp.report.study;

import static io.multiqueue.sssp.report.study.MadeUpCells.simulated;
import static io.multiqueue.sssp.report.study.MadeUpCells.timed;
import static io.multiqueue.sssp.report.study.MadeUpCells.withQueues;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.FigureFolder;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Table;
import io.multiqueue.sssp.report.ChartStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --table} and {@code --chart} make of cells with chosen figures. */
class ChosenViewsTest {
  private static final Cell DIJKSTRA = timed("dijkstra", 1, "A", "", 20, 20, 20);
  private static final Cell BUCKET = timed("bucket", 2, "A", "", 10, 10, 10);

  @TempDir Path folder;

  @Test
  void aChoiceByTimesThatCannotBeComparedIsMarked() throws IOException {
    for (String caveat : List.of("cold", "")) {
      // The cold setting loses, and so is not shown.
      Cell[] cells = {
        withQueues(4, BUCKET), withQueues(8, timed("bucket", 2, "A", caveat, 30, 30, 30))
      };
      for (String caption :
          List.of(
              tables("waste:engine:threads", cells).get(0).caption(),
              chart("waste:threads", ".txt", cells))) {
        assertThat(
                caption.contains(
                    "no warm-up, and cannot be compared, so another setting may be faster"))
            .as(caption)
            .isEqualTo(!caveat.isEmpty());
      }
    }
    assertThat(chart("waste:threads", ".txt", timed("bucket", 2, "A", "cold", 9)))
        .doesNotContain("warm-up");
  }

  @Test
  void aSpeedUpNamesItsBaselineAndItsKindOfMean() throws IOException {
    String words = "The speed-up over Dijkstra is the geometric mean of the ratios for each source";
    assertThat(chart("speedup:threads", ".txt", DIJKSTRA, BUCKET)).contains(words);
    assertThat(chart("speedup:threads", ".svg", DIJKSTRA, BUCKET))
        .contains(">speed-up over Dijkstra<");
    assertThat(tables("speedup:engine:threads", DIJKSTRA, BUCKET).get(0).caption()).contains(words);
  }

  @Test
  void dijkstraIsOnTheFrontOfEachDesignAndHasNoChartOfItsOwn() throws IOException {
    Cell[] cells = {
      DIJKSTRA, withQueues(4, timed("bucket", 1, "A", "", 30, 30, 30)), withQueues(8, BUCKET)
    };
    for (String series : List.of("threads", "queues")) {
      assertThat(chart("time_ms:waste:" + series, ".csv", cells).lines())
          .anyMatch(line -> line.startsWith("dijkstra,scatter,0,20,"))
          .filteredOn(line -> line.startsWith("best front"))
          .satisfiesExactly(
              line -> assertThat(line).endsWith("dijkstra"),
              line -> assertThat(line).contains("bucket, 2 threads"));
    }
  }

  @Test
  void onlyRankErrorsOfRealThreadsAreFromASeparateRun() throws IOException {
    String words = "from a separate, traced run";
    assertThat(chart("time:rank_error", ".txt", DIJKSTRA, BUCKET)).contains(words);
    assertThat(SettingTables.means(List.of(BUCKET)).get(0).caption()).contains(words);
    assertThat(chart("time:waste", ".txt", DIJKSTRA, BUCKET)).doesNotContain(words);
    assertThat(chart("waste:rank_error", ".txt", simulated(2, 4, 2, 0.01))).doesNotContain(words);
  }

  @Test
  void aStudyWithNothingToCompareIsRefusedForThatReason() {
    Cell fromLastSource =
        new Cell(BUCKET.slice(), BUCKET.parameters(), BUCKET.rows().subList(2, 3));
    Cell fromFirstSource = timed("mbq", 2, "A", "", 10);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                tables(
                    "time:engine:threads",
                    fromFirstSource,
                    fromLastSource,
                    simulated(2, 4, 2, 0.01)))
        .withMessageContaining("no source in common");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart("waste:threads", ".txt", fromFirstSource, fromLastSource))
        .withMessageContaining("no source in common");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tables("waste:c:n"))
        .withMessageEndingWith("the study has no runs yet");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new View(List.of(), List.of(), null, List.of("mbq"), "", "").check(List.of()))
        .withMessageEndingWith("the study has no runs yet");
  }

  @Test
  void realAndVirtualThreadsKeepTheirMarkersInAnyCompany() {
    Cell real = timed("multiqueue", 2, "A", "", 10);
    Cell virtual = simulated(2, 4, 2, 0.01);
    List<String> alone = List.of(markers(real).get(0), markers(virtual).get(0));
    assertThat(alone).doesNotHaveDuplicates();
    assertThat(markers(real, virtual)).isEqualTo(alone);
    assertThat(markers(virtual, real)).containsExactly(alone.get(1), alone.get(0));
  }

  @Test
  void onlyAnUnusualStickinessChangesADesignsShape() {
    assertThat(ChartStyle.look("mbq", ThreadKind.REAL, 8)).isEqualTo(ChartStyle.look("mbq"));
    for (String engine : List.of("multiqueue", "mbq")) {
      assertThat(
              Stream.of(1, 2, 4, 8, 16, 64)
                  .flatMap(
                      stickiness ->
                          Stream.of(ThreadKind.REAL, ThreadKind.VIRTUAL)
                              .<Object>map(
                                  kind -> ChartStyle.look(engine, kind, stickiness).marker())))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aDijkstraBesideVirtualThreadsGetsNoTableUnlessOnlyItHasTheMetric() {
    Cell virtual = simulated(2, 4, 2, 0.01);
    assertThat(SettingTables.means(List.of(DIJKSTRA, virtual))).hasSize(1);
    assertThat(tables("waste:engine:threads", DIJKSTRA, virtual))
        .singleElement()
        .matches(table -> table.caption().contains("of multiqueue"));
    assertThat(tables("time:engine:threads", DIJKSTRA, virtual)).hasSize(1);
    assertThat(tables("time:graph:threads", DIJKSTRA, BUCKET)).hasSize(2);
  }

  @Test
  void allTablesHaveTheSameMean() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      Cell cell = simulated(2, 4, 2, random.doubles(6).toArray());
      assertThat(cell.mean(Metric.WASTE)).isEqualTo(cell.interval(Metric.WASTE).mean());
    }
  }

  @Test
  void aPointThatIsAloneInItsCategoryStandsAboveTheName() throws IOException {
    String svg = chart("time:engine", ".svg", DIJKSTRA, BUCKET);
    Matcher name = Pattern.compile("<text x=\"([\\d.]+)\"[^>]*middle[^>]*>dijkstra<").matcher(svg);
    assertThat(name.find()).isTrue();
    // The star has a tip straight above its centre.
    assertThat(svg).containsPattern("<polygon points=\"" + Pattern.quote(name.group(1)) + ",");
  }

  @Test
  void theDataKeepTheReleasedNameOfTheTime() throws IOException {
    assertThat(chart("time:threads", ".csv", BUCKET)).contains(",threads,time per solve (ms),");
  }

  @Test
  void aCaptionDoesNotRepeatItsTitle() throws IOException {
    assertThat(chart("waste:queues", ".txt", simulated(2, 4, 2, 0.01)).toLowerCase(Locale.ROOT))
        .containsOnlyOnce("simulated")
        .containsOnlyOnce("2 virtual threads");
  }

  private static List<GraphResults> study(Cell... cells) {
    return cells.length == 0 ? List.of() : List.of(new GraphResults("g", List.of(cells)));
  }

  private static List<Table> tables(String request, Cell... cells) {
    return Pivot.chosen(request, View.STANDARD, study(cells)).tables();
  }

  /** Returns one of the files of a request's chart, and fails if there are several charts. */
  private String chart(String request, String extension, Cell... cells) throws IOException {
    Page page = new Page("");
    ChosenChart.draw(page, request, View.STANDARD, study(cells));
    List<Path> files =
        new FigureFolder(folder, List.of())
            .write(page).stream().filter(file -> file.toString().endsWith(extension)).toList();
    assertThat(files).hasSize(1);
    return Files.readString(files.get(0));
  }

  /** Returns the number of corners and the paint of each marker in the legend of one plot. */
  private static List<String> markers(Cell... cells) {
    Page page = new Page("");
    new Plot(
            Chart.xy("T", Axis.linear("x"), Axis.linear("y")),
            new Panel(List.of(cells)),
            List.of(Dimension.DESIGN))
        .points(Metric.RANK_ERROR, Metric.WASTE)
        .addTo(page, Set.of(), "");
    return Pattern.compile("<polygon points=\"([^\"]*)\"([^>]*)>\n<text[^>]*>multiqueue")
        .matcher(page.html())
        .results()
        .map(marker -> marker.group(1).chars().filter(one -> one == ',').count() + marker.group(2))
        .toList();
  }
}
