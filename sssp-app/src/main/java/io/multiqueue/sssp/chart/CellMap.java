package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Fields;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A map of coloured squares, for up to some tens of thousands of them. */
public final class CellMap extends Chart {
  record Cell(double x, double y, double value) {}

  record Mark(String label, double x, double y) {}

  private final String xLabel;
  private final String yLabel;
  private final double cellSize;
  private final Axis colour;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();

  CellMap(String title, String xLabel, String yLabel, double cellSize, Axis colour) {
    super(title);
    if (!(cellSize > 0 && Double.isFinite(cellSize))) {
      throw new IllegalArgumentException("a map's cells need a positive size, not " + cellSize);
    }
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.cellSize = cellSize;
    this.colour = colour;
  }

  /**
   * Adds a square by its centre. It is grey if the colour scale cannot show its value, such as zero
   * on a logarithmic one.
   */
  public CellMap cell(double x, double y, double value) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      cells.add(new Cell(x, y, value));
    }
    return this;
  }

  /** Adds a labelled star at a place, in the coordinates of the cells. */
  public CellMap mark(String label, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      marks.add(new Mark(label, x, y));
    }
    return this;
  }

  @Override
  Fields option() {
    ColourScale scale = new ColourScale(colour, cells.stream().mapToDouble(Cell::value));
    List<List<Object>> data = new ArrayList<>();
    for (Cell cell : cells) {
      Object value = colour.coordinate(cell.value);
      data.add(List.of(compact(cell.x), compact(cell.y), value, scale.colour(cell.value)));
    }
    List<Fields> stars = marks.stream().map(CellMap::option).toList();
    return scale
        .chart(option(xAxis()), option(yAxis()), data, cellSize, stars)
        .put("equalScales", true);
  }

  private static Fields option(Axis axis) {
    return axis.option().put("raggedEnds", true).put("splitLine", new Fields().put("show", false));
  }

  private static Fields option(Mark mark) {
    Fields style =
        new Fields()
            .put("color", Colours.PAPER)
            .put("opacity", 1)
            .put("borderColor", Colours.INK)
            .put("borderWidth", 1.5);
    return new Fields()
        .put("type", "scatter")
        .put("labelled", true)
        .put("silent", true)
        .put("z", 5)
        .put("symbol", Marker.STAR.symbol())
        .put("symbolSize", 17)
        .put("itemStyle", style)
        .put("text", Page.printable(mark.label))
        .put("data", List.of(List.of(compact(mark.x), compact(mark.y))));
  }

  @Override
  Figure figure() {
    return new CellMapFigure(
        title(), xAxis(), yAxis(), colour, cellSize, List.copyOf(cells), List.copyOf(marks));
  }

  private Axis xAxis() {
    return axis(xLabel, Cell::x, Mark::x);
  }

  private Axis yAxis() {
    return axis(yLabel, Cell::y, Mark::y);
  }

  private Axis axis(String label, ToDoubleFunction<Cell> ofCell, ToDoubleFunction<Mark> ofMark) {
    DoubleSummaryStatistics all = cells.stream().mapToDouble(ofCell).summaryStatistics();
    marks.stream().mapToDouble(ofMark).forEach(all);
    double least = all.getCount() == 0 ? 0 : all.getMin();
    double most = all.getCount() == 0 ? 0 : all.getMax();
    return Axis.linear(label).range(least - cellSize, most + cellSize);
  }
}
