package io.multiqueue.sssp.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.multiqueue.sssp.output.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final String MARKUP = "</script><script>throw 1</script><b>&amp;";
  private static final String TEMPLATE = "{a} {b|c} ${x} %s";

  @TempDir Path folder;

  @Test
  void drawsEveryKindOfChartAndKeepsTextAsText() throws Exception {
    double[] n = {4, 16, 64, 256};
    double[] waste = {0, 0.002, 0.02, 0.3};
    var lines =
        Chart.xy(MARKUP, Axis.log2(TEMPLATE), Axis.log("waste").percent())
            .band(MARKUP, n, new double[] {0, 0, 0.01, 0.2}, new double[] {1e-4, 0.004, 0.03, 0.4})
            .markedLine(MARKUP, n, waste)
            .dashed(TEMPLATE, n, new double[] {1e-4, 0.001, 0.015, 0.1})
            .sameLook(TEMPLATE, MARKUP)
            .scatter("__proto__", n, new double[] {0.01, Double.NaN, 0.1, 0.5})
            .errorBars(
                "__proto__", n, new double[] {0, 0, 0.05, 0.4}, new double[] {0.02, 0, 0.2, 0.6})
            .scatter(
                "set", List.of(new Datum(8, 0.0003, 0.0002, 0.0004, "c = 2, " + MARKUP, TEMPLATE)))
            .front("front", false)
            .line("bell\u0007", n, new double[] {0.001, 0.01, 0.05, 0.6})
            .horizontal("{c} <i>", 0.0005)
            .vertical("beyond the data", 900);
    double[] k = {0, 1, 2, 3};
    var bars =
        Chart.xy("Bars", Axis.linear("k"), Axis.linear("share"))
            .bars("one", k, new double[] {0.4, 0.3, 0.2, 0.1})
            .bars("two", k, new double[] {0.5, 0.25, 0.15, 0.1});
    var heat =
        Chart.heatMap(
                "Heat",
                "n",
                List.of("8", "<u>", "{value}"),
                "c",
                List.of("2"),
                Axis.log("waste").percent())
            .cell(0, 0, 0.001, "0.1%")
            .cell(1, 0, 0.3, "<b>{c}")
            .cell(2, 0, Double.NaN, "none");
    var map =
        Chart.map("Map", "east", "north", 0.5, Axis.linear("height")).mark("<b>{a} here", 20, 3);
    for (int x = 0; x < 60; x++) {
      for (int y = 0; y < 30; y++) {
        map.cell(x / 2.0, y / 2.0, x < 5 ? Double.NaN : x + y);
      }
    }
    var page =
        new Page(MARKUP)
            .bullets(List.of(MARKUP))
            .section(MARKUP)
            .paragraph(TEMPLATE)
            .table(
                new Table(
                    MARKUP,
                    "",
                    1,
                    List.of(
                        List.of(MARKUP, "value"),
                        List.of(MARKUP),
                        List.of(TEMPLATE, Table.bounded("1", "0.5", "2")))))
            .chart(lines, MARKUP)
            .chart(bars, "")
            .chart(heat, "")
            .chart(map, "");
    try (var browser = Browser.open(Files.writeString(folder.resolve("p.html"), page.html()))) {
      browser.assertSound(4);
      assertThat(browser.text())
          .contains(MARKUP, TEMPLATE, "__proto__", "beyond the data", "<b>{a} here");
      assertThat(browser.hover(browser.marker(0, MARKUP, 1)))
          .contains(MARKUP, TEMPLATE + ": 64", "waste: 2% (1% to 3%)");
      String point = browser.marker(0, "set", 0);
      assertThat(browser.hover(point))
          .contains("c = 2, " + MARKUP, "waste: 0.03% (0.02% to 0.04%)");
      assertThat(browser.hover(browser.marker(1, "two", 1))).contains("two", "k: 1", "share: 0.25");
      assertThat(browser.hover(browser.text(2, "<b>{c}"))).contains("n: <u>", "waste: <b>{c}");
      assertThat(
              browser.hover(
                  "document.querySelectorAll('.chart')[3].querySelectorAll('polygon')[900]"))
          .contains("east: 15", "height: 30");

      browser.click(browser.text(0, "set"));
      assertThat(browser.evaluate(point + ".getBoundingClientRect().width").getAsDouble()).isZero();
      assertThat(browser.savedSvg(0)).doesNotContain(">set<");
      browser.click(browser.text(0, "set"));
      assertThat(browser.evaluate(point + ".getBoundingClientRect().width").getAsDouble())
          .isPositive();
      assertThat(browser.evaluate("document.querySelectorAll('b, i, u').length").getAsInt())
          .isZero();

      var svg = Browser.parseSvg(browser.savedSvg(0));
      assertThat(svg.getElementsByTagName("script").getLength()).isZero();
      assertThat(svg.getDocumentElement().getTextContent()).contains(MARKUP, TEMPLATE, "{c} <i>");
      assertThat(Browser.parseSvg(browser.savedSvg(2)).getDocumentElement().getTextContent())
          .contains("<u>", "{value}", "<b>{c}");

      browser.resize(360);
      assertThat(browser.evaluate("document.documentElement.scrollWidth").getAsInt())
          .isLessThanOrEqualTo(360);
      browser.assertSound(4);
    }
  }

  @Test
  void aHiddenSeriesTakesItsRingsAndLabelsAlong() throws Exception {
    var chart =
        Chart.xy("T", Axis.linear("x"), Axis.linear("y"))
            .scatter("a", List.of(new Datum(1, 2, Double.NaN, Double.NaN, "", "of a")))
            .scatter("b", List.of(new Datum(2, 1, Double.NaN, Double.NaN, "", "of b")))
            .front("front", false);
    String html = new Page("").chart(chart, "").html();
    try (var browser = Browser.open(Files.writeString(folder.resolve("p.html"), html))) {
      String rings =
          "[...document.querySelectorAll('[data-series] polyline')].filter(one => one.points.length > 20 && one.getBoundingClientRect().width > 0).length";
      assertThat(browser.evaluate(rings).getAsInt()).isEqualTo(2);
      browser.click(browser.text(0, "a"));
      assertThat(browser.evaluate(rings).getAsInt()).isEqualTo(1);
      assertThat(browser.savedSvg(0)).contains(">of b<").doesNotContain(">of a<");
    }
  }

  @Test
  void thePageHoldsThePictureThatIsPrinted() throws Exception {
    var page =
        new Page("")
            .chart(
                Chart.xy("T", Axis.linear("x"), Axis.linear("y"))
                    .markedLine("a", new double[] {1, 2}, new double[] {3, 4}),
                "");
    new FigureFolder(folder, List.of()).write(page);
    assertThat(page.html())
        .contains(Files.readString(folder.resolve("t.svg")).substring(Svg.PROLOGUE.length()));
  }

  @Test
  void policyForbidsLoadingAnythingAndEmptyChartsDoNoHarm() throws Exception {
    var page =
        new Page("Empty")
            .chart(
                Chart.xy("Lines", Axis.log("x"), Axis.log("y"))
                    .line("zero", new double[1], new double[1]),
                "")
            .chart(Chart.heatMap("Heat", "x", List.of(), "y", List.of(), Axis.log("z")), "")
            .chart(Chart.map("Map", "x", "y", 1, Axis.linear("z")), "");
    try (var browser = Browser.open(Files.writeString(folder.resolve("p.html"), page.html()))) {
      assertThat(browser.consoleMessages()).isEmpty();
      assertThat(browser.evaluate("fetch('data:,x').then(() => true, () => false)").getAsBoolean())
          .isFalse();
      assertThat(browser.consoleMessages())
          .anyMatch(message -> message.contains("Content Security Policy"));
    }
  }
}
