package io.multiqueue.sssp.chart;

import io.multiqueue.sssp.output.Fields;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Viridis over a set of values, with a legend that is a real axis and so has ticks. */
final class ColourScale {
  private static final int STOPS = 8;

  private final Axis axis;

  ColourScale(Axis axis, DoubleStream values) {
    this.axis = axis.covering(values.filter(axis::shows).summaryStatistics());
  }

  Axis axis() {
    return axis;
  }

  /** Returns grey for a value that the scale cannot show. */
  String colour(double value) {
    return axis.shows(value) ? Colours.viridis(axis.share(value)) : Colours.NO_VALUE;
  }

  boolean isDark(double value) {
    return axis.shows(value) && axis.share(value) < 0.5;
  }

  /** Returns the options of a chart of cells, each {@code [x, y, value, colour, …]}. */
  Fields chart(Fields x, Fields y, List<List<Object>> cells, double size, List<Fields> marks) {
    List<Fields> stops =
        IntStream.rangeClosed(0, STOPS)
            .mapToDouble(stop -> (double) stop / STOPS)
            .mapToObj(at -> new Fields().put("offset", at).put("color", Colours.viridis(at)))
            .toList();
    Fields gradient =
        new Fields().put("type", "linear").put("x2", 1).put("y2", 0).put("colorStops", stops);
    Fields bar =
        new Fields().put("show", true).put("borderWidth", 0).put("backgroundColor", gradient);
    Fields hidden = new Fields().put("show", false);
    Fields series =
        new Fields()
            .put("type", "custom")
            .put("draw", "cell")
            .put("cellSize", size)
            .put("progressive", 0)
            .put("encode", new Fields().put("x", 0).put("y", 1))
            .put("data", cells);
    return new Fields()
        .put("grid", List.of(new Fields(), bar))
        .put("xAxis", List.of(x, axis.option().put("gridIndex", 1).put("splitLine", hidden)))
        .put("yAxis", List.of(y, new Fields().put("gridIndex", 1).putAll(hidden)))
        .put("series", Stream.concat(Stream.of(series), marks.stream()).toList());
  }
}
