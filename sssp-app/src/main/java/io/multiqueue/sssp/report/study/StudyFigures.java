package io.multiqueue.sssp.report.study;

import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Latex;
import io.multiqueue.sssp.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes what a paper needs of a study: its charts as files, and its table of means. */
public final class StudyFigures {
  private StudyFigures() {}

  /** Returns the files that it wrote. */
  public static List<Path> write(Study study, Path folder) throws IOException {
    Page.prepareFolder(folder);
    Path csv = folder.resolve("means.csv");
    Path latex = folder.resolve("means.tex");
    OutputFile csvFile = OutputFile.at(csv, study.files());
    OutputFile latexFile = OutputFile.at(latex, study.files());
    List<Path> written = new ArrayList<>(StudyPage.of(study).writeFigures(folder));
    MeansTable means = new MeansTable(GraphResults.of(study));
    csvFile.write(means.csv());
    latexFile.write(Latex.table(means.forReading()));
    written.addAll(List.of(csv, latex));
    return written;
  }
}
