package io.multiqueue.bench;

import static io.multiqueue.sssp.output.Numbers.count;

import io.multiqueue.bench.QueueKind.Access;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Engine;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.theory.ChoiceRule;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code bench/run soak}. */
@Command(
    name = "soak",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Check at 1 to 64 threads that nothing is lost, doubled, wrong or hung.")
final class SoakCommand implements Callable<Integer> {
  private static final int[] THREADS = {1, 2, 3, 4, 8, 16, 32, 64};
  private static final long OPERATIONS_PER_ROUND = 5_000_000;
  private static final int SOLVES_PER_GRAPH = 40;

  @Spec private CommandSpec spec;

  @Option(names = "--operations", description = "Queue operations.")
  private long operations = 1_000_000_000;

  @Option(names = "--solves", description = "Parallel solves.")
  private int solves = 10_000;

  @Option(names = "--seed")
  private long seed = 1;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    out.println(Machine.current());
    Rng random = new Rng(seed, 0);
    long done = 0;
    for (int round = 0; done < operations; round++) {
      QueueKind kind = random.nextInt(2) == 0 ? QueueKind.LONG_MULTIQUEUE : QueueKind.MULTIQUEUE;
      Settings settings = settings(THREADS[round % THREADS.length], random);
      done += churn(kind, settings, Math.min(operations - done, OPERATIONS_PER_ROUND));
    }
    out.println(count(done) + " queue operations: nothing lost, doubled or hung");
    for (int solved = 0; solved < solves; solved += SOLVES_PER_GRAPH) {
      int batch = Math.min(SOLVES_PER_GRAPH, solves - solved);
      Threads.sum(1, unused -> solve(graph(random), batch, random));
    }
    out.println(count(solves) + " solves: nothing wrong or hung");
    out.flush();
    return 0;
  }

  private static Settings settings(int threads, Rng random) {
    ChoiceRule rule =
        ChoiceRule.bestOf(1 + random.nextInt(7) / 2.0, 1 + random.nextInt(4 * threads));
    return new Settings(threads, rule, random.nextInt(2) == 0 ? 1 : 64, random.nextLong());
  }

  /** Adds the hash of each inserted key and takes that of each deleted one; the sum must be 0. */
  private static long churn(QueueKind kind, Settings settings, long operations)
      throws InterruptedException {
    IntFunction<Access> queue = kind.create(settings.rule(), settings.stickiness(), null);
    long each = operations / settings.threads() + 1;
    long balance =
        Threads.sum(
            settings.threads(),
            thread -> {
              Access access = queue.apply(thread);
              Rng random = new Rng(settings.seed(), thread);
              long sum = 0;
              for (long i = 0; i < each; i++) {
                // The queue swells and runs empty in turn.
                if (random.nextInt(10) < (i / 2000 % 2 == 0 ? 7 : 2)) {
                  long key = random.nextLong() >>> 1;
                  access.insert().accept(key);
                  sum += Rng.hash(key);
                } else {
                  long key = access.poll().getAsLong();
                  sum -= key == QueueKind.EMPTY ? 0 : Rng.hash(key);
                }
              }
              return sum;
            });
    Access rest = queue.apply(-1);
    for (long key = rest.poll().getAsLong();
        key != QueueKind.EMPTY;
        key = rest.poll().getAsLong()) {
      balance -= Rng.hash(key);
    }
    if (balance != 0) {
      throw new IllegalStateException("an element was lost or doubled: " + kind + ", " + settings);
    }
    return each * settings.threads();
  }

  /** Returns a road-like or a random graph, with weights that are plain, real, extreme or zero. */
  private static Network graph(Rng random) {
    int vertices = 100 + random.nextInt(20_000);
    Network shape =
        random.nextInt(3) == 0
            ? Generators.uniform(vertices, 2, random.nextLong())
            : Generators.roadLike(vertices, random.nextLong());
    int weights = random.nextInt(5);
    NetworkBuilder builder = new NetworkBuilder(shape.vertexCount());
    for (int arc = 0; arc < shape.arcCount(); arc++) {
      int tail = shape.getEdgeSource(arc);
      long weight = shape.weightBits(arc);
      switch (weights) {
        case 0 -> builder.addRealArc(tail, shape.head(arc), (double) weight / 7);
        case 1 -> builder.addArc(tail, shape.head(arc), weight % 3 == 0 ? 1_000_000_000_000L : 1);
        case 2 -> builder.addArc(tail, shape.head(arc), weight % 2);
        default -> builder.addArc(tail, shape.head(arc), weight);
      }
    }
    return builder.build();
  }

  private static long solve(Network network, int solves, Rng random) {
    try (Solver solver = new Solver(network);
        Solver exact = new Solver(network)) {
      int source = random.nextInt(network.vertexCount());
      Distances expected = exact.solve(Engine.JGRAPHT, Settings.forThreads(1), source).distances();
      for (int i = 0; i < solves; i++) {
        Engine engine = i % 2 == 0 ? Engine.BUCKET : Engine.MULTIQUEUE;
        Settings settings = settings(THREADS[i * THREADS.length / solves], random);
        if (!solver.solve(engine, settings, source).distances().sameAs(expected)) {
          throw new IllegalStateException("wrong distances: " + engine + ", " + settings);
        }
      }
      return solves;
    } catch (InterruptedException interrupt) {
      throw new IllegalStateException("interrupted", interrupt);
    }
  }
}
