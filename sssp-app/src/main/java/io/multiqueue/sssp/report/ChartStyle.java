package io.multiqueue.sssp.report;

import com.google.common.math.IntMath;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Look;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Metric;
import java.math.RoundingMode;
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

  /**
   * Returns the look of some of a design's runs, whatever else a chart shows. The marker's fill
   * tells virtual threads from real ones. A stickiness other than the design's default changes its
   * shape, anew with each doubling.
   */
  public static Look look(String engine, ThreadKind threads, int stickiness) {
    int variant =
        stickiness == defaultStickiness(engine)
            ? 0
            : 1 + IntMath.log2(stickiness, RoundingMode.CEILING);
    Look look = look(engine).variant(variant);
    return threads.isTimed() ? look : look.inverted();
  }

  private static double defaultStickiness(String engine) {
    return Designs.BUILT_IN.all().stream()
        .filter(design -> design.name().equals(engine))
        .flatMap(design -> design.defaults(1).stream())
        .filter(usual -> usual.parameter().equals(Parameter.STICKINESS))
        .mapToDouble(Parameter.Default::value)
        .findAny()
        .orElse(1);
  }

  /** Returns a metric's usual axis. */
  public static Axis axis(Metric metric) {
    return axis(metric, metric.isLogarithmic() ? Axis::log : Axis::linear);
  }

  /** Returns a metric's axis on a given scale, such as {@code Axis::linear}. */
  public static Axis axis(Metric metric, Function<String, Axis> scale) {
    String name =
        switch (metric) {
          case TIME -> "time per solve";
          case SPEEDUP -> "speed-up over Dijkstra";
          case MODELLED_SPEEDUP -> "modelled speed-up over Dijkstra";
          default -> metric.words();
        };
    return metric.isShare() ? scale.apply(name).percent() : scale.apply(metric.withUnit(name));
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
