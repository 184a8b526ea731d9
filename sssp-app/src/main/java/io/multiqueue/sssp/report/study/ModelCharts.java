package io.multiqueue.sssp.report.study;

import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import io.multiqueue.sssp.chart.Axis;
import io.multiqueue.sssp.chart.Chart;
import io.multiqueue.sssp.chart.Look;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.chart.SplitBars;
import io.multiqueue.sssp.chart.XyChart;
import io.multiqueue.sssp.machine.model.MachineModel;
import io.multiqueue.sssp.measure.Metric;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.report.ChartStyle;
import io.multiqueue.sssp.report.ModelWords;
import io.multiqueue.sssp.report.study.Panel.Fact;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The charts that only a study with modelled runs gets. */
final class ModelCharts {
  private static final int LEAST_QUEUE_COUNTS = 3;
  private static final int MOST_CHARTS_OF_QUEUES = 2;

  private final Page page;
  private final String suffix;
  private final Set<Fact> inEveryTitle;

  ModelCharts(Page page, String suffix, Set<Fact> inEveryTitle) {
    this.page = page;
    this.suffix = suffix;
    this.inEveryTitle = inEveryTitle;
  }

  /**
   * @param focused those of the cells that have the count of threads that most charts are for
   */
  void draw(List<Cell> cells, List<Cell> focused) {
    List<Cell> modelled = focused.stream().filter(Cell::isModelled).toList();
    Cell.grouped(modelled.stream().filter(Dimension.QUEUES::appliesTo).toList(), Cell::slice)
        .values()
        .stream()
        .filter(slice -> Dimension.QUEUES.values(slice).size() >= LEAST_QUEUE_COUNTS)
        .sorted(
            Comparator.comparing((List<Cell> slice) -> slice.stream().noneMatch(Cell::isPredicted))
                .thenComparing(slice -> -slice.size()))
        .limit(MOST_CHARTS_OF_QUEUES)
        .map(Panel::new)
        .forEach(this::againstQueues);
    if (!modelled.isEmpty()) {
      timeSplit(new Panel(modelled));
    }
    ModelCheck check = ModelCheck.of(cells);
    check.sentence().ifPresent(sentence -> againstMeasured(check, sentence));
  }

  private Set<Fact> inTitle(Fact... facts) {
    return Sets.union(Set.of(facts), inEveryTitle);
  }

  /** Draws what more queues buy, above what they cost. */
  private void againstQueues(Panel panel) {
    Dimension queues = Dimension.QUEUES;
    List<Dimension> others =
        panel.variedParameters(panel.sample()).stream().filter(one -> !one.equals(queues)).toList();
    List<Metric> metrics = List.of(Metric.MODELLED_TIME, Metric.WASTE, Metric.RANK_ERROR);
    List<XyChart> charts =
        metrics.stream()
            .map(metric -> Chart.xy("", queues.axis(panel.cells()), ChartStyle.axis(metric)))
            .toList();
    Cell best = Collections.min(panel.cells(), Cell.FASTEST_FIRST);
    String least =
        "least time: "
            + Metric.MODELLED_TIME.text(best.mean(Metric.MODELLED_TIME))
            + ", at "
            + Dimension.words(panel.variedParameters(best), best);
    Plot plot = new Plot(charts.get(0), panel, others);
    for (int i = 0; i < metrics.size(); i++) {
      plot.continueIn(charts.get(i)).along(queues, metrics.get(i));

      charts.get(i).vertical(least, queues.number(best));
    }
    plot.predictions(queues, Metric.RANK_ERROR);
    List<String> counts = queues.values(panel.cells());
    int place = counts.indexOf(queues.text(best));
    plot.addTo(
        page,
        Chart.stack(
            "Time, waste and rank error against n: "
                + panel.sample().slice()
                + " (modelled)"
                + suffix,
            charts),
        inTitle(Fact.KIND, Fact.THREADS),
        place == 0 || place == counts.size() - 1
            ? " The least time is at the end of the range of n, so one beyond it may be faster."
            : "");
  }

  private void timeSplit(Panel panel) {
    List<Cell> best =
        Cell.grouped(panel.cells(), Dimension.DESIGN::text).values().stream()
            .map(design -> Collections.min(design, Cell.FASTEST_FIRST))
            .sorted(Cell.FASTEST_FIRST)
            .toList();
    SplitBars chart =
        ModelWords.splitChart(
            ModelWords.SPLIT_TITLE + ": " + panel.sample().slice().threadWords() + suffix);
    for (Cell cell : best) {
      String varied = Dimension.words(panel.variedParameters(cell), cell);
      ModelWords.addBar(
          chart,
          cell.slice().design() + (varied.isEmpty() ? "" : ", " + varied),
          cell.name(),
          cell::mean);
    }
    page.chart(
        chart,
        new Panel(best).basis(inTitle(Fact.KIND, Fact.THREADS))
            + (best.size() < panel.cells().size()
                ? " Each design has its " + panel.bestSetting() + "."
                : "")
            + ModelWords.SPLIT_MEANING
            + panel.constants()
            + ModelWords.ERROR);
  }

  private void againstMeasured(ModelCheck check, String sentence) {
    XyChart chart =
        Chart.xy(
            "Measured against modelled time" + suffix,
            ChartStyle.axis(Metric.MODELLED_TIME),
            Axis.log("measured time (ms)"));
    Plot plot =
        new Plot(chart, new Panel(check.timed()), StandardCharts.BY_DESIGN)
            .pointsAt(check::modelledTime, Metric.TIME);
    double[] times = Chart.column(check.timed(), check::modelledTime);
    double error = MachineModel.ERROR;
    double[] ends = {Doubles.min(times) / error, Doubles.max(times) * error};
    String name = "as modelled, within " + Numbers.plain(error) + " times";
    chart
        .dashed(name, ends, ends)
        .band(
            name,
            ends,
            Arrays.stream(ends).map(end -> end / error).toArray(),
            Arrays.stream(ends).map(end -> end * error).toArray())
        .look(name, Look.REFERENCE);
    plot.addTo(page, inTitle(), " Each point is one setting. " + sentence);
  }
}
