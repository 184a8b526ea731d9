package io.multiqueue.sssp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.sssp.chart.Browser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyPagesTest {
  @TempDir Path folder;

  @Test
  void aSweepsPageDrawsAndKeepsNamesAsText() throws Exception {
    Path script = Cli.roads(folder.resolve("<script>.gr"), 20_000);
    Path formula = Files.copy(script, folder.resolve("=1+1"));
    Path out = folder.resolve("study");
    String grid = "-c 2,4 -n 8,16,32 --trials 2 --engine simulated,dijkstra --threads 2 --warmup 1";
    Cli.withWords(grid, "sweep", "--graph", script, formula, "--out", out).text();
    assertThat(Files.readString(out.resolve("runs.csv")))
        .contains(",<script>.gr,", ",'=1+1,")
        .doesNotContain(",=1+1");
    Path figures = folder.resolve("paper");
    assertThat(Cli.run("report", out, "--figures", figures).text()).contains("44 files in");
    assertThat(figures.resolve("means.tex"))
        .content()
        .contains("\\%", "\\textless")
        .doesNotContain("<script>");
    assertThat(figures.resolve("means.csv"))
        .content()
        .hasLineCount(15)
        .contains("waste_low", "\n'=1+1,simulated,simulated,");
    try (Browser browser = Browser.open(out.resolve("report.html"))) {
      // One chart of both graphs, three for each, and a map for the one with coordinates beside it.
      browser.assertSound(8);
      assertThat(browser.text())
          .contains(
              "Findings on <script>.gr", "Findings on =1+1", "frontier", "Where the waste falls");
      browser.resize(700);
      assertThat(
              browser
                  .evaluate(
                      "[...document.querySelectorAll('.table')].some(one => one.scrollWidth > one.clientWidth)")
                  .getAsBoolean())
          .as("a table is cut off")
          .isFalse();
      assertThat(Browser.parseSvg(browser.savedSvg(1)).getDocumentElement().getTextContent())
          .contains("n, the number of queues");
    }
  }

  @Test
  void aSingleRunsPageDraws() throws Exception {
    Path page = folder.resolve("run.html");
    Cli.run(
            "--graph",
            Cli.roads(folder.resolve("<script>.gr"), 5000),
            "--threads",
            2,
            "--html",
            page)
        .text();
    try (Browser browser = Browser.open(page)) {
      browser.assertSound(6);
      assertThat(browser.text())
          .contains("<script>.gr: 5,000 vertices", "Every engine gave exact Dijkstra's distances");
    }
  }
}
