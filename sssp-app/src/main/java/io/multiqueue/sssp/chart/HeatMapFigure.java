package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Drawing.Anchor;
import io.multiqueue.sssp.chart.HeatMap.Categories;
import io.multiqueue.sssp.chart.HeatMap.Cell;
import java.util.List;

/**
 * A {@link HeatMap} for print. Text is never shrunk: where columns are narrow it is turned, and
 * where even that does not fit, the cells go without labels and only some columns are named.
 */
record HeatMapFigure(
    String title, Categories columns, Categories rows, Axis colour, List<Cell> cells)
    implements Figure {
  private static final double LONGEST_ROW_NAME = 70;
  private static final double LOWEST = 50;

  HeatMapFigure {
    cells =
        cells.stream()
            .filter(cell -> cell.column() >= 0 && cell.column() < columns.names().size())
            .filter(cell -> cell.row() >= 0 && cell.row() < rows.names().size())
            .toList();
  }

  @Override
  public void draw(Drawing drawing) {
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

    ColourScale scale = new ColourScale(colour, cells.stream().mapToDouble(Cell::value));
    for (Cell cell : cells) {
      Point centre = box.at(0, 0).plus((cell.column() + 0.5) * width, -(cell.row() + 0.5) * height);
      List<Point> corners =
          Box.around(centre, width - Math.min(0.6, width / 10), height - 0.6).corners();
      if (colour.shows(cell.value())) {
        drawing.fill(corners, scale.colour(cell.value()), 1);
      } else {
        // Grey would print like the scale's light end.
        drawing.outlined(corners, Colours.PAPER, Pen.solid(Colours.NO_VALUE, 0.5));
      }
      if (labelled) {
        drawing.text(
            cell.label(),
            centre,
            Anchor.MIDDLE,
            turned,
            scale.isDark(cell.value()) ? Colours.PAPER : "#000000");
      }
    }
    for (int row = 0; row < rowNames.size(); row++) {
      List<String> lines = rowNames.get(row);
      for (int i = 0; i < lines.size(); i++) {
        double down = (i - (lines.size() - 1) / 2.0) * Drawing.LINE_HEIGHT - (row + 0.5) * height;
        drawing.text(lines.get(i), box.at(0, 0).plus(-3, down), Anchor.END);
      }
    }
    Frame.drawName(drawing, rows.label(), new Point(0, box.at(0, 0.5).y()), nameLength);
    nameColumns(drawing, box, width);
    Frame.drawColourBar(drawing, scale);
  }

  private void nameColumns(Drawing drawing, Box box, double width) {
    double longest = drawing.widest(columns.names());
    boolean turned = longest + 2 > width;
    int stride = turned ? (int) Math.ceil(Drawing.TEXT_SIZE / width) : 1;
    for (int i = 0; i < columns.names().size(); i += stride) {
      Point at = box.at(0, 0).plus((i + 0.5) * width, turned ? 3 : 7);
      drawing.text(
          columns.names().get(i), at, turned ? Anchor.END : Anchor.MIDDLE, turned, Colours.INK);
    }
    drawing.grow(turned ? longest + 5 : 13);
    drawing.paragraph(columns.label(), box.at(0.5, 0).x());
  }

  @Override
  public String csv() {
    StringBuilder csv =
        new StringBuilder(Figure.line("x", "y", "value", "label", "x_axis", "y_axis", "quantity"));
    for (Cell cell : cells) {
      csv.append(
          Figure.line(
              columns.names().get(cell.column()),
              rows.names().get(cell.row()),
              cell.value(),
              cell.label(),
              columns.label(),
              rows.label(),
              colour.label()));
    }
    return csv.toString();
  }
}
