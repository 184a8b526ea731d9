package io.multiqueue.bench;

import io.multiqueue.bench.QueueKind.Access;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.theory.ChoiceRule;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.ThreadParams;

/** Insertions and deletions per microsecond, over all threads. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class QueueBenchmark {
  /** A name from {@link QueueKind#names}; {@code bench/run jmh} runs them all by default. */
  @Param("long_multiqueue")
  public String kind;

  @Param public Workload workload;

  @Param("2")
  public double choices;

  @Param("4")
  public int queues;

  @Param("1")
  public int stickiness;

  @Param("1000000")
  public int size;

  private List<Access> queue;

  @Setup
  public void fill(BenchmarkParams run) {
    Settings settings =
        Settings.forThreads(run.getThreads())
            .with(ChoiceRule.bestOf(choices, queues))
            .with(Parameter.STICKINESS, stickiness);
    queue = QueueKind.named(kind).create(settings, null);
    workload.prefill(queue, size);
  }

  /** One thread's driver. */
  @State(Scope.Thread)
  public static class PerThread {
    private Workload.Driver driver;

    @Setup
    public void join(QueueBenchmark shared, ThreadParams threads) {
      int thread = threads.getThreadIndex();
      int share = shared.size / threads.getThreadCount();
      driver = new Workload.Driver(shared.workload, shared.queue.get(thread), thread, share);
    }
  }

  @Benchmark
  @OperationsPerInvocation(2)
  public long operations(PerThread thread) {
    return thread.driver.step();
  }
}
