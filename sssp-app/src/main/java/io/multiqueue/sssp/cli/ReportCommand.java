package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.study.StudyReport;
import io.multiqueue.sssp.report.study.View;
import io.multiqueue.sssp.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sssp report}. */
@Command(
    name = "report",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Merge the shards of a study, name its missing runs, and report on it.",
    footer =
        "%nExample: sssp report study --figures paper --table waste:engine:threads --chart time_ms:threads")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Folders that sweep wrote, or the folder that holds them.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--html", paramLabel = "FILE", description = "Write the offline page.")
  private @Nullable Path html;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write all runs as one table.")
  private @Nullable Path csv;

  @Mixin private FigureOptions figures;

  @Option(
      names = "--table",
      paramLabel = "METRIC:ROWS:COLUMNS",
      description =
          "Lay a metric out over two dimensions, as in waste:choices:queues or time_ms:engine:threads. May be repeated.")
  private List<String> tables = new ArrayList<>();

  @Option(
      names = "--chart",
      paramLabel = "METRIC:X[:SERIES]",
      description =
          "Draw a metric against a dimension or another metric, with a series for each design or each value of SERIES. May be repeated.")
  private List<String> charts = new ArrayList<>();

  @Option(
      names = "--x-axis",
      paramLabel = "SCALE[:MIN..MAX]",
      description = "For --chart: linear or log, and perhaps a range.")
  private String xAxis = "";

  @Option(
      names = "--y-axis",
      paramLabel = "SCALE[:MIN..MAX]",
      description = "The same for the vertical axis, as in log:0.1%%..10%%.")
  private String yAxis = "";

  @Option(
      names = "--threads",
      paramLabel = "P",
      description =
          "The thread count of charts and tables that do not vary it (default: for charts, the largest).")
  private @Nullable Integer threads;

  @Option(
      names = "--engine",
      paramLabel = "LIST",
      split = ",",
      description =
          "The designs to show beside Dijkstra, or all (the default). Findings and means keep all.")
  private List<String> engines = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Study study = Study.read(folders);
    FigureOptions.Outputs page = figures.open(html, study.files());
    OutputFile table = csv == null ? null : OutputFile.at(csv, study.files());
    if (table != null && table.isSamePlace(page.html())) {
      throw new IllegalArgumentException("--html and --csv name the same file");
    }
    if (!charts.isEmpty() && !page.areWanted()) {
      throw new IllegalArgumentException(
          "--chart needs a place for the chart: add --figures OUT or --html FILE");
    }
    StudyReport report =
        new StudyReport(study, new View(tables, charts, threads, engines, xAxis, yAxis));
    List<String> written =
        new ArrayList<>(page.areWanted() ? page.write(report.page()) : List.of());
    if (table != null) {
      table.write(study::writeCsv);
    }
    Stream.of(csv, html).filter(Objects::nonNull).map(String::valueOf).forEach(written::add);
    return conclude(spec, study, report, written);
  }

  /** Prints the findings, and returns the exit status. */
  static int conclude(CommandSpec spec, Study study, StudyReport report, List<String> written) {
    Outline findings = report.outline();
    if (!written.isEmpty()) {
      findings.section("Wrote " + String.join(" and ", written));
    }
    spec.commandLine().getOut().print(findings.text());
    spec.commandLine().getOut().flush();
    if (study.wrongRuns() > 0) {
      spec.commandLine()
          .getErr()
          .println("sssp: some runs gave other distances than exact Dijkstra");
      return 1;
    }
    return 0;
  }
}
