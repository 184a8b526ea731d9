package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.Outline;
import io.multiqueue.sssp.report.study.Findings;
import io.multiqueue.sssp.report.study.StudyFigures;
import io.multiqueue.sssp.report.study.StudyPage;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sssp report}. */
@Command(
    name = "report",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Merge the shards of a study, name its missing runs, and report on it.",
    footer = "%nExample: sssp report study --html study.html --figures figures")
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

  @Option(
      names = "--figures",
      paramLabel = "OUT",
      description =
          "Write each chart into this folder as SVG, PDF and CSV, and the means and intervals as CSV and LaTeX.")
  private @Nullable Path figures;

  @Override
  public Integer call() throws IOException {
    Study study = Study.read(folders);
    OutputFile page = html == null ? null : OutputFile.at(html, study.files());
    OutputFile table = csv == null ? null : OutputFile.at(csv, study.files());
    if (page != null && page.isSamePlace(table)) {
      throw new IllegalArgumentException("--html and --csv name the same file");
    }
    List<String> written = new ArrayList<>();
    if (figures != null) {
      written.add(
          Numbers.counted(StudyFigures.write(study, figures).size(), "file") + " in " + figures);
    }
    if (page != null) {
      page.write(StudyPage.of(study).html());
    }
    if (table != null) {
      table.write(study.csv());
    }
    Stream.of(csv, html).filter(Objects::nonNull).map(String::valueOf).forEach(written::add);
    return conclude(spec, study, written);
  }

  /** Prints the findings, and returns the exit status. */
  static int conclude(CommandSpec spec, Study study, List<String> written) {
    Outline findings = Findings.of(study);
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
