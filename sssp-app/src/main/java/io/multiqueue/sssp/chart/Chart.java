package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Csv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A chart for a {@link Page}, and for print. */
public abstract sealed class Chart permits XyChart, Stack, SplitBars, HeatMap, CellMap {
  private final String title;
  private String name;
  private final List<String> footnotes = new ArrayList<>();

  Chart(String title) {
    this.title = title;
    name = title;
  }

  /** Starts a chart of lines, points, bars and bands. */
  public static XyChart xy(String title, Axis x, Axis y) {
    return new XyChart(title, x, y);
  }

  /** Puts charts with the same x axis one above the other. Their own titles do not show. */
  public static Chart stack(String title, List<XyChart> panels) {
    return new Stack(title, panels);
  }

  /** Starts a chart of bars that each split a whole into the same parts. */
  public static SplitBars split(String title, String whole, List<String> parts) {
    return new SplitBars(title, whole, parts);
  }

  /** Starts a table of coloured, labelled cells. The first row is at the bottom. */
  public static HeatMap heatMap(
      String title,
      String xLabel,
      List<String> columns,
      String yLabel,
      List<String> rows,
      Axis colour) {
    return new HeatMap(
        title, Axis.categories(xLabel, columns), Axis.categories(yLabel, rows), colour);
  }

  /** Starts a map of square cells. A unit of x is as long as a unit of y. */
  public static CellMap map(
      String title, String xLabel, String yLabel, double cellSize, Axis colour) {
    return new CellMap(title, xLabel, yLabel, cellSize, colour);
  }

  /** Returns one value of each item, as the methods of a chart take them. */
  public static <T> double[] column(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  /**
   * Names the files by these words and not by the title, which may then change without harm to a
   * paper.
   */
  public final void nameFiles(String words) {
    name = words;
  }

  /** Adds a warning that stays in the picture, with or without its title and caption. */
  public final void footnote(String text) {
    footnotes.add(text);
  }

  final String title() {
    return title;
  }

  final String name() {
    return name;
  }

  final Drawing drawing(Typeface typeface, boolean titled) {
    Drawing drawing = new Drawing(title, typeface);
    if (titled) {
      drawing.paragraph(title, Drawing.WIDTH / 2);
    }
    drawing.grow(5);
    draw(drawing);
    footnotes.forEach(text -> drawing.paragraph(text, Drawing.WIDTH / 2));
    drawing.grow(Drawing.MARGIN);
    return drawing;
  }

  /** Draws all but the title and the footnotes, below what the drawing holds already. */
  abstract void draw(Drawing drawing);

  /** Returns the data as they were given, also those that an axis cannot show. */
  abstract String csv();

  /** Returns the sentences of a caption that follow from how the chart is drawn. */
  List<String> remarks() {
    return List.of();
  }

  /** Returns a line of CSV, with an empty cell for each number that is not finite. */
  static String csvLine(@Nullable Object... values) {
    return Csv.line(
        Arrays.stream(values)
            .map(value -> value instanceof Double real && !Double.isFinite(real) ? null : value)
            .toList());
  }
}
