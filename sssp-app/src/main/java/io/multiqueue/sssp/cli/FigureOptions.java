package io.multiqueue.sssp.cli;

import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.sssp.chart.FigureFolder;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.output.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the files that a paper takes from a report. */
final class FigureOptions {
  @Option(
      names = "--figures",
      paramLabel = "OUT",
      description =
          "Write each chart into this folder as PDF and SVG, with its data and its caption.")
  private @Nullable Path folder;

  @Option(
      names = "--no-titles",
      description = "Leave the titles out of the charts; their captions keep them.")
  private boolean untitled;

  boolean areAskedFor() {
    return folder != null;
  }

  /** Checks the places for a page and its figures now, so that a long run does not end in vain. */
  Outputs open(@Nullable Path html, List<Path> inputs) throws IOException {
    if (html != null
        && folder != null
        && html.toAbsolutePath().normalize().equals(folder.toAbsolutePath().normalize())) {
      throw new IllegalArgumentException("--html and --figures name the same place");
    }
    return new Outputs(
        html == null ? null : OutputFile.at(html, inputs),
        folder == null ? null : new FigureFolder(folder, inputs),
        untitled);
  }

  /** Where a page goes. */
  record Outputs(@Nullable OutputFile html, @Nullable FigureFolder figures, boolean untitled) {
    boolean areWanted() {
      return html != null || figures != null;
    }

    /** Returns a few words on the figures, if it wrote any. */
    List<String> write(Page page) throws IOException {
      if (untitled) {
        page.withoutTitles();
      }
      List<String> written =
          figures == null
              ? List.of()
              : List.of(Numbers.counted(figures.write(page).size(), "file") + " in " + figures);
      if (html != null) {
        html.write(page.html());
      }
      return written;
    }
  }
}
