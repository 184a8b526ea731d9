package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Fields;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A map of coloured squares, for up to some tens of thousands of them. */
public final class CellMap extends Chart {
  private record Cell(double x, double y, double value) {}

  private final String xLabel;
  private final String yLabel;
  private final double cellSize;
  private final Axis colour;
  private final List<Cell> cells = new ArrayList<>();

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

  @Override
  Fields option() {
    ColourScale scale = new ColourScale(colour, cells.stream().mapToDouble(Cell::value));
    List<List<Object>> data = new ArrayList<>();
    for (Cell cell : cells) {
      Object value = colour.coordinate(cell.value);
      data.add(List.of(compact(cell.x), compact(cell.y), value, scale.colour(cell.value)));
    }
    return scale
        .chart(axis(xLabel, Cell::x), axis(yLabel, Cell::y), data, cellSize)
        .put("equalScales", true);
  }

  private Fields axis(String label, ToDoubleFunction<Cell> coordinate) {
    DoubleSummaryStatistics all = cells.stream().mapToDouble(coordinate).summaryStatistics();
    double least = cells.isEmpty() ? 0 : all.getMin();
    double most = cells.isEmpty() ? 0 : all.getMax();
    return Axis.linear(label)
        .range(least - cellSize, most + cellSize)
        .option()
        .put("raggedEnds", true)
        .put("splitLine", new Fields().put("show", false));
  }
}
