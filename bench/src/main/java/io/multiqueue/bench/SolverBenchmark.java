package io.multiqueue.bench;

import io.multiqueue.datasets.Network;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.forecast.ExactRun;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** One solve by each engine, from the first vertex. The last answer is verified. */
public class SolverBenchmark extends GraphBenchmark {
  /** An engine's name; {@code bench/run jmh} runs them all by default. */
  @Param("bucket")
  public String engine;

  @Param("2")
  public int threads;

  private Network network;
  private Solver solver;
  private Design design;

  @Setup
  public void load() throws IOException {
    network = loadNetwork();
    solver = new Solver(network);
    design = Designs.BUILT_IN.named(engine);
  }

  @Benchmark
  public Object solve() throws InterruptedException {
    return solver.solve(design, Settings.forThreads(threads), network.firstVertex());
  }

  @TearDown
  public void verify() throws InterruptedException {
    solver.close();
    if (!solver.lastDistances().sameAs(new ExactRun(network, network.firstVertex()).distances())) {
      throw new IllegalStateException(engine + " gave wrong distances");
    }
  }
}
