package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.chart.Drawing.Anchor;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A legend, which stands below the plot, in as many columns as fit, and cuts no name. */
final class Legend {
  static final double SAMPLE_WIDTH = 22;

  private static final double INDENT = SAMPLE_WIDTH + 3;
  private static final double GAP = 7;

  /** A name, and what draws its sample around a given centre. */
  record Entry(String name, Consumer<Point> sample) {}

  private Legend() {}

  static void draw(Drawing drawing, List<Entry> entries) {
    double room = Drawing.WIDTH - 2 * Drawing.MARGIN;
    // A name too long for two columns gets a row of its own, and does not widen the others.
    double half = (room - GAP) / 2;
    double[] widths =
        entries.stream().mapToDouble(entry -> INDENT + drawing.width(entry.name)).toArray();
    double column = GAP + Arrays.stream(widths).filter(width -> width <= half).max().orElse(room);
    int columns = Math.max(1, Math.min(entries.size(), (int) ((room + GAP) / column)));
    double used = Math.max(columns * column - GAP, Arrays.stream(widths).max().orElse(0));
    double left = (Drawing.WIDTH - Math.min(room, used)) / 2;
    double top = drawing.grow(3);
    int place = 0;
    for (int i = 0; i < entries.size(); i++) {
      List<String> lines = drawing.wrap(entries.get(i).name, room - INDENT);
      boolean alone = widths[i] > half;
      if (alone || place == 0) {
        top = drawing.grow(Math.max(1, lines.size()) * Drawing.LINE_HEIGHT + 1);
      }
      Point start = new Point(left + (alone ? 0 : place * column), top + Drawing.LINE_HEIGHT / 2);
      place = alone ? 0 : (place + 1) % columns;
      Entry entry = entries.get(i);
      drawing.group(
          entry.name,
          /* isLegend= */ true,
          () -> {
            entry.sample.accept(start.plus(SAMPLE_WIDTH / 2, 0));
            for (int j = 0; j < lines.size(); j++) {
              drawing.text(lines.get(j), start.plus(INDENT, j * Drawing.LINE_HEIGHT), Anchor.START);
            }
          });
    }
  }
}
