package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Csv;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A finished chart, for print. Making one is cheap; the work is done when it is drawn. */
interface Figure {
  String title();

  /** Draws all but the title, below what the drawing holds already. */
  void draw(Drawing drawing);

  /** Returns the data as they were given, also those that an axis cannot show. */
  String csv();

  /** Returns a line of CSV, with an empty cell for each number that is not finite. */
  static String line(@Nullable Object... values) {
    return Csv.line(
        Arrays.stream(values)
            .map(value -> value instanceof Double real && !Double.isFinite(real) ? null : value)
            .toList());
  }
}
