package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Fields;
import java.util.ArrayList;
import java.util.List;

/** A table of coloured cells with a label in each. Cells that are not given stay blank. */
public final class HeatMap extends Chart {
  /** The named columns or rows, and what they stand for. */
  record Categories(String label, List<String> names) {
    Fields option() {
      return Axis.categories(label, names);
    }
  }

  record Cell(int column, int row, double value, String label) {}

  private final Categories columns;
  private final Categories rows;
  private final Axis colour;
  private final List<Cell> cells = new ArrayList<>();

  HeatMap(String title, Categories columns, Categories rows, Axis colour) {
    super(title);
    this.columns = columns;
    this.rows = rows;
    this.colour = colour;
  }

  /** Adds a cell, counted from 0. It is grey if the colour scale cannot show its value. */
  public HeatMap cell(int column, int row, double value, String label) {
    cells.add(new Cell(column, row, value, Page.printable(label)));
    return this;
  }

  @Override
  Fields option() {
    ColourScale scale = new ColourScale(colour, cells.stream().mapToDouble(Cell::value));
    List<List<Object>> data = new ArrayList<>();
    for (Cell cell : cells) {
      data.add(
          List.of(
              cell.column,
              cell.row,
              colour.coordinate(cell.value),
              scale.colour(cell.value),
              cell.label,
              scale.isDark(cell.value) ? "#ffffff" : "#000000"));
    }
    return scale.chart(columns.option(), rows.option(), data, 1, List.of());
  }

  @Override
  Figure figure() {
    return new HeatMapFigure(title(), columns, rows, colour, List.copyOf(cells));
  }
}
