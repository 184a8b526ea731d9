package io.multiqueue.sssp.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A map of coloured squares, for up to some tens of thousands of them. */
public final class CellMap extends Chart {
  private static final double TALLEST = 230;

  /** Even a flat map gets this much height, for the name of its vertical axis. */
  private static final double LOWEST = 60;

  /** Cells overlap by this much, so that no seams show. */
  private static final double OVERLAP = 0.25;

  private record Cell(double x, double y, double value) {}

  private record Mark(String label, double x, double y) {}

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
   * Adds a square by its centre. It is a grey dot if the colour scale cannot show its value, such
   * as zero on a logarithmic one.
   */
  public CellMap cell(double x, double y, double value) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      cells.add(new Cell(x, y, value));
    }
    return this;
  }

  /** Adds a star at a place, in the coordinates of the cells. The legend names it. */
  public CellMap mark(String label, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      marks.add(new Mark(label, x, y));
    }
    return this;
  }

  @Override
  void draw(Drawing drawing) {
    Ruler across = Ruler.fixed(axis(xLabel, Cell::x, Mark::x));
    Ruler up = Ruler.fixed(axis(yLabel, Cell::y, Mark::y));
    double dx = across.high() - across.low();
    double room = Math.max(Frame.roomFor(drawing, up, LOWEST), Frame.roomFor(drawing, up, TALLEST));
    double unit = Math.min((Frame.RIGHT - room) / dx, TALLEST / (up.high() - up.low()));
    double spare = Math.max(0, LOWEST / unit - (up.high() - up.low())) / 2;
    up = new Ruler(up.axis(), up.low() - spare, up.high() + spare);
    double height = unit * (up.high() - up.low());
    Box box =
        new Box((room + Frame.RIGHT - unit * dx) / 2, drawing.grow(height), unit * dx, height);
    Frame frame = new Frame(box, across, up);
    Axis scale = colour.covering(cells.stream().mapToDouble(Cell::value));
    double side = unit * cellSize;
    for (Cell cell : cells) {
      Point centre = frame.at(cell.x, cell.y);
      if (scale.shows(cell.value)) {
        drawing.fill(
            Box.around(centre, side + OVERLAP, side + OVERLAP).corners(),
            Colours.viridis(scale.share(cell.value)),
            1);
      } else {
        dot(drawing, centre, side);
      }
      drawing.tip(
          "",
          centre,
          side,
          List.of(across.axis().line(cell.x), up.axis().line(cell.y), colour.line(cell.value)));
    }
    frame.drawAxes(drawing, room, height);
    List<Legend.Entry> legend = new ArrayList<>();
    for (Mark mark : marks) {
      drawing.group(
          mark.label,
          /* isLegend= */ false,
          () -> Marker.STAR.draw(drawing, frame.at(mark.x, mark.y), 4, Colours.INK));
      legend.add(new Legend.Entry(mark.label, at -> Marker.STAR.draw(drawing, at, 4, Colours.INK)));
    }
    List<Cell> dots = cells.stream().filter(cell -> !colour.shows(cell.value)).toList();
    if (!dots.isEmpty()) {
      String meaning =
          dots.stream().allMatch(cell -> cell.value == 0) ? "zero" : "no value on the scale";
      legend.add(
          new Legend.Entry(
              meaning,
              at -> IntStream.range(0, 4).forEach(i -> dot(drawing, at.plus(3 * i, 0), 3))));
    }
    Frame.drawColourBar(drawing, scale);
    Legend.draw(drawing, legend);
  }

  /** A cell off the scale. A full grey square would print like the scale's light end. */
  private static void dot(Drawing drawing, Point centre, double side) {
    drawing.fill(Box.around(centre, 0.4 * side, 0.4 * side).corners(), "#999999", 1);
  }

  @Override
  String csv() {
    StringBuilder csv =
        new StringBuilder(csvLine("x", "y", "value", "mark", "x_axis", "y_axis", "quantity"));
    cells.forEach(
        cell ->
            csv.append(csvLine(cell.x, cell.y, cell.value, null, xLabel, yLabel, colour.label())));
    marks.forEach(
        mark -> csv.append(csvLine(mark.x, mark.y, null, mark.label, xLabel, yLabel, null)));
    return csv.toString();
  }

  private Axis axis(String label, ToDoubleFunction<Cell> ofCell, ToDoubleFunction<Mark> ofMark) {
    DoubleSummaryStatistics all = cells.stream().mapToDouble(ofCell).summaryStatistics();
    marks.stream().mapToDouble(ofMark).forEach(all);
    double least = all.getCount() == 0 ? 0 : all.getMin();
    double most = all.getCount() == 0 ? 0 : all.getMax();
    return Axis.linear(label).range(least - cellSize, most + cellSize);
  }
}
