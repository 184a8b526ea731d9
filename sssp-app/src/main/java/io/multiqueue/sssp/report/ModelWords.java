package io.multiqueue.sssp.report;

import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.SplitBars;
import io.multiqueue.sssp.machine.model.MachineModel;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Numbers;
import java.util.function.ToDoubleFunction;

/** What every report says beside modelled times, and beside the figures that are none. */
public final class ModelWords {
  /** It begins with a blank, as the parts of a caption do. */
  public static final String ERROR =
      " On 1 and 2 cores, four in five modelled times were within a factor of "
          + Numbers.plain(MachineModel.ERROR)
          + " of measured ones; on up to 64, all modelled speed-ups were within a factor of "
          + Numbers.plain(MachineModel.MANY_CORE_ERROR)
          + " of published ones.";

  public static final String IDEAL_SPEEDUP =
      " The ideal speed-up is a bound, not a time: it takes sharing as free, and so ranks no designs.";

  public static final String ON_FORECAST =
      " The waste forecast takes each thread to hold an entry at all times. A modelled one that waits for a lock holds none, and so may waste less.";

  public static final String HOW_TO_MODEL =
      "For times on a machine with many cores, add --machine, as in --machine 1x64:100.";

  public static final String SPLIT_TITLE = "Where the modelled time goes";

  public static final String SPLIT_MEANING =
      " Shares are means over the threads. Scans include the queue's operations; transfers are the stalls for cache lines that another core holds; waiting is for locks, barriers and work.";

  private ModelWords() {}

  /** Starts the chart of where each design's time goes. */
  public static SplitBars splitChart(String title) {
    return Chart.split(
        title, "modelled time", Metric.TIME_PARTS.stream().map(Metric::heading).toList());
  }

  /** Adds one design's bar to that chart. */
  public static void addBar(
      SplitBars chart, String name, String setting, ToDoubleFunction<Metric> values) {
    chart.bar(
        name + ": " + Metric.MODELLED_TIME.text(values.applyAsDouble(Metric.MODELLED_TIME)),
        setting,
        Metric.TIME_PARTS.stream().map(values::applyAsDouble).toList());
  }

  /** Returns whether the model's error leaves open which of two times is the shorter. */
  public static boolean cannotTell(double least, double other) {
    return other <= MachineModel.ERROR * least;
  }

  public static String notModelled(String engine, String why) {
    return "Engine " + engine + " has no modelled time, because it " + why + ".";
  }
}
