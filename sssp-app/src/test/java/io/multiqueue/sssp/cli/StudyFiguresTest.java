package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.io.MoreFiles;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.measure.RunFields;
import io.multiqueue.sssp.output.Numbers;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a paper takes from a study, checked against the study's rows and against LaTeX. */
class StudyFiguresTest {
  private static final String LONG_NAME = "A_WIDE_NAME_WITH_100%_&_#_" + "W".repeat(60) + ".gr";

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path study;
  private static Path paper;

  @BeforeAll
  static void sweep() {
    study = shared.resolve("study");
    paper = shared.resolve("paper");
    Cli.withWords(
            "--virtual --engine multiqueue,exact,bucket,mbq,smq,delta,spray,klsm --threads 2,8 -c 2,4 -n 8,16 --batch 1,16 --trials 3",
            "sweep",
            Cli.roads(shared.resolve("small.gr"), 1500),
            Cli.roads(shared.resolve(LONG_NAME), 2500),
            "--out",
            study)
        .text();
    Cli.withWords(
            "--table waste:graph:design --table handoffs:design:threads --table rank_error:design:graph --chart waste:n:c",
            "report",
            study,
            "--figures",
            paper)
        .text();
  }

  @Test
  void aTableHoldsTheMeansOfTheRuns() throws IOException {
    List<CSVRecord> runs = rows(study.resolve("runs.csv"));
    List<CSVRecord> table = rows(paper.resolve("handoffs-by-engine-and-threads.csv"));
    assertThat(table).hasSize(2 * 8 * 2);
    String latex = Files.readString(paper.resolve("handoffs-by-engine-and-threads.tex"));
    for (CSVRecord mean : table) {
      double expected =
          runs.stream()
              .filter(
                  run ->
                      Stream.of("graph", "engine", "threads", "choices", "queues", "batch")
                          .allMatch(key -> run.get(key).equals(mean.get(key))))
              .mapToDouble(run -> Double.parseDouble(run.get("handoffs")))
              .average()
              .orElseThrow();
      assertThat(Double.parseDouble(mean.get("handoffs"))).isCloseTo(expected, within(1e-6));
      assertThat(latex).contains("& " + Numbers.significant(expected, 3) + " ");
    }
  }

  @Test
  void theStandardTablesHaveTheirConstantsInTheCaption() throws IOException {
    assertThat(paper.resolve("best-settings.tex"))
        .content()
        .contains("klsm has relaxation = 256")
        .doesNotContain("simulated &");
    assertThat(paper.resolve("waste-by-choices-and-queues.tex"))
        .content()
        .contains(
            "of multiqueue on small.gr, by c (rows) and n (columns). Each value rests on 3 simulated runs from 1 source, with 8 virtual threads");
    assertThat(paper.resolve("means.tex")).content().doesNotContain("simulated &");
    assertThat(rows(paper.resolve("means.csv")))
        .allMatch(row -> Double.parseDouble(row.get("handoffs")) >= 0);
  }

  @Test
  void eachGraphGetsOneTableOverCAndNUnasked() throws IOException {
    assertThat(rows(paper.resolve("waste-by-choices-and-queues.csv")))
        .hasSize(2 * 2 * 2)
        .allMatch(row -> row.get("engine").equals("multiqueue") && row.get("threads").equals("8"));
  }

  @Test
  void engineAllShowsEveryDesign() {
    assertThat(Cli.withWords("--engine all", "report", study).text())
        .isEqualTo(Cli.run("report", study).text());
  }

  @Test
  void theForecastsOfASolveCarryTheirCaveats() throws IOException {
    Cli.withWords(
            "--engine simulated --threads 4",
            "--graph",
            Cli.roads(folder.resolve("roads.gr"), 5000),
            "--figures",
            folder)
        .text();
    String lines = "forecast-waste-of-multiqueue-with-4-threads";
    String cells = "forecast-waste-by-c-and-n-4-threads";
    List<CSVRecord> settings = rows(folder.resolve(cells + ".csv"));
    List<String> starred =
        settings.stream()
            .filter(row -> row.get("label").endsWith("*"))
            .map(row -> row.get("value"))
            .toList();
    assertThat(rows(folder.resolve(lines + ".csv")))
        .filteredOn(row -> row.get("series").equals("outside the model's range"))
        .extracting(row -> row.get("y"))
        .isNotEmpty()
        .isEqualTo(starred);
    for (String figure : List.of(lines, cells)) {
      assertThat(folder.resolve(figure + ".txt"))
          .content()
          .contains(
              "In "
                  + starred.size()
                  + " of "
                  + settings.size()
                  + " predicted settings, the forecast is outside",
              "may be off, because the queue is nearly exact");
    }
    assertThat(folder.resolve(cells + ".txt"))
        .content()
        .contains("A * marks", "A cell is blank if");
  }

  @Test
  void everythingFitsATwoColumnPaper() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/pdflatex")), "pdflatex is not installed");
    StringBuilder document =
        new StringBuilder(
            "\\documentclass[twocolumn]{article}\\usepackage{graphicx}\\begin{document}\n");
    for (Path file : MoreFiles.listFiles(paper)) {
      if (file.toString().endsWith(".tex")) {
        document.append("\\input{paper/" + file.getFileName() + "}\\clearpage\n");
      }
    }
    document.append(
        "\\begin{table}\\input{paper/handoffs-by-engine-and-threads}\\caption{In a float of its user's}\\end{table}\\end{document}\n");
    Path output = folder.resolve("output");
    Process latex =
        new ProcessBuilder(
                "/usr/bin/pdflatex",
                "-interaction=nonstopmode",
                "-output-directory=" + folder,
                Files.writeString(folder.resolve("p.tex"), document).toString())
            .directory(shared.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    int status = latex.waitFor();
    assertThat(Files.readAllLines(output))
        .noneMatch(
            line ->
                line.startsWith("!") || line.contains("Overfull") || line.contains("too large"));
    assertThat(status).isZero();
  }

  @Test
  void aDesignKeepsItsLookWhateverElseIsShown() throws IOException {
    Cli.withWords("--engine smq,mbq --threads 2 --no-titles", "report", study, "--figures", folder)
        .text();
    String some =
        Files.readString(folder.resolve("waste-by-graph-2-virtual-threads-simulated.svg"));
    String all = Files.readString(paper.resolve("waste-against-threads-simulated-small-gr.svg"));
    assertThat(some).doesNotContain(">bucket<", "by graph: 2 virtual threads (simulated)</text>");
    for (String design : List.of("mbq", "smq")) {
      assertThat(markerOf(design, some))
          .isEqualTo(markerOf(design, all))
          .isNotEqualTo(markerOf("bucket", all));
    }
  }

  /** Returns the number of corners and the paint of the marker before a name in the legend. */
  private static String markerOf(String design, String svg) {
    Matcher marker =
        Pattern.compile("<polygon points=\"([^\"]*)\"([^>]*)>\n<text[^>]*>" + design + "<")
            .matcher(svg);
    assertThat(marker.find()).as(design).isTrue();
    return marker.group(1).chars().filter(character -> character == ',').count() + marker.group(2);
  }

  @Test
  void theUserChoosesAxesSeriesAndThreads() throws IOException {
    Cli.withWords(
            "--chart rank_error:queues:choices --engine multiqueue --threads 2 --y-axis linear:0..80",
            "report",
            study,
            "--figures",
            folder)
        .text();
    Path csv =
        folder.resolve(
            "mean-rank-error-against-n-by-c-multiqueue-2-virtual-threads-small-gr-simulated.csv");
    assertThat(rows(csv))
        .filteredOn(row -> row.get("kind").equals("marked"))
        .extracting(row -> row.get("series") + " at " + row.get("x") + ": " + row.get("setting"))
        .hasSize(4)
        .contains("c = 4 at 16: multiqueue, 2 virtual threads, c = 4, n = 16");
    assertThat(Path.of(csv.toString().replace(".csv", ".svg"))).content().contains(">80<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --table wast:c:n | did you mean 'waste'?
      --table waste:c:queus | did you mean 'queues'?
      --table time_ms:c:n | this study has no metric 'time_ms'
      --table waste:c | METRIC:ROWS:COLUMNS
      --table waste:n:queues | stands twice
      --table waste:relaxation:n | no run that is shown has all
      --chart waste:nothing | no metric or dimension 'nothing'
      --chart waste:n --y-axis log:0..1 | from above 0
      --chart waste:n --x-axis cubic | linear or log
      --x-axis log | for a --chart
      --threads 3 | only with 2, 8
      --engine dijkstra | the study has no 'dijkstra'
      """)
  void aWrongRequestIsRefusedAndWritesNothing(String options, String message) {
    Cli.withWords(options, "report", study, "--figures", folder.resolve("out"))
        .isRefusedWith(message);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ideal_speedup", "handoffs", "scans", "delay_mean", "predicted_waste"})
  void aMisspeltColumnIsRefused(String column) throws IOException {
    Files.copy(study.resolve("study.json"), folder.resolve("study.json"));
    Files.writeString(
        folder.resolve("runs.csv"),
        Files.readString(study.resolve("runs.csv"))
            .replace("," + column + ",", "," + column + "x,"));
    Cli.run("report", folder).isRefusedWith("runs.csv", "the column " + column + " is missing");
  }

  @Test
  void noParameterOfAPluginCanTakeAColumnsName() throws IOException {
    List<String> parameters = Designs.BUILT_IN.parameters().stream().map(Parameter::key).toList();
    String solve = Cli.on(shared.resolve("small.gr"), "--engine simulated --format csv").text();
    for (Path table :
        List.of(study.resolve("runs.csv"), Files.writeString(folder.resolve("solve.csv"), solve))) {
      assertThat(rows(table).get(0).toMap().keySet())
          .allMatch(key -> RunFields.isReserved(key) != parameters.contains(key));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--graph GRAPH --engine simulated --threads 4",
        "theory -c 2 -n 4",
        "simulate -c 2 -n 4 --steps 20000",
        "replay LOG -c 2 -n 2"
      })
  void everyReportWritesFiguresWithCaptions(String command) throws IOException {
    Path log = Files.writeString(folder.resolve("queue.log"), "3 3\n+5\n+3\n+1\n-0\n-1\n-2\n");
    Path out = folder.resolve("out");
    Cli.run(
            Stream.concat(
                    Stream.of(command.split(" "))
                        .map(
                            word ->
                                word.equals("GRAPH")
                                    ? shared.resolve("small.gr")
                                    : word.equals("LOG") ? log : word),
                    Stream.of("--figures", out))
                .toArray())
        .text();
    List<Path> captions =
        MoreFiles.listFiles(out).stream().filter(file -> file.toString().endsWith(".txt")).toList();
    assertThat(captions).isNotEmpty();
    for (Path caption : captions) {
      assertThat(caption)
          .content()
          .containsPattern("(?i)measured|simulated|predicted")
          .doesNotContainIgnoringCase("the paper");
      assertThat(Path.of(caption.toString().replace(".txt", ".pdf"))).isNotEmptyFile();
    }
  }

  private static List<CSVRecord> rows(Path file) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(Files.readString(file)))
        .getRecords();
  }
}
