package io.multiqueue.sssp.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.gson.JsonParser;
import io.multiqueue.sssp.output.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FiguresTest {
  private static final String MARKUP = "=</text><b>&amp; (\\) Δ ≤ Москва";
  private static final double[] XS = {1, 2, 4};

  @TempDir Path folder;

  private static Page everyKind() {
    var lines =
        Chart.xy("Lines", Axis.log2("n"), Axis.log("waste").percent())
            .markedLine(MARKUP, XS, new double[] {0, 0.01, Double.NaN})
            .errorBars(MARKUP, new double[] {2}, new double[] {0.005}, new double[] {0.02})
            .line("東京", XS, XS)
            .horizontal("limit", 0.5);
    var heat =
        Chart.heatMap("Heat", "n", List.of("8", "16"), "c", List.of("2"), Axis.log("z"))
            .cell(1, 0, 0.25, "25%");
    var map =
        Chart.map("Map", "east", "north", 1, Axis.log("z"))
            .cell(0.5, 0.5, 100)
            .cell(1.5, 0.5, 0)
            .mark("source", 1.25, 0.75);
    Page page = new Page("Page").chart(lines).chart(heat).chart(map);
    lines.line("added too late", XS, XS);
    return page;
  }

  @Test
  void theDataAreRealValuesAlsoWhereAnAxisCannotShowThem() throws IOException {
    assertThat(everyKind().writeFigures(folder)).hasSize(9).allMatch(Files::isRegularFile);
    assertThat(Files.readAllLines(folder.resolve("lines.csv")))
        .containsExactly(
            "series,kind,x,y,low,high,x_axis,y_axis",
            "'" + MARKUP + ",marked,1,0,,,n,waste",
            "'" + MARKUP + ",marked,2,0.01,,,n,waste",
            "'" + MARKUP + ",marked,4,,,,n,waste",
            "'" + MARKUP + ",error_bars,2,,0.005,0.02,n,waste",
            "東京,line,1,1,,,n,waste",
            "東京,line,2,2,,,n,waste",
            "東京,line,4,4,,,n,waste",
            "limit,horizontal,,0.5,,,n,waste");
    assertThat(Files.readAllLines(folder.resolve("heat.csv"))).contains("16,2,0.25,25%,n,c,z");
    assertThat(Files.readAllLines(folder.resolve("map.csv")))
        .contains("0.5,0.5,100,,east,north,z", "1.25,0.75,,source,east,north,");
  }

  @Test
  void textStaysTextAndTheFontIsEmbedded() throws Exception {
    everyKind().writeFigures(folder);
    assertThat(elements("lines", "text"))
        .extracting(Element::getTextContent)
        .contains(MARKUP, "東京", "1%", "100%");
    assertThat(elements("map", "text")).extracting(Element::getTextContent).contains("source");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("lines.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("</text><b>&amp; (\\)", "≤ Москва", "[U+6771][U+4EAC]");
      assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 2.54).isCloseTo(8.5, within(0.01));
      var resources = pdf.getPage(0).getResources();
      assertThat(resources.getFontNames())
          .isNotEmpty()
          .allSatisfy(name -> assertThat(resources.getFont(name).isEmbedded()).isTrue());
    }
  }

  @Test
  void theSameChartsGiveTheSameBytes() throws IOException {
    List<Path> first = everyKind().writeFigures(folder.resolve("a"));
    everyKind().writeFigures(folder.resolve("b/c"));
    for (Path file : first) {
      assertThat(file).hasSameBinaryContentAs(folder.resolve("b/c").resolve(file.getFileName()));
    }
  }

  @Test
  void pointsAndErrorBarsLieWhereTheTicksSay() throws Exception {
    var chart =
        Chart.xy("T", Axis.logFromZero("x"), Axis.log2("y"))
            .errorBars("a", new double[] {0, 100}, new double[] {2, 8}, new double[] {4, 32});
    new Page("").chart(chart).writeFigures(folder);
    List<double[]> lines =
        elements("t", "polyline").stream()
            .filter(line -> line.getAttribute("stroke").equals(Colours.series(0)))
            .map(
                line ->
                    Splitter.onPattern("[ ,]")
                        .splitToStream(line.getAttribute("points"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    double baseline = 0.35 * Drawing.TEXT_SIZE;
    assertThat(lines.get(0))
        .containsExactly(
            new double[] {
              tick("0", "x"), tick("2", "y") - baseline, tick("0", "x"), tick("4", "y") - baseline
            },
            within(0.02));
    assertThat(lines.get(3))
        .containsExactly(
            new double[] {
              tick("100", "x"),
              tick("8", "y") - baseline,
              tick("100", "x"),
              tick("32", "y") - baseline
            },
            within(0.02));
    assertThat(lines.get(4)[1]).as("a cap").isEqualTo(lines.get(4)[3]).isEqualTo(lines.get(3)[1]);
  }

  @Test
  void aFrontHoldsJustThePointsThatNoneBeats() throws IOException {
    Random random = new Random(1);
    double[] xs = random.ints(60, 0, 30).asDoubleStream().toArray();
    double[] ys = Arrays.stream(xs).map(x -> 30 - x + random.nextInt(9)).toArray();
    String[] unbeaten =
        IntStream.range(0, xs.length)
            .filter(
                i ->
                    IntStream.range(0, xs.length)
                        .noneMatch(
                            j -> xs[j] <= xs[i] && ys[j] <= ys[i] && xs[j] + ys[j] < xs[i] + ys[i]))
            .mapToObj(i -> "f,front," + (int) xs[i] + "," + (int) ys[i] + ",,,x,y")
            .distinct()
            .toArray(String[]::new);
    var chart = Chart.xy("T", Axis.linear("x"), Axis.linear("y")).front("f", xs, ys);
    assertThat(chart.figure().csv().lines().skip(1))
        .hasSizeGreaterThan(5)
        .containsExactlyInAnyOrder(unbeaten);
  }

  @Test
  void manySeriesDifferWithoutColour() {
    var chart = Chart.xy("T", Axis.linear("x"), Axis.linear("y"));
    IntStream.range(0, 22).forEach(i -> chart.markedLine("s" + i, XS, XS));
    var series =
        JsonParser.parseString(Json.compact(chart.option()))
            .getAsJsonObject()
            .getAsJsonArray("series");
    assertThat(series.asList())
        .map(one -> one.getAsJsonObject().get("symbol").getAsString())
        .hasSize(22)
        .doesNotHaveDuplicates();
  }

  @Test
  void namesAreSafeUniqueAndIndependentOfOtherTitles() throws IOException {
    List<String> names =
        names("../Zürich: c = 1.5", "Same", "same!", "Same 2", "東京", "大阪", "", "w".repeat(300));
    assertThat(names)
        .startsWith("zurich-c-1-5", "same", "same-2", "same-2-2")
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z0-9][a-z0-9-]{0,99}"));
    assertThat(names("大阪")).containsExactly(names.get(5));
  }

  @Test
  void emptyAndFlatChartsAreDrawn() throws Exception {
    Page page =
        new Page("")
            .chart(Chart.heatMap("Heat", "x", List.of(), "y", List.of(), Axis.log("z")))
            .chart(Chart.map("Map", "x", "y", 1, Axis.linear("z")));
    for (double value : new double[] {0, -3, 1e-12, 1e15}) {
      double[] one = {value};
      for (Axis axis : List.of(Axis.linear("a"), Axis.log("a"), Axis.logFromZero("a"))) {
        page.chart(
            Chart.xy("Flat", axis, axis)
                .line("l", one, one)
                .bars("b", one, one)
                .band("c", one, one, one)
                .front("f", one, one));
      }
    }
    for (Path file : page.writeFigures(folder)) {
      if (file.toString().endsWith(".svg")) {
        assertThat(elements(MoreFiles.getNameWithoutExtension(file), "text"))
            .isNotEmpty()
            .allSatisfy(
                text ->
                    assertThat(Double.parseDouble(text.getAttribute("x")))
                        .isBetween(1.0, Drawing.WIDTH));
      }
    }
  }

  @Test
  void aPlaceThatIsTakenStopsAllWriting() throws IOException {
    Path taken = Files.createDirectory(folder.resolve("map.pdf"));
    assertThatIOException()
        .isThrownBy(() -> everyKind().writeFigures(folder))
        .withMessageContaining("map.pdf");
    assertThat(folder.toFile().listFiles()).containsExactly(taken.toFile());
    Path file = Files.createFile(folder.resolve("file"));
    assertThatIOException()
        .isThrownBy(() -> everyKind().writeFigures(file.resolve("out")))
        .withMessageContaining("is a file");
  }

  private List<String> names(String... titles) throws IOException {
    Page page = new Page("");
    for (String title : titles) {
      page.chart(Chart.xy(title, Axis.linear("x"), Axis.linear("y")));
    }
    return page.writeFigures(folder).stream()
        .filter(file -> file.toString().endsWith(".svg"))
        .map(MoreFiles::getNameWithoutExtension)
        .toList();
  }

  private double tick(String label, String coordinate) throws Exception {
    return elements("t", "text").stream()
        .filter(text -> text.getTextContent().equals(label))
        .mapToDouble(text -> Double.parseDouble(text.getAttribute(coordinate)))
        .findFirst()
        .orElseThrow();
  }

  private List<Element> elements(String name, String tag) throws Exception {
    NodeList nodes =
        Browser.parseSvg(Files.readString(folder.resolve(name + ".svg"))).getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
