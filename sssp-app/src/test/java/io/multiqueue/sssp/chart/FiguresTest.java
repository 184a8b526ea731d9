package io.multiqueue.sssp.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    return new Page("Page").chart(lines, "Up to 5% & more.").chart(heat, "").chart(map, "");
  }

  private static List<Path> write(Page page, Path folder) throws IOException {
    return new FigureFolder(folder, List.of()).write(page);
  }

  @Test
  void theDataAreRealValuesAlsoWhereAnAxisCannotShowThem() throws IOException {
    assertThat(write(everyKind(), folder)).hasSize(15).allMatch(Files::isRegularFile);
    assertThat(Files.readAllLines(folder.resolve("lines.csv")))
        .containsExactly(
            "series,kind,x,y,low,high,x_axis,y_axis,setting",
            "\"'" + MARKUP + "\",marked,1,0,,,n,waste,",
            "\"'" + MARKUP + "\",marked,2,0.01,,,n,waste,",
            "\"'" + MARKUP + "\",marked,4,,,,n,waste,",
            "\"'" + MARKUP + "\",error_bars,2,,0.005,0.02,n,waste,",
            "東京,line,1,1,,,n,waste,",
            "東京,line,2,2,,,n,waste,",
            "東京,line,4,4,,,n,waste,",
            "limit,horizontal,,0.5,,,n,waste,");
    assertThat(Files.readAllLines(folder.resolve("heat.csv"))).contains("16,2,0.25,25%,n,c,z");
    assertThat(Files.readAllLines(folder.resolve("map.csv")))
        .contains("0.5,0.5,100,,east,north,z", "1.25,0.75,,source,east,north,");
  }

  @Test
  void textStaysTextAndTheFontIsEmbedded() throws Exception {
    write(everyKind(), folder);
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
    List<Path> first = write(everyKind(), folder.resolve("a"));
    write(everyKind(), folder.resolve("b/c"));
    for (Path file : first) {
      assertThat(file).hasSameBinaryContentAs(folder.resolve("b/c").resolve(file.getFileName()));
    }
  }

  @Test
  void pointsAndErrorBarsLieWhereTheTicksSay() throws Exception {
    var chart =
        Chart.xy("T", Axis.logFromZero("x"), Axis.log2("y"))
            .errorBars("a", new double[] {0, 100}, new double[] {2, 8}, new double[] {4, 32});
    write(new Page("").chart(chart, ""), folder);
    List<double[]> lines =
        elements("t", "polyline").stream()
            .filter(line -> line.getAttribute("stroke").equals(Look.numbered(0).colour()))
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
            .mapToObj(i -> "f,front," + (int) xs[i] + "," + (int) ys[i] + ",,,x,y,")
            .distinct()
            .toArray(String[]::new);
    var chart =
        Chart.xy("T", Axis.linear("x"), Axis.linear("y")).scatter("s", xs, ys).front("f", false);
    assertThat(chart.csv().lines().filter(line -> line.startsWith("f,")))
        .hasSizeGreaterThan(5)
        .containsExactlyInAnyOrder(unbeaten);
  }

  @Test
  void manySeriesDifferWithoutColour() {
    assertThat(IntStream.range(0, 22).mapToObj(i -> Look.numbered(i).marker()))
        .doesNotHaveDuplicates();
  }

  @Test
  void aCaptionStandsAloneAndTheTitleCanBeLeftOut() throws Exception {
    write(everyKind().withoutTitles(), folder);
    assertThat(elements("lines", "text"))
        .extracting(Element::getTextContent)
        .doesNotContain("Lines");
    assertThat(folder.resolve("lines.txt"))
        .content()
        .startsWith("Lines. Up to 5% & more. The axes have no place for 1 point");
    assertThat(folder.resolve("lines.tex"))
        .content()
        .contains("lines.pdf}", "Up to 5\\% \\& more.");
  }

  @Test
  void aWideIntervalIsCutAndDoesNotStretchTheAxis() throws Exception {
    var data = List.of(new Datum(1, 1, 0.004, 256, "", ""), new Datum(2, 2, 1.5, 3, "", ""));
    write(
        new Page("")
            .chart(
                Chart.xy("T", Axis.linear("x").range(0, 1000), Axis.log2("y"))
                    .markedLine("a", data),
                ""),
        folder);
    assertThat(elements("t", "text"))
        .extracting(Element::getTextContent)
        .contains("1", "2")
        .doesNotContain("0.25", "8", "256");
    assertThat(folder.resolve("t.txt")).content().contains("ends in an arrow");
    assertThat(folder.resolve("t.csv")).content().contains(",0.004,256,");
  }

  /**
   * Checks the drawing with the geometry of the JDK, and not with the squares that place the
   * labels.
   */
  @Test
  void theLabelsOfAFrontCoverNothing() {
    Random random = new Random(3);
    for (int round = 0; round < 12; round++) {
      var chart = Chart.xy("T", Axis.linear("x"), Axis.linear("y")).horizontal("rule", 0.5);
      for (int i = 0; i < 5 + 4 * round; i++) {
        double x = random.nextDouble();
        double y = 1 - x + random.nextDouble() / 8;
        chart.scatter("s", List.of(new Datum(x, y, y - 0.03, y + 0.03, "", "point, n = " + i)));
      }
      Drawing drawing = chart.front("f", false).drawing(Typeface.shared(), true);
      List<Drawing.Part> parts = leaves(drawing.parts());
      List<Rectangle2D> labels = new ArrayList<>();
      long named = 0;
      for (Drawing.Part part : parts) {
        if (part instanceof Drawing.Text text && text.text().contains("point, n")) {
          named++;
          var box =
              new Rectangle2D.Double(
                  text.at().x() - text.anchor().lead(drawing.width(text.text())),
                  text.at().y() - 5.5,
                  drawing.width(text.text()),
                  7);
          assertThat(labels).noneMatch(box::intersects);
          labels.add(box);
        }
      }
      assertThat(named)
          .isEqualTo(chart.csv().lines().filter(line -> line.startsWith("f,")).count());
      for (Drawing.Part part : parts) {
        if (part instanceof Drawing.Shape shape
            && shape.pen() != null
            && !shape.pen().colour().equals(Colours.GRID)) {
          for (int i = 1; i < shape.points().size(); i++) {
            Point from = shape.points().get(i - 1);
            Point to = shape.points().get(i);
            assertThat(labels)
                .noneMatch(box -> box.intersectsLine(from.x(), from.y(), to.x(), to.y()));
          }
        }
      }
    }
  }

  @Test
  void aLabelIsNearerToItsOwnPointThanToAnyOther() {
    Random random = new Random(4);
    for (int round = 0; round < 12; round++) {
      // The labelled point is the whole front, with a cloud of beaten ones close by.
      var chart =
          Chart.xy("T", Axis.linear("x").range(0, 1), Axis.linear("y").range(0, 1))
              .scatter("own", List.of(new Datum(0.02, 0.5, Double.NaN, Double.NaN, "", "label")))
              .scatter(
                  "cloud",
                  random.doubles(3, 0.05, 0.2).toArray(),
                  random.doubles(3, 0.51, 0.6).toArray())
              .front("f", false);
      Drawing drawing = chart.drawing(Typeface.shared(), false);
      List<Drawing.Part> parts = leaves(drawing.parts());
      Point start =
          parts.stream()
              .flatMap(
                  part ->
                      part instanceof Drawing.Text text && text.text().equals("label")
                          ? Stream.of(text.at())
                          : Stream.empty())
              .findFirst()
              .orElseThrow();
      Box label = new Box(start.x(), start.y() - 5.5, drawing.width("label"), 7);
      List<Double> distances =
          parts.stream()
              .flatMap(
                  part ->
                      part instanceof Drawing.Shape shape && shape.fill() != null
                          ? Stream.of(shape)
                          : Stream.empty())
              .limit(4)
              .map(marker -> label.distanceTo(centre(marker)))
              .toList();
      assertThat(distances.subList(1, 4)).allMatch(other -> other > distances.get(0) - 1);
    }
  }

  private static Point centre(Drawing.Shape shape) {
    return new Point(
        shape.points().stream().mapToDouble(Point::x).average().orElseThrow(),
        shape.points().stream().mapToDouble(Point::y).average().orElseThrow());
  }

  private static List<Drawing.Part> leaves(List<Drawing.Part> parts) {
    return parts.stream()
        .flatMap(
            part ->
                part instanceof Drawing.Group group
                    ? leaves(group.parts()).stream()
                    : Stream.of(part))
        .toList();
  }

  @Test
  void aNarrowLogarithmicRangeHasItsEndsAsTicks() {
    for (String[] ends : new String[][] {{"1.1", "1.3"}, {"3", "4"}, {"0.9", "1.2"}}) {
      Axis axis = Axis.log("y").range(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
      assertThat(Ruler.around(axis, new DoubleSummaryStatistics()).ticksUp(135))
          .extracting(Ruler.Tick::label)
          .containsExactly(ends);
    }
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
            .chart(Chart.heatMap("Heat", "x", List.of(), "y", List.of(), Axis.log("z")), "")
            .chart(Chart.map("Map", "x", "y", 1, Axis.linear("z")), "");
    for (double value : new double[] {0, -3, 1e-12, 1e15}) {
      double[] one = {value};
      for (Axis axis : List.of(Axis.linear("a"), Axis.log("a"), Axis.logFromZero("a"))) {
        page.chart(
            Chart.xy("Flat", axis, axis)
                .line("l", one, one)
                .bars("b", one, one)
                .band("c", one, one, one)
                .scatter("s", one, one)
                .front("f", false),
            "");
      }
    }
    for (Path file : write(page, folder)) {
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
        .isThrownBy(() -> write(everyKind(), folder))
        .withMessageContaining("map.pdf");
    assertThat(folder.toFile().listFiles()).containsExactly(taken.toFile());
    Path file = Files.createFile(folder.resolve("file"));
    assertThatIOException()
        .isThrownBy(() -> write(everyKind(), file.resolve("out")))
        .withMessageContaining("is a file");
  }

  private List<String> names(String... titles) throws IOException {
    Page page = new Page("");
    for (String title : titles) {
      page.chart(Chart.xy(title, Axis.linear("x"), Axis.linear("y")), "");
    }
    return write(page, folder).stream()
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
