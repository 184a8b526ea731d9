package io.multiqueue.sssp.report;

import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Look;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.measure.Metric;
import java.util.List;
import java.util.function.Function;

/** How designs and metrics appear in every chart. */
public final class ChartStyle {
  public static final String FRONT = "best front";
  public static final String FRONT_MEANING =
      " The best front joins the points that no other beats in both measures.";

  /** A plugin's name picks one of so many looks, after those of our own designs. */
  private static final int GUEST_LOOKS = 80;

  private ChartStyle() {}

  /** Returns a design's colour and marker, which depend on nothing but its name. */
  public static Look look(String engine) {
    String name = Designs.shownName(engine);
    if (name.equals(Designs.BASELINE.name())) {
      return Look.REFERENCE;
    }
    List<String> ours = Designs.BUILT_IN.parallel().stream().map(Design::name).toList();
    return Look.reserved(
        ours.contains(name)
            ? ours.indexOf(name)
            : ours.size() + Math.floorMod(name.hashCode(), GUEST_LOOKS));
  }

  /** Returns a metric's usual axis. */
  public static Axis axis(Metric metric) {
    return axis(metric, metric.isLogarithmic() ? Axis::log : Axis::linear);
  }

  /** Returns a metric's axis on a given scale, such as {@code Axis::linear}. */
  public static Axis axis(Metric metric, Function<String, Axis> scale) {
    return metric.isShare()
        ? scale.apply(metric.words()).percent()
        : scale.apply(metric.withUnit(metric.words()));
  }

  /**
   * Returns the axis of what relaxation costs in a trade-off, which has a place for an exact run.
   */
  public static Axis cost(Metric metric) {
    return axis(metric, metric.isLogarithmic() ? Axis::logFromZero : Axis::linear);
  }

  public static Axis queues() {
    return Axis.log2("n, the number of queues");
  }
}
