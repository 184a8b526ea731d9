package io.multiqueue.bench;

import static io.multiqueue.sssp.output.Numbers.significant;

import com.google.common.collect.Lists;
import io.multiqueue.bench.QueueKind.Access;
import io.multiqueue.datasets.io.OutputFile;
import io.multiqueue.quality.OperationLog;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.chart.Page;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.TextTable;
import io.multiqueue.sssp.report.SettingWords;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code bench/run queues}. */
@Command(
    name = "queues",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    sortOptions = false,
    description = "Measure queue throughput with JMH, and each setting's rank error beside it.")
final class QueuesCommand implements Callable<Integer> {
  private record Case(Workload workload, QueueKind kind, Settings settings) {}

  @Spec private CommandSpec spec;

  @Option(names = "--workload", split = ",")
  private List<Workload> workloads = Lists.newArrayList(Workload.values());

  @Option(names = "--queue", split = ",")
  private List<String> kinds = new ArrayList<>(QueueKind.names());

  @Option(names = "--threads", split = ",")
  private List<Integer> threads = Lists.newArrayList(Runtime.getRuntime().availableProcessors());

  @Option(names = "-c", split = ",")
  private List<Double> choices = Lists.newArrayList(2.0);

  @Option(names = "-n", split = ",", description = "0 stands for two per thread.")
  private List<Integer> queues = Lists.newArrayList(0);

  @Option(names = "--stickiness", split = ",")
  private List<Integer> stickiness = Lists.newArrayList(1, 256);

  @Option(names = "--size", description = "Elements in the queue.")
  private int size = 1_000_000;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a page that draws throughput against rank error.")
  private @Nullable Path html;

  @Option(
      names = "--figures",
      paramLabel = "OUT",
      description = "Write each chart into this folder as SVG, PDF and CSV.")
  private @Nullable Path figures;

  @Override
  public Integer call() throws RunnerException, InterruptedException, IOException {
    List<Case> cases = cases();
    OutputFile pageFile = checkedOutputs();
    List<QueueCharts.Result> results = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "workload",
            "queue",
            "threads",
            "setting",
            "ns per operation",
            "rank error",
            "predicted"));
    for (Case one : cases) {
      spec.commandLine()
          .getErr()
          .println("setting " + (cases.indexOf(one) + 1) + " of " + cases.size());
      Optional<ChoiceRule> rule =
          one.kind()
              .paperRule(one.settings())
              .filter(paper -> !one.settings().isSticky() && !Prediction.diverges(paper));
      QueueCharts.Result result = measure(one);
      results.add(result);
      rows.add(
          List.of(
              one.workload().name().toLowerCase(Locale.ROOT),
              result.queue(),
              Integer.toString(result.threads()),
              SettingWords.of(one.settings().parameters()),
              time(result),
              one.kind().isObservable() ? significant(result.rankError().orElseThrow(), 3) : "-",
              rule.map(paper -> significant(RankErrorDistribution.of(paper).mean(), 3))
                  .orElse("-")));
    }
    TextTable table = new TextTable();
    rows.forEach(row -> table.row(row.toArray(new String[0])));
    String conditions = Numbers.count(size) + " elements; " + Machine.current();
    PrintWriter out = spec.commandLine().getOut();
    out.println(conditions);
    out.printf(
        "Measured: time over all threads' operations (fastest to slowest second), mean rank error%n%s",
        table);
    out.flush();
    if (pageFile != null) {
      pageFile.write(QueueCharts.page(conditions, results, rows).html());
    }
    if (figures != null) {
      QueueCharts.page(conditions, results, rows).writeFigures(figures);
    }
    return 0;
  }

  /** Checks both places before the long run, and returns the page's file if one is asked for. */
  private @Nullable OutputFile checkedOutputs() throws IOException {
    if (html != null && html.toString().matches("(?i).*\\.(svg|pdf|png|csv)")) {
      throw new IllegalArgumentException(
          html + ": --html writes a web page; use --figures OUT for SVG, PDF and CSV");
    }
    if (figures != null) {
      Page.prepareFolder(figures);
    }
    return html == null ? null : OutputFile.at(html, List.of());
  }

  private QueueCharts.Result measure(Case one) throws RunnerException, InterruptedException {
    Statistics throughput = throughput(one);
    return new QueueCharts.Result(
        one.workload(),
        one.kind().name().toLowerCase(Locale.ROOT),
        one.settings().threads(),
        throughput.getMean(),
        throughput.getMin(),
        throughput.getMax(),
        one.kind().isObservable()
            ? OptionalDouble.of(rankError(one))
            : errorWithoutLog(one.kind(), one.settings()));
  }

  /** Returns 0 for a single exact queue. Any other error would have to be measured. */
  static OptionalDouble errorWithoutLog(QueueKind kind, Settings settings) {
    boolean exact = kind.paperRule(settings).filter(rule -> rule.queues() == 1).isPresent();
    return exact ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  private List<Case> cases() {
    return Lists.<Object>cartesianProduct(workloads, threads, kinds, choices, queues, stickiness)
        .stream()
        .map(
            values -> {
              QueueKind kind = QueueKind.named((String) values.get(2));
              int p = (int) values.get(1);
              int n = (int) values.get(4);
              ChoiceRule rule = ChoiceRule.bestOf((double) values.get(3), n == 0 ? 2 * p : n);
              Settings asked =
                  Settings.forThreads(p).with(rule).with(Parameter.STICKINESS, (int) values.get(5));
              return new Case((Workload) values.get(0), kind, kind.settle(asked));
            })
        .distinct()
        .toList();
  }

  /** Returns the operations per microsecond in each second of a run. */
  private Statistics throughput(Case one) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(QueueBenchmark.class.getName())
            .threads(one.settings().threads())
            .param("workload", one.workload().name())
            .param("kind", one.kind().name())
            .param("choices", Double.toString(one.settings().valueOr(Parameter.CHOICES, 1)))
            .param("queues", Integer.toString((int) one.settings().valueOr(Parameter.QUEUES, 1)))
            .param(
                "stickiness",
                Integer.toString((int) one.settings().valueOr(Parameter.STICKINESS, 1)))
            .param("size", Integer.toString(size))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
  }

  private static String time(QueueCharts.Result result) {
    return significant(1000 / result.throughput(), 3)
        + " ("
        + significant(1000 / result.fastest(), 3)
        + " to "
        + significant(1000 / result.slowest(), 3)
        + ")";
  }

  /** Logs a separate run of the same workload, with {@code size} deletions. */
  private double rankError(Case one) throws InterruptedException {
    OperationLog log = new OperationLog();
    List<Access> queue = one.kind().create(one.settings(), log);
    one.workload().prefill(queue, size);
    int share = size / queue.size();
    TaskPool.sum(
        queue.size(),
        thread -> {
          var driver = new Workload.Driver(one.workload(), queue.get(thread), thread, share);
          return LongStream.range(0, share).map(i -> driver.step()).sum();
        });
    RankMeter meter = new RankMeter();
    log.replay(meter);
    return meter.rankErrors().mean();
  }
}
