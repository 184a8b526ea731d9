package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Drawing.Anchor;
import java.util.ArrayList;
import java.util.List;

/**
 * A table of coloured cells with a label in each. Cells that are not given stay blank. Text is
 * never shrunk: where columns are narrow it is turned, and where even that does not fit, it is left
 * out.
 */
public final class HeatMap extends Chart {
  private static final double LONGEST_ROW_NAME = 70;
  private static final double LOWEST = 50;

  private record Cell(int column, int row, double value, String label) {}

  private final Axis columns;
  private final Axis rows;
  private final Axis colour;
  private final List<Cell> cells = new ArrayList<>();

  HeatMap(String title, Axis columns, Axis rows, Axis colour) {
    super(title);
    this.columns = columns;
    this.rows = rows;
    this.colour = colour;
  }

  /** Adds a cell, counted from 0. It is white if the colour scale cannot show its value. */
  public HeatMap cell(int column, int row, double value, String label) {
    cells.add(new Cell(column, row, value, label));
    return this;
  }

  @Override
  void draw(Drawing drawing) {
    List<List<String>> rowNames =
        rows.names().stream().map(name -> drawing.wrap(name, LONGEST_ROW_NAME)).toList();
    int rowCount = Math.max(1, rowNames.size());
    int nameLines = rowNames.stream().mapToInt(List::size).max().orElse(1);
    double height = Math.max(LOWEST / rowCount, nameLines * Drawing.LINE_HEIGHT + 8);
    double nameLength = height * rowCount;
    double left =
        Frame.roomForName(drawing, rows.label(), nameLength)
            + drawing.widest(rowNames.stream().flatMap(List::stream).toList())
            + 3;
    double width = (Frame.RIGHT - left) / Math.max(1, columns.names().size());
    double labelLength = drawing.widest(cells.stream().map(Cell::label).toList()) + 2;
    boolean labelled = width >= Drawing.TEXT_SIZE;
    boolean turned = labelled && labelLength > width;
    height = turned ? Math.max(height, labelLength + 3) : height;
    Box box = new Box(left, drawing.grow(height * rowCount), Frame.RIGHT - left, height * rowCount);
    Axis scale = colour.covering(cells.stream().mapToDouble(Cell::value));
    for (Cell cell : cells) {
      Point centre = box.at(0, 0).plus((cell.column + 0.5) * width, -(cell.row + 0.5) * height);
      List<Point> corners =
          Box.around(centre, width - Math.min(0.6, width / 10), height - 0.6).corners();
      if (scale.shows(cell.value)) {
        drawing.fill(corners, Colours.viridis(scale.share(cell.value)), 1);
      } else {
        // Grey would print like the scale's light end.
        drawing.outlined(corners, Colours.PAPER, Pen.solid(Colours.NO_VALUE, 0.5));
      }
      if (labelled) {
        boolean dark = scale.shows(cell.value) && scale.share(cell.value) < 0.5;
        drawing.text(cell.label, centre, Anchor.MIDDLE, turned, dark ? Colours.PAPER : Colours.INK);
      }
      drawing.tip(
          "",
          centre,
          Math.hypot(width, height) / 2,
          List.of(
              columns.line(cell.column), rows.line(cell.row), colour.label() + ": " + cell.label));
    }
    for (int row = 0; row < rowNames.size(); row++) {
      List<String> lines = rowNames.get(row);
      for (int i = 0; i < lines.size(); i++) {
        double down = (i - (lines.size() - 1) / 2.0) * Drawing.LINE_HEIGHT - (row + 0.5) * height;
        drawing.text(lines.get(i), box.at(0, 0).plus(-3, down), Anchor.END);
      }
    }
    Frame.drawName(drawing, rows.label(), new Point(0, box.at(0, 0.5).y()), nameLength);
    Frame.nameColumns(drawing, columns, box);
    Frame.drawColourBar(drawing, scale);
  }

  @Override
  String csv() {
    StringBuilder csv =
        new StringBuilder(csvLine("x", "y", "value", "label", "x_axis", "y_axis", "quantity"));
    for (Cell cell : cells) {
      csv.append(
          csvLine(
              columns.datum(cell.column),
              rows.datum(cell.row),
              cell.value,
              cell.label,
              columns.label(),
              rows.label(),
              colour.label()));
    }
    return csv.toString();
  }
}
