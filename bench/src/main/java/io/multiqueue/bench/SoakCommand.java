package io.multiqueue.bench;

import static io.multiqueue.sssp.output.Numbers.count;
import static java.util.stream.Collectors.joining;

import io.multiqueue.bench.QueueKind.Access;
import io.multiqueue.datasets.InputException;
import io.multiqueue.datasets.Network;
import io.multiqueue.datasets.NetworkBuilder;
import io.multiqueue.datasets.generate.Generators;
import io.multiqueue.internal.Rng;
import io.multiqueue.sssp.MultiQueueShortestPath;
import io.multiqueue.sssp.design.Designs;
import io.multiqueue.sssp.engine.Design;
import io.multiqueue.sssp.engine.Distances;
import io.multiqueue.sssp.engine.Parameter;
import io.multiqueue.sssp.engine.Settings;
import io.multiqueue.sssp.engine.Solver;
import io.multiqueue.sssp.engine.ThreadKind;
import io.multiqueue.sssp.measure.Machine;
import io.multiqueue.theory.ChoiceRule;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--handovers",
      description =
          "Elements through blocking queues and work loops (default: 1% of the operations).")
  private @Nullable Long handovers;

  @Option(names = "--seed")
  private long seed = 1;

  @Option(names = "--plugin", description = "Also soak the designs in this jar.")
  private List<Path> plugins = new ArrayList<>();

  private Designs designs = Designs.BUILT_IN;

  @Override
  public Integer call() throws InputException, InterruptedException {
    for (Path jar : plugins) {
      designs = designs.with(jar);
    }
    List<QueueKind> kinds =
        QueueKind.all(designs).stream()
            .filter(
                kind ->
                    kind.isObservable() || (kind instanceof ObjectQueue queue && queue.isOurs()))
            .toList();
    PrintWriter out = spec.commandLine().getOut();
    out.println(Machine.current());
    Rng random = new Rng(seed, 0);
    long done = 0;
    for (int round = 0; done < operations; round++) {
      QueueKind kind = kinds.get(random.nextInt(kinds.size()));
      Settings settings = settings(THREADS[round % THREADS.length], random);
      done += churn(kind, settings, Math.min(operations - done, OPERATIONS_PER_ROUND));
    }
    out.println(count(done) + " queue operations: nothing lost, doubled or hung");
    long handedOver = 0;
    for (int round = 0; handedOver < (handovers == null ? operations / 100 : handovers); round++) {
      handedOver += HandOverSoak.round(THREADS[round % THREADS.length], random);
    }
    out.println(
        count(handedOver)
            + " elements through blocking queues and work loops: nothing lost, doubled or hung");
    for (int solved = 0; solved < solves; solved += SOLVES_PER_GRAPH) {
      int batch = Math.min(SOLVES_PER_GRAPH, solves - solved);
      TaskPool.sum(1, unused -> solve(graph(random), batch, random));
    }
    out.println(
        count(solves)
            + " solves: nothing wrong or hung in "
            + designs.parallel().stream().map(Design::name).collect(joining(", ")));
    out.flush();
    return 0;
  }

  private static Settings settings(int threads, Rng random) {
    ChoiceRule rule =
        ChoiceRule.bestOf(1 + random.nextInt(7) / 2.0, 1 + random.nextInt(4 * threads));
    Settings settings =
        Settings.forThreads(threads)
            .with(rule)
            .with(Parameter.STICKINESS, random.nextInt(2) == 0 ? 1 : 64)
            .with(Parameter.RENUMBER, random.nextInt(2))
            .withSeed(random.nextLong());
    if (random.nextInt(2) == 0) {
      settings =
          settings
              .with(Parameter.BATCH, 1 + random.nextInt(300))
              .with(Parameter.DELTA, 1 + random.nextInt(20_000));
    }
    return random.nextInt(3) == 0
        ? settings.with(Parameter.REGION, 1 << random.nextInt(12))
        : settings;
  }

  /** Adds the hash of each inserted key and takes that of each deleted one; the sum must be 0. */
  private static long churn(QueueKind kind, Settings settings, long operations)
      throws InterruptedException {
    List<Access> queue = kind.create(settings, null);
    long each = operations / settings.threads() + 1;
    long balance =
        TaskPool.sum(
            settings.threads(),
            thread -> {
              Access access = queue.get(thread);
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
    for (Access rest : queue) {
      for (long key = rest.poll().getAsLong();
          key != QueueKind.EMPTY;
          key = rest.poll().getAsLong()) {
        balance -= Rng.hash(key);
      }
    }
    if (balance != 0) {
      throw new IllegalStateException(
          "an element was lost or doubled: " + kind.name() + ", " + settings);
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

  /** Asks the JGraphT solver for targets at all distances. */
  private static void checkLibrary(Network network, Distances expected, Rng random) {
    var library = new MultiQueueShortestPath<>(network, 1 + random.nextInt(8));
    for (int query = 0; query < 8; query++) {
      int sink = random.nextInt(network.vertexCount());
      double distance =
          expected.reaches(sink) ? expected.distance(sink).doubleValue() : Double.POSITIVE_INFINITY;
      if (library.getPathWeight(expected.source(), sink) != distance) {
        throw new IllegalStateException("a wrong distance from MultiQueueShortestPath");
      }
    }
  }

  /** Goes round the designs, and runs one solve in four on virtual threads. */
  private long solve(Network network, int solves, Rng random) throws InterruptedException {
    try (Solver solver = new Solver(network);
        Solver exact = new Solver(network)) {
      int source = random.nextInt(network.vertexCount());
      Distances expected =
          exact.solve(designs.named("jgrapht"), Settings.forThreads(1), source).distances();
      List<Design> parallel = designs.parallel();
      int first = random.nextInt(parallel.size());
      for (int i = 0; i < solves; i++) {
        Design design = parallel.get((first + i) % parallel.size());
        Settings settings =
            settings(THREADS[i * THREADS.length / solves], random)
                .on(random.nextInt(4) == 0 ? ThreadKind.VIRTUAL : ThreadKind.REAL);
        if (!solver.solve(design, settings, source).distances().sameAs(expected)) {
          throw new IllegalStateException("wrong distances: " + design.name() + ", " + settings);
        }
      }
      checkLibrary(network, expected, random);
      return solves;
    }
  }
}
