package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.CellMap.Cell;
import io.multiqueue.sssp.chart.CellMap.Mark;
import java.util.List;

/** A {@link CellMap} for print. */
record CellMapFigure(
    String title, Axis x, Axis y, Axis colour, double cellSize, List<Cell> cells, List<Mark> marks)
    implements Figure {
  private static final double TALLEST = 230;

  /** Even a flat map gets this much height, for the name of its vertical axis. */
  private static final double LOWEST = 60;

  /** Cells overlap by this much, so that no seams show. */
  private static final double OVERLAP = 0.25;

  @Override
  public void draw(Drawing drawing) {
    Ruler across = Ruler.fixed(x);
    Ruler up = Ruler.fixed(y);
    double dx = across.high() - across.low();
    double room = Math.max(Frame.roomFor(drawing, up, LOWEST), Frame.roomFor(drawing, up, TALLEST));
    double unit = Math.min((Frame.RIGHT - room) / dx, TALLEST / (up.high() - up.low()));
    double spare = Math.max(0, LOWEST / unit - (up.high() - up.low())) / 2;
    up = new Ruler(y, up.low() - spare, up.high() + spare);
    double height = unit * (up.high() - up.low());
    Box box =
        new Box((room + Frame.RIGHT - unit * dx) / 2, drawing.grow(height), unit * dx, height);
    Frame frame = new Frame(box, across, up);
    ColourScale scale = new ColourScale(colour, cells.stream().mapToDouble(Cell::value));
    double side = unit * cellSize;
    for (Cell cell : cells) {
      Point centre = frame.at(cell.x(), cell.y());
      if (colour.shows(cell.value())) {
        drawing.fill(
            Box.around(centre, side + OVERLAP, side + OVERLAP).corners(),
            scale.colour(cell.value()),
            1);
      } else {
        dot(drawing, centre, side);
      }
    }
    frame.drawAxes(drawing, room, height);
    Box sheet = new Box(box.left(), 0, Drawing.WIDTH - box.left(), box.bottom());
    for (Mark mark : marks) {
      Point at = frame.at(mark.x(), mark.y());
      boolean fitsAbove = at.y() - box.top() > 15;
      drawing.label(mark.label(), at.plus(0, fitsAbove ? -6 : 15), sheet);
      Marker.STAR.draw(drawing, at, 5, Colours.INK);
    }
    Frame.drawColourBar(drawing, scale);
    explainDots(drawing);
  }

  /** A cell off the scale. A full grey square would print like the scale's light end. */
  private static void dot(Drawing drawing, Point centre, double side) {
    drawing.fill(Box.around(centre, 0.4 * side, 0.4 * side).corners(), "#999999", 1);
  }

  private void explainDots(Drawing drawing) {
    List<Cell> dots = cells.stream().filter(cell -> !colour.shows(cell.value())).toList();
    if (!dots.isEmpty()) {
      String meaning =
          dots.stream().allMatch(cell -> cell.value() == 0) ? "zero" : "no value on the scale";
      Legend.draw(
          drawing,
          List.of(
              new Legend.Entry(
                  meaning,
                  at -> {
                    for (int i = 0; i < 4; i++) {
                      dot(drawing, at.plus(3 * i, 0), 3);
                    }
                  })));
    }
  }

  @Override
  public String csv() {
    StringBuilder csv =
        new StringBuilder(Figure.line("x", "y", "value", "mark", "x_axis", "y_axis", "quantity"));
    for (Cell cell : cells) {
      csv.append(
          Figure.line(
              cell.x(), cell.y(), cell.value(), null, x.label(), y.label(), colour.label()));
    }
    for (Mark mark : marks) {
      csv.append(Figure.line(mark.x(), mark.y(), null, mark.label(), x.label(), y.label(), null));
    }
    return csv.toString();
  }
}
