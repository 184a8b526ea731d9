package io.multiqueue.bench;

import static io.multiqueue.sssp.output.Numbers.significant;

import com.google.common.collect.Lists;
import io.multiqueue.bench.QueueKind.Access;
import io.multiqueue.quality.OperationLog;
import io.multiqueue.quality.RankMeter;
import io.multiqueue.sssp.forecast.Prediction;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.sssp.output.Numbers;
import io.multiqueue.sssp.output.TextTable;
import io.multiqueue.theory.ChoiceRule;
import io.multiqueue.theory.RankErrorDistribution;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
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
  private record Case(
      Workload workload, QueueKind kind, int threads, ChoiceRule rule, int stickiness) {}

  @Spec private CommandSpec spec;

  @Option(names = "--workload", split = ",")
  private List<Workload> workloads = Lists.newArrayList(Workload.values());

  @Option(names = "--queue", split = ",")
  private List<QueueKind> kinds = Lists.newArrayList(QueueKind.values());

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

  @Override
  public Integer call() throws RunnerException, InterruptedException {
    TextTable table = new TextTable();
    table.row(
        "workload",
        "queue",
        "threads",
        "c",
        "n",
        "stickiness",
        "ns per operation",
        "rank error",
        "predicted");
    List<Case> cases = cases();
    for (Case one : cases) {
      spec.commandLine()
          .getErr()
          .println("setting " + (cases.indexOf(one) + 1) + " of " + cases.size());
      boolean relaxed = one.kind().isRelaxed();
      boolean predicted = relaxed && one.stickiness() == 1 && !Prediction.diverges(one.rule());
      table.row(
          one.workload().name().toLowerCase(Locale.ROOT),
          one.kind().name().toLowerCase(Locale.ROOT),
          Integer.toString(one.threads()),
          relaxed ? Numbers.plain(one.rule().choices()) : "-",
          relaxed ? Integer.toString(one.rule().queues()) : "-",
          relaxed ? Integer.toString(one.stickiness()) : "-",
          time(one),
          !relaxed
              ? "exact"
              : one.kind() == QueueKind.MULTIQUEUE ? "-" : significant(rankError(one), 3),
          predicted ? significant(RankErrorDistribution.of(one.rule()).mean(), 3) : "-");
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf("%s elements; %s%n", Numbers.count(size), Machine.current());
    out.printf(
        "Measured: time over all threads' operations (fastest to slowest second), mean rank error%n%s",
        table);
    out.flush();
    return 0;
  }

  private List<Case> cases() {
    return Lists.<Object>cartesianProduct(workloads, threads, kinds, choices, queues, stickiness)
        .stream()
        .map(
            values -> {
              QueueKind kind = (QueueKind) values.get(2);
              int p = (int) values.get(1);
              int n = (int) values.get(4);
              ChoiceRule rule = ChoiceRule.bestOf((double) values.get(3), n == 0 ? 2 * p : n);
              return kind.isRelaxed()
                  ? new Case((Workload) values.get(0), kind, p, rule, (int) values.get(5))
                  : new Case((Workload) values.get(0), kind, p, ChoiceRule.bestOf(1, 1), 1);
            })
        .distinct()
        .toList();
  }

  private String time(Case one) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(QueueBenchmark.class.getName())
            .threads(one.threads())
            .param("workload", one.workload().name())
            .param("kind", one.kind().name())
            .param("choices", Double.toString(one.rule().choices()))
            .param("queues", Integer.toString(one.rule().queues()))
            .param("stickiness", Integer.toString(one.stickiness()))
            .param("size", Integer.toString(size))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    Statistics perMicrosecond =
        new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
    return significant(1000 / perMicrosecond.getMean(), 3)
        + " ("
        + significant(1000 / perMicrosecond.getMax(), 3)
        + " to "
        + significant(1000 / perMicrosecond.getMin(), 3)
        + ")";
  }

  /** Logs a separate run of the same workload, with {@code size} deletions. */
  private double rankError(Case one) throws InterruptedException {
    OperationLog log = new OperationLog();
    IntFunction<Access> queue = one.kind().create(one.rule(), one.stickiness(), log);
    one.workload().prefill(queue.apply(-1), size);
    int share = size / one.threads();
    Threads.sum(
        one.threads(),
        thread -> {
          var driver = new Workload.Driver(one.workload(), queue.apply(thread), thread, share);
          return LongStream.range(0, share).map(i -> driver.step()).sum();
        });
    RankMeter meter = new RankMeter();
    log.replay(meter);
    return meter.rankErrors().mean();
  }
}
