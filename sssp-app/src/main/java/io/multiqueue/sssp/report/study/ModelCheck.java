package io.multiqueue.sssp.report.study;

import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.machine.model.MachineModel;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The settings of a graph that were both timed and modelled.
 *
 * @param modelled for each timed cell whose times count, the modelled one of its setting
 */
record ModelCheck(Map<Cell, Cell> modelled) {
  static ModelCheck of(List<Cell> cells) {
    Map<List<Object>, List<Cell>> bySetting =
        Cell.grouped(cells.stream().filter(Cell::isModelled).toList(), ModelCheck::setting);
    Map<Cell, Cell> pairs = new LinkedHashMap<>();
    for (Cell timed : cells) {
      if (timed.hasComparableTimes() && timed.hadItsCores()) {
        bySetting.getOrDefault(setting(timed), List.of()).forEach(twin -> pairs.put(timed, twin));
      }
    }
    return new ModelCheck(pairs);
  }

  private static List<Object> setting(Cell cell) {
    Cell.Slice slice = cell.slice();
    return List.of(
        slice.engine(), slice.threads(), slice.stickiness(), cell.parameters(), cell.sources());
  }

  List<Cell> timed() {
    return List.copyOf(modelled.keySet());
  }

  double modelledTime(Cell timed) {
    return Objects.requireNonNull(modelled.get(timed)).mean(Metric.MODELLED_TIME);
  }

  /** Says how well the two agree, if there is any pair. */
  Optional<String> sentence() {
    double[] ratios = Chart.column(timed(), cell -> modelledTime(cell) / cell.mean(Metric.TIME));
    if (ratios.length == 0) {
      return Optional.empty();
    }
    Cell farthest =
        Collections.max(
            timed(),
            Comparator.comparingDouble(
                cell -> Math.abs(Math.log(modelledTime(cell) / cell.mean(Metric.TIME)))));
    return Optional.of(
        "The modelled time is "
            + Numbers.range(
                Numbers.significant(Doubles.min(ratios), 2),
                Numbers.significant(Doubles.max(ratios), 2))
            + " times the measured one in the "
            + Numbers.counted(ratios.length, "setting")
            + " with both, and within a factor of "
            + Numbers.plain(MachineModel.ERROR)
            + " in "
            + Arrays.stream(ratios)
                .filter(ratio -> Math.max(ratio, 1 / ratio) <= MachineModel.ERROR)
                .count()
            + (ratios.length > 1 ? "; farthest off is " + farthest.name() : "")
            + ". That tests the model only if the "
            + modelled.values().iterator().next().slice().cpu()
            + " describes the computer that was timed.");
  }
}
